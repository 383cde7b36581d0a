/* A button that sets one column for all the selected rows of a table. */
#pragma once

#include "app/widgets/table-view.h"

#define HY_TYPE_TABLE_EDITOR (hy_table_editor_get_type ())
G_DECLARE_FINAL_TYPE (HyTableEditor, hy_table_editor, HY, TABLE_EDITOR, AdwBin)

HyTableEditor *hy_table_editor_new (HySession *session);
/* It hides for a table that cannot be edited. */
void hy_table_editor_set_table (HyTableEditor *self, HyTableView *table);
void hy_table_editor_open (HyTableEditor *self);

/* One step of the history, or a notice that says why not. `key` is a setting's. */
gboolean hy_table_set_selected (HyTableView *table, const char *key, const char *text);
