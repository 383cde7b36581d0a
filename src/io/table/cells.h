/* How the readers of CSV and .xlsx fill a table, and what else importers ask of one. */
#pragma once

#include "io/base/source.h"
#include "io/table/table.h"

#define HY_MAX_CELL_BYTES 65536

HyTable *hy_table_read (HySource *source, GError **error);
gboolean hy_table_read_csv (HyTable *table, HySource *source, GError **error);
gboolean hy_table_read_xlsx (HyTable *table, HySource *source, GError **error);

/* Keeps the text, which it trims in place, for any number of cells. 0 stands for no text. */
guint32 hy_table_keep_text (HyTable *table, char *text);
/* Cells come by line, then by column. */
gboolean hy_table_add_cell (HyTable *table, int line, int column, guint32 text, GError **error);
gboolean hy_table_refuse_long_cell (const HyTable *table, int line, GError **error);
/* Keeps the texts. */
void hy_table_remove_rows (HyTable *table);

/* What reading noticed, such as sheets that were passed over. */
HyReport *hy_table_remarks (const HyTable *table);
void hy_table_copy_remarks (const HyTable *table, HyReport *report);
/* HY_NONE for the table as a whole. */
HyPlace hy_table_place (const HyTable *table, int row);
/* The cells with text, which a sparse matrix has far fewer of than columns. */
int hy_table_n_filled (const HyTable *table, int row);
int hy_table_filled_column (const HyTable *table, int row, int index);
/* As hy_parse_clock(), and also the numbers that a spreadsheet makes of times. */
gboolean hy_table_parse_clock (const HyTable *table, const char *text, HySeconds *clock,
                               GError **error);
