/* The schemes give a first sorting and the bound may prove it. Else annealing improves it, in
 * rounds that grow longer, and a tiny yard is searched through. */
#include "solve/yard/sorting/sorting.h"

#include "solve/base/parallel.h"
#include "solve/yard/sorting/anneal.h"
#include "solve/yard/sorting/bound.h"
#include "solve/yard/sorting/exact.h"
#include "solve/yard/sorting/schemes.h"
#include "solve/yard/sorting/tracks.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* Rounds are measured in work, so that they repeat. */
#define FIRST_ROUND_UNITS_PER_PIECE 0.1
#define ROUND_GROWTH 4
/* A round this long, for each pair of pieces, that finds nothing better ends the search. */
#define AMPLE_UNITS_PER_PAIR 0.1

gboolean
hy_sorting_score_is_sound (const HySortingScore *score)
{
  return score->misfit == 0 && score->overflow == 0 && score->late == 0;
}

gboolean
hy_sorting_score_is_enough (const HySortingScore *score, HySeconds work)
{
  return hy_sorting_score_is_sound (score) && score->n_moved == 0 && score->work <= work;
}

gboolean
hy_sorting_score_is_better (const HySortingScore *score, const HySortingScore *other)
{
  if (score->misfit != other->misfit)
    return score->misfit < other->misfit;
  if (score->overflow != other->overflow)
    return score->overflow < other->overflow;
  if (score->late != other->late)
    return score->late < other->late;
  if (score->n_moved != other->n_moved)
    return score->n_moved < other->n_moved;
  if (score->work != other->work)
    return score->work < other->work;
  return score->last_departure < other->last_departure;
}

void
hy_sorting_free (HySorting *sorting)
{
  g_free (sorting->reason);
  g_clear_pointer (&sorting->moves, g_array_unref);
  g_free (sorting->times);
  g_free (sorting);
}

typedef struct {
  HyCoding **codings; /* by thread */
  HyRandom *randoms;
  HySeconds enough;
  double seconds;
  const HySolveContext *context;
} Round;

static void
run_round (int thread, gpointer data)
{
  Round *round = data;
  HySolveContext context = hy_solve_context_within (round->context, round->seconds);

  hy_coding_anneal (round->codings[thread], round->enough, &round->randoms[thread], &context);
}

static gboolean
is_enough (const HySorting *sorting, HySeconds enough)
{
  return sorting && hy_sorting_score_is_enough (&sorting->score, enough);
}

static void
anneal (HyCoding *coding, HySeconds enough, HySorting **best, const HySolveContext *context)
{
  const HySortingInstance *instance = coding->instance;
  g_autoptr (GPtrArray) codings = g_ptr_array_new_with_free_func ((GDestroyNotify) hy_coding_free);
  g_autofree HyRandom *randoms = g_new (HyRandom, context->threads);
  double second = 1e9 / HY_WORK_UNIT, pieces = instance->n_pieces;
  Round round = { NULL, randoms, enough, FIRST_ROUND_UNITS_PER_PIECE * pieces / second, context };
  gboolean improved = TRUE;

  for (int t = 0; t < context->threads; t++) {
    g_ptr_array_add (codings, hy_coding_new (instance));
    randoms[t] = (HyRandom){ (guint64) context->seed << 32 | t };
  }
  round.codings = (HyCoding **) codings->pdata;
  while (!is_enough (*best, enough) && !hy_solve_context_should_stop (context) &&
         (improved ||
          round.seconds * second < ROUND_GROWTH * AMPLE_UNITS_PER_PAIR * pieces * pieces)) {
    if (2.5 * round.seconds > hy_solve_context_seconds_left (context))
      round.seconds = hy_solve_context_seconds_left (context);
    for (int t = 0; t < context->threads; t++)
      hy_coding_copy (round.codings[t], coding);
    hy_parallel_run (context->threads, run_round, NULL, &round);
    improved = FALSE;
    for (int t = 0; t < context->threads; t++) {
      if (hy_sorting_score_is_better (&round.codings[t]->score, &coding->score)) {
        hy_coding_copy (coding, round.codings[t]);
        improved = TRUE;
      }
    }
    if (improved && coding->score.misfit == 0)
      hy_sorting_keep_better (best, hy_coding_to_sorting (coding));
    round.seconds *= ROUND_GROWTH;
  }
}

static HySeconds
search_all (const HySortingInstance *instance, HySorting **best, const HySolveContext *context)
{
  HySolveContext half = hy_solve_context_share (context, 0.5);
  HySeconds any = 0, on_time;

  if (!*best || !hy_sorting_score_is_sound (&(*best)->score))
    any = hy_sorting_search_all (instance, FALSE, best, &half);
  if (any == HY_UNLIMITED)
    return any;
  on_time = hy_sorting_search_all (instance, TRUE, best, context);
  return *best && (*best)->score.late == 0 ? MAX (any, on_time) : any;
}

static HySorting *
no_sorting (HyStatus status, char *reason)
{
  HySorting *sorting = g_new0 (HySorting, 1);

  sorting->status = status;
  sorting->reason = reason;
  sorting->score.misfit = 1;
  return sorting;
}

HySorting *
hy_sorting_solve (const HySortingProblem *problem, HySortingGoal goal,
                  const HySolveContext *context)
{
  g_autoptr (HySortingInstance) instance = hy_sorting_instance_new (problem);
  g_autoptr (HyCoding) coding = NULL;
  char *obstacle = hy_sorting_find_obstacle (instance);
  HySorting *best = NULL;
  HySeconds bound;

  if (obstacle)
    return no_sorting (HY_STATUS_INFEASIBLE, obstacle);
  bound = hy_sorting_bound (instance);
  if (bound < HY_UNLIMITED) {
    gboolean tiny = instance->total_cars <= HY_FEW_CARS;
    HySolveContext share = hy_solve_context_share (context, tiny ? 0.3 : 1);
    HySolveContext patient = hy_solve_context_share (&share, goal.patience);
    HySeconds enough = goal.any_sound ? HY_UNLIMITED : bound;

    coding = hy_scheme_simultaneous (instance);
    if (coding->score.misfit == 0)
      best = hy_coding_to_sorting (coding);
    hy_sorting_keep_better (&best, hy_scheme_geometric (instance));
    if (!best)
      best = hy_scheme_by_train (instance);
    if (instance->n_pieces > 0)
      anneal (coding, HY_UNLIMITED, &best, &patient);
    if (instance->n_pieces > 0 && is_enough (best, HY_UNLIMITED))
      anneal (coding, enough, &best, &share);
    if (tiny && !is_enough (best, enough)) {
      HySeconds proved = search_all (instance, &best, context);

      bound = MAX (bound, proved);
    }
  }
  if (!best && bound == HY_UNLIMITED)
    return no_sorting (
        HY_STATUS_INFEASIBLE,
        g_strdup (
            _ ("No sequence of moves sorts these trains on the open classification tracks.")));
  if (!best)
    return no_sorting (
        HY_STATUS_UNKNOWN,
        g_strdup (_ ("No sorting was found that fits the open classification tracks.")));
  best->bound = bound;
  if (is_enough (best, bound))
    best->status = HY_STATUS_OPTIMAL;
  return best;
}

HySortingScore
hy_sorting_estimate (const HySortingProblem *problem, HySeconds *times)
{
  g_autoptr (HySortingInstance) instance = hy_sorting_instance_new (problem);
  g_autoptr (HyCoding) coding = hy_scheme_simultaneous (instance);

  if (times)
    memcpy (times, coding->timing.times, instance->n_trains * sizeof (HySeconds));
  return coding->score;
}
