/* Plans a yard move by move. docs/sorting.md explains the methods. */
#pragma once

#include "model/claim.h"
#include "model/sorting.h"
#include "solve/base/context.h"

/* The goals, the most important first. */
typedef struct {
  int misfit;   /* 0 if the cars fit the tracks; else a measure, in cars, of what is missing */
  int overflow; /* cars beyond the yard's capacity */
  HySeconds late, worst_late; /* of all trains together, and of the latest one */
  int n_moved;                /* trains, from the times that they wish for */
  HySeconds work;
  HySeconds last_departure;
} HySortingScore;

gboolean hy_sorting_score_is_sound (const HySortingScore *score);
/* Sound, with every wish met, and no more than that work. */
gboolean hy_sorting_score_is_enough (const HySortingScore *score, HySeconds work);
gboolean hy_sorting_score_is_better (const HySortingScore *score, const HySortingScore *other);

typedef struct {
  HyStatus status;
  char *reason;     /* without a solution */
  GArray *moves;    /* HyMove by start; NULL without a solution */
  HySeconds *times; /* by train; NULL without a solution */
  HySortingScore score;
  /* On the work of every sorting that is as sound as this one. */
  HySeconds bound;
} HySorting;

void hy_sorting_free (HySorting *sorting);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HySorting, hy_sorting_free)

typedef struct {
  gboolean any_sound; /* the first sorting that breaks nothing will do */
  double patience;    /* the share of the time after which it gives up if it has none */
} HySortingGoal;

#define HY_LEAST_WORK ((HySortingGoal){ FALSE, 1 })

/* Answers with the textbook schemes even if no time is left. */
HySorting *hy_sorting_solve (const HySortingProblem *problem, HySortingGoal goal,
                             const HySolveContext *context);

/* The best textbook scheme, in a fraction of a millisecond and without its moves. If `times` is
 * given it gets the trains' times. hy_sorting_solve() never does worse. */
HySortingScore hy_sorting_estimate (const HySortingProblem *problem, HySeconds *times);

/* For a sorting that is missing or breaks something: which more tracks, metres or minutes were
 * found to be enough. `delay` is its longest, if it breaks nothing else; or 0. NULL if none were.
 */
char *hy_sorting_advise (const HySortingProblem *problem, HySeconds delay,
                         const HySolveContext *context);
