/* Shared by the table and its cells. */
#pragma once

#include "app/widgets/table-view.h"

/* An item of the list: only a row's number, so that a new sheet can take the place of the old
 * without disturbing the focus or the scroll position. */
#define HY_TYPE_ROW_NUMBER (hy_row_number_get_type ())
G_DECLARE_FINAL_TYPE (HyRowNumber, hy_row_number, HY, ROW_NUMBER, GObject)

struct _HyRowNumber {
  GObject parent_instance;
  int row;
};

/* Signal "refreshed": there is a new sheet. */
struct _HyTableView {
  AdwBin parent_instance;
  HySession *session;
  const HySheetType *type;
  HySheetSource source; /* or NULL */
  gpointer source_data;
  HySheet *sheet; /* NULL until first shown */
  gboolean outdated, is_new_document;
  gboolean syncing;         /* the rows are following the session, and must not lead it */
  gboolean has_many_chosen; /* by the user, so they stay selected through an edit */
  char *search;
  GListStore *rows;
  GtkFilter *filter;
  GtkSelectionModel *selection;
  GtkWidget *stack, *columns, *placeholder;
};

typedef struct {
  HyTableView *table;
  int index;
} HyTableColumn;

guint hy_table_n_shown (HyTableView *self);
/* Makes the sheet anew. */
void hy_table_refresh (HyTableView *self);
/* Scrolls to a row of the sheet, unless the search hides it. */
void hy_table_reveal_row (HyTableView *self, int row);
void hy_table_follow_selection (HyTableView *self);
void hy_table_lead_selection (HyTableView *self);
/* Nothing happens for a row that is no shipment. */
void hy_table_show_journey (HyTableView *self, guint position);

/* The column must outlive the factory. */
GtkListItemFactory *hy_table_cells_new (HyTableColumn *column);
