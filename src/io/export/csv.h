/* Tables for spreadsheets: UTF-8 with a byte-order mark, and no cell that runs as a formula. */
#pragma once

#include "evaluate/result.h"

typedef enum {
  HY_CSV_COMMA,     /* RFC 4180, with decimal points */
  HY_CSV_SEMICOLON, /* with decimal commas, as spreadsheets in such locales expect */
} HyCsvDialect;

/* The one that a spreadsheet in the current locale opens by a double click. */
HyCsvDialect hy_csv_dialect_for_locale (void);

/* A row for each call of each train, the hub included. The times are empty in an untimed plan. */
GBytes *hy_timetable_to_csv (const HyResult *result, HyCsvDialect dialect);
/* A row for each group of cars that travel together. */
GBytes *hy_car_list_to_csv (const HyResult *result, HyCsvDialect dialect);
/* A row for each cut of each move; for a form, from the head of the train. */
GBytes *hy_moves_to_csv (const HyResult *result, HyCsvDialect dialect);
/* A row for each train, duty by duty. An error if there is no result, or it has no engines. */
GBytes *hy_engines_to_csv (const HyResult *result, HyCsvDialect dialect, GError **error);

/* The last column of a table whose plan is out of date. It is "true" in every row. */
#define HY_CSV_STALE_COLUMN "out_of_date"
/* Takes one of the tables above, and adds that column. */
GBytes *hy_csv_mark_stale (GBytes *table, HyCsvDialect dialect);
