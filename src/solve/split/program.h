/* A linear program whose rows are counts and whose columns are routes. */
#pragma once

#include "solve/lp/lp.h"
#include "solve/split/row.h"

typedef struct {
  const HyRoutingProblem *problem;
  HyLp *lp;
  GArray *rows;            /* HySplitRow, with the bounds of the current branch */
  GArray *lasting;         /* the bounds of each that always hold */
  int n_permanent;         /* the first rows, which are never dropped */
  GPtrArray *routes;       /* by column; one without stops fills a gap in the rows, at a penalty */
  GArray *is_banned;       /* gboolean, by column */
  int n_permanent_columns; /* the first ones */
} HySplitProgram;

void hy_split_program_init (HySplitProgram *program, const HyRoutingProblem *problem);
void hy_split_program_clear (HySplitProgram *program);

static inline HySplitRow *
hy_split_program_row (const HySplitProgram *program, int index)
{
  return &g_array_index (program->rows, HySplitRow, index);
}

/* Takes the route. */
void hy_split_program_add_route (HySplitProgram *program, HySplitRoute *route);
/* A column that meets every lower bound alone. */
void hy_split_program_add_filler (HySplitProgram *program, double penalty);
/* A column with a 1 in that row alone. */
void hy_split_program_add_slack (HySplitProgram *program, int row, double cost);
void hy_split_program_ban (HySplitProgram *program, int column, gboolean is_banned);

/* The row for a count, which is added without bounds if it is new. */
int hy_split_program_find_row (HySplitProgram *program, const HySplitCount *count);
void hy_split_program_set_bounds (HySplitProgram *program, int index, double lower, double upper);
/* For the current branch, and for all. */
void hy_split_program_tighten (HySplitProgram *program, const HySplitRow *bounds);
void hy_split_program_add_cut (HySplitProgram *program, const HySplitRow *cut);
/* Leaves the rows with the bounds that always hold. */
void hy_split_program_leave_branch (HySplitProgram *program);

/* GLPK's time for a pivot grows with the program. Right after a solve, the first drops the dearest
 * columns if there are many, and the second the rows that have long been slack. */
void hy_split_program_drop_columns (HySplitProgram *program);
void hy_split_program_drop_slack_rows (HySplitProgram *program);
/* It must be basic. */
void hy_split_program_drop_last_row (HySplitProgram *program);
