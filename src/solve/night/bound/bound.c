#include "solve/night/bound/bound.h"

#include <glib/gi18n-lib.h>

#include "solve/base/parallel.h"
#include "solve/night/bound/coupling.h"
#include "solve/night/bound/throughput.h"
#include "solve/split/bound.h"

typedef struct {
  HyTimedSide sides[HY_N_DIRECTIONS];
  HyMetres enough[HY_N_DIRECTIONS];
  const HySolveContext *context;
} Bounding;

/* Whether given trains get past every argument that the bound has, so that it cannot rise above
 * their cost. */
static gboolean
passes_the_clock (const HyResult *routes)
{
  g_autoptr (HyPassages) passages = hy_passages_new_for_yard (routes->scenario, routes->yard);
  HyOverload overload;

  for (int k = 0; k < passages->n; k++)
    if (hy_passage_delay (&passages->of[k]) > 0)
      return FALSE;
  return !hy_throughput_find_overload (passages, &overload);
}

static void
bound_side (Bounding *bounding, HyDirection direction, const HySolveContext *context)
{
  HyTimedSide *side = &bounding->sides[direction];

  if (side->clock != NULL)
    side->bound = hy_split_bound_by_clock (side->problem, side->clock, side->bound,
                                           bounding->enough[direction], context);
}

static void
bound_on_thread (int thread, gpointer data)
{
  bound_side (data, thread, ((Bounding *) data)->context);
}

static HyMetres
bound_apart (Bounding *bounding)
{
  HySolveContext half = hy_solve_context_share (bounding->context, 0.5);

  if (bounding->context->threads > 1) {
    hy_parallel_run (HY_N_DIRECTIONS, bound_on_thread, NULL, bounding);
  } else {
    bound_side (bounding, HY_INBOUND, &half);
    bound_side (bounding, HY_OUTBOUND, bounding->context);
  }
  return bounding->sides[HY_INBOUND].bound + bounding->sides[HY_OUTBOUND].bound;
}

static HyMetres
less (HyMetres amount, HyMetres part)
{
  return amount < HY_UNLIMITED ? amount - part : amount;
}

/* `ceiling` is a result whose cost the bound cannot exceed, or NULL. */
static HyMetres
find_bound (const HyInstance *instance, HyRouter *router, const HyResult *ceiling,
            const HySolveContext *context)
{
  g_autoptr (HyPassages) passages = hy_passages_new (instance);
  Bounding bounding = { .context = context };
  HyTimedSide *sides = bounding.sides;
  HyMetres fixed_cost = 0, bound;

  for (int d = 0; d < HY_N_DIRECTIONS; d++) {
    hy_timed_side_init (&sides[d], passages, hy_router_job (router, d), d);
    bounding.enough[d] =
        less (ceiling != NULL ? ceiling->cost[d] : HY_UNLIMITED, sides[d].fixed_cost);
    fixed_cost += sides[d].fixed_cost;
  }
  if (hy_instance_splits_freely (instance) || sides[HY_INBOUND].clock == NULL ||
      sides[HY_OUTBOUND].clock == NULL)
    bound = bound_apart (&bounding);
  else
    bound = hy_couple_sides (
        sides, passages,
        less (ceiling != NULL ? hy_result_cost (ceiling) : HY_UNLIMITED, fixed_cost), context);
  for (int d = 0; d < HY_N_DIRECTIONS; d++)
    hy_timed_side_clear (&sides[d]);
  return bound + fixed_cost;
}

void
hy_night_bound_find (const HyInstance *instance, HyRouter *router, const HyResult *sound,
                     const HySolveContext *context, HyClaim *claim)
{
  g_autoptr (HyResult) routes = hy_router_result (router);
  const HyClaim *own = routes->claims.routes;
  const HyResult *ceiling = sound;
  HyMetres bound;

  if (routes->yard == NULL || routes->lacks_full_trains)
    return;
  if ((sound == NULL || hy_result_cost (routes) < hy_result_cost (sound)) &&
      passes_the_clock (routes))
    ceiling = routes;
  /* For whole loads alone, the routing methods are the better way there. */
  if (ceiling == routes && !hy_instance_splits_freely (instance))
    return;
  bound = find_bound (instance, router, ceiling, context);
  if (bound <= hy_result_bound (routes))
    return;
  *claim = (HyClaim){ HY_STATUS_UNKNOWN, bound < HY_UNLIMITED ? bound : 0,
                      own[HY_INBOUND].scope | own[HY_OUTBOUND].scope, .point = HY_NONE };
  if (bound >= HY_UNLIMITED)
    hy_claim_fail (
        claim, HY_STATUS_INFEASIBLE, HY_NONE,
        g_strdup (_ (
            "No routes within the trains’ limits get all cars through the hub in time. Make the due times later, or ease a limit on the trains.")));
}
