/* Goes through a table's rows so that each is either used or accounted for. */
#pragma once

#include "io/table/cells.h"

typedef struct {
  const HyTable *table;
  int header_row; /* or HY_NONE */
  HyReport *report;
  int first_mistake, n_mistakes, n_left_out; /* the first as an index into the report */
} HyRows;

/* Notes the table's remarks and the rows above the header. */
HyRows hy_rows_start (const HyTable *table, int header_row, HyReport *report);
/* Takes the error, which has no place yet. */
void hy_rows_note_mistake (HyRows *rows, int row, GError *mistake);
/* Whether the row is a comment, the header again, a total or a footer, which it then notes.
 * “Total Basel” may be a name, so it is a total only in a row that `is_unreadable`. */
gboolean hy_rows_pass_over (HyRows *rows, int row, gboolean is_unreadable);
void hy_rows_note_left_out (HyRows *rows, int row, const char *reason);
/* Fails with the first mistakes, unless they are `tolerated`. */
gboolean hy_rows_finish (HyRows *rows, gboolean tolerated, GError **error);
