/* A sheet on screen: sortable, searchable, editable where its columns have fields, and part of the
 * session's selection.
 *
 * Signal "rows-changed": other rows are selected. */
#pragma once

#include <adwaita.h>

#include "app/session/session.h"
#include "present/sheet.h"

#define HY_TYPE_TABLE_VIEW (hy_table_view_get_type ())
G_DECLARE_FINAL_TYPE (HyTableView, hy_table_view, HY, TABLE_VIEW, AdwBin)

HyTableView *hy_table_view_new (HySession *session, const HySheetType *type);
/* For a type without `fill`. The table asks again after each call of hy_table_view_reload(). */
typedef HySheet *(*HySheetSource) (const HySheetType *type, gpointer data);
void hy_table_view_set_source (HyTableView *self, HySheetSource source, gpointer data);
void hy_table_view_reload (HyTableView *self);

void hy_table_view_set_search (HyTableView *self, const char *search);
/* Selects the best row that the search has left. If that is clearly one shipment, shows its
 * journey. */
void hy_table_view_select_found (HyTableView *self);
/* Selects the rows that the search has left. */
void hy_table_view_select_all (HyTableView *self);
int hy_table_view_count_selected (HyTableView *self);
/* The records of the selected rows: int, ascending. */
GArray *hy_table_view_selected (HyTableView *self);

/* Its sheet, until the session changes. Appends to `rows` those that the search has left, as they
 * are sorted; of these only the selected ones, if asked and if there are any. */
const HySheet *hy_table_view_list_rows (HyTableView *self, gboolean selected_only, GArray *rows);
