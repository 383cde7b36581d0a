#include "solve/split/branching.h"

#include "solve/split/inspect.h"

#define PIVOTS_PER_RATING 30
#define LEAST_GAIN_KM 1e-3

typedef struct {
  HySplitProgram *program;
  double optimum, penalty;
  const HySolveContext *context;
} Trial;

static double
estimate_gain (const Trial *trial, int index, const HySplitRow *decision, GBytes *basis)
{
  HySplitProgram *program = trial->program;
  HySplitRow before = *hy_split_program_row (program, index);
  HyLpStatus status;
  double objective;

  hy_split_program_tighten (program, decision);
  status = hy_lp_solve_limited (program->lp, HY_LP_DUAL, PIVOTS_PER_RATING, trial->context);
  objective = status == HY_LP_INFEASIBLE ? trial->penalty : hy_lp_objective (program->lp);
  hy_split_program_set_bounds (program, index, before.lower, before.upper);
  hy_lp_restore_basis (program->lp, basis);
  return MAX (objective - trial->optimum, LEAST_GAIN_KM);
}

/* Higher is better. */
static double
rate (const Trial *trial, const HySplitRow *choice)
{
  HySplitProgram *program = trial->program;
  int n_rows = program->rows->len, index = hy_split_program_find_row (program, &choice->count);
  g_autoptr (GBytes) basis = hy_lp_save_basis (program->lp);
  HySplitRow down = { choice->count, -INFINITY, choice->lower };
  HySplitRow up = { choice->count, choice->upper, INFINITY };
  double rating = estimate_gain (trial, index, &down, basis);

  rating *= estimate_gain (trial, index, &up, basis);
  if (index == n_rows)
    hy_split_program_drop_last_row (program);
  return rating;
}

gboolean
hy_split_choose_branch (HySplitProgram *program, const GArray *solution, double penalty,
                        const HySolveContext *context, HySplitRow *choice)
{
  g_autoptr (GArray) fractions = hy_split_find_fractions (program->problem, solution);
  Trial trial = { program, hy_lp_objective (program->lp), penalty, context };
  double best = 0;

  for (guint k = 0; k < fractions->len; k++) {
    const HySplitFraction *fraction = &g_array_index (fractions, HySplitFraction, k);
    HySplitRow candidate = { fraction->count, floor (fraction->value), ceil (fraction->value) };
    double rating = rate (&trial, &candidate);

    if (rating > best) {
      *choice = candidate;
      best = rating;
    }
  }
  return best > 0;
}
