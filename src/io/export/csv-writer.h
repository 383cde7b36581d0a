/* Writes cells for a spreadsheet, none of which runs as a formula. */
#pragma once

#include "io/export/csv.h"

typedef struct {
  GString *text;
  char separator, decimal_mark;
} HyCsv;

/* A file starts with a byte-order mark. */
HyCsv hy_csv_start_file (HyCsvDialect dialect);
/* With tabs, and the dialect's decimal mark. */
HyCsv hy_csv_start_clipboard (HyCsvDialect dialect);

/* Each ends a cell. */
void hy_csv_text (HyCsv *csv, const char *text);
void hy_csv_number (HyCsv *csv, double number);
void hy_csv_end_cell (HyCsv *csv);
void hy_csv_end_row (HyCsv *csv);
