/* A table for the terminal. */
#pragma once

#include <glib.h>

typedef struct HyColumns HyColumns;

/* One letter for each column: l aligns it left, r right. */
HyColumns *hy_columns_new (const char *alignments);
/* Cells fill the rows from left to right. */
void hy_columns_add (HyColumns *columns, const char *format, ...) G_GNUC_PRINTF (2, 3);
void hy_columns_take (HyColumns *columns, char *cell);
/* One translated heading for each column. */
void hy_columns_add_headings (HyColumns *columns, const char *const *headings);
void hy_columns_print_and_free (HyColumns *columns);
