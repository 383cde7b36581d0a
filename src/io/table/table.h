/* The cells of a CSV, tab-separated or .xlsx file, or of pasted text: UTF-8, trimmed, immutable.
 * Rows without text are left out. */
#pragma once

#include "io/load.h"

typedef struct HyTable HyTable;

/* Of the options it uses the cancellable and the progress. */
HyTable *hy_table_load (GFile *file, const HyLoadOptions *options, GError **error);
/* `name` stands for the file in messages. */
HyTable *hy_table_load_bytes (GBytes *bytes, const char *name, GError **error);
HyTable *hy_table_load_text (const char *text, const char *name, GError **error);
void hy_table_free (HyTable *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyTable, hy_table_free)

const char *hy_table_name (const HyTable *table);
int hy_table_n_rows (const HyTable *table);
int hy_table_n_columns (const HyTable *table);
/* "" outside the table. */
const char *hy_table_cell (const HyTable *table, int row, int column);
/* The row's number as an editor or a spreadsheet shows it. */
int hy_table_line (const HyTable *table, int row);
