/* One of the window's tables for a spreadsheet, in the user's language. A column's unit moves to
 * its title, so that its cells are numbers. */
#pragma once

#include "io/export/csv.h"
#include "present/sheet.h"

/* `rows` holds int. Both start with the titles. The second has tabs, for the clipboard. */
GBytes *hy_sheet_to_csv (const HySheet *sheet, const GArray *rows, HyCsvDialect dialect);
char *hy_sheet_to_clipboard (const HySheet *sheet, const GArray *rows, HyCsvDialect dialect);
