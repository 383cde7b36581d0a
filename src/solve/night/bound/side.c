#include "solve/night/bound/side.h"

#include <stdlib.h>

#include "solve/night/bound/throughput.h"
#include "solve/split/row.h"

static HySplitLeg
describe_leg (const HyInstance *instance, HyDirection direction, int inner, int outer)
{
  HySeconds time = hy_leg_run_time (instance, direction, inner, outer) +
                   hy_train_rules_couple_time (&instance->scenario->train_rules);
  HySplitLeg leg = { (int) MIN (time, HY_SPLIT_LONGEST), HY_NONE, HY_NONE };

  if (instance->legs != NULL && direction == HY_OUTBOUND) {
    leg.second = hy_leg (instance->legs, inner, outer)->second;
    leg.last_but_one = hy_leg (instance->legs, inner, outer)->last_but_one;
  } else if (instance->legs != NULL) {
    leg.second = hy_leg (instance->legs, outer, inner)->last_but_one;
    leg.last_but_one = hy_leg (instance->legs, outer, inner)->second;
  }
  return leg;
}

/* With split loads a train may call twice at a station, to take a quicker line or to avoid turning.
 * The bound knows only one call, so its trains take the quickest way, and never turn. */
static void
allow_second_calls (HySplitClock *clock)
{
  int n = clock->n_nodes;

  clock->turn = 0;
  for (int via = 1; via < n; via++)
    for (int a = 0; a < n; a++)
      for (int b = 1; b < n; b++)
        clock->legs[a * n + b].time =
            MIN (clock->legs[a * n + b].time,
                 clock->legs[a * n + via].time + clock->legs[via * n + b].time);
  hy_work_done += (gint64) n * n * n;
}

static void
time_legs (HySplitClock *clock, const HyInstance *instance, HyDirection direction, const int *nodes)
{
  int n = clock->n_nodes;

  clock->turn = (int) hy_seconds_from_minutes (instance->scenario->train_rules.turn_minutes);
  for (int inner = 0; inner < n; inner++)
    for (int outer = 1; outer < n; outer++)
      clock->legs[inner * n + outer] =
          describe_leg (instance, direction, nodes[inner], nodes[outer]);
  if (!clock->keeps_loads_whole && !hy_direct_runs_are_quickest (instance))
    allow_second_calls (clock);
}

/* What a car asks of its train. In each, less is easier. */
typedef enum {
  NEED_READY,
  NEED_HASTE,
  NEED_MILLIMETRES,
  NEED_KILOGRAMS,
  N_NEEDS
} Need;

static gint64
measure_need (const HyScenario *scenario, const HyPassage *passage, HyDirection direction,
              Need need)
{
  switch (need) {
  case NEED_READY:
    return direction == HY_INBOUND ? passage->ready : -passage->due;
  case NEED_HASTE:
    if (direction == HY_INBOUND)
      return -passage->last_arrival;
    return hy_scenario_sorts (scenario) ? passage->first_departure : passage->first_composing;
  default:
    return (need == NEED_MILLIMETRES ? passage->load.millimetres : passage->load.kilograms) /
           passage->load.cars;
  }
}

/* Any so many of a station's cars need at least what its easiest ones do. That also holds for those
 * that the trains set aside leave. */
static void
rank_cars (HyTimedSide *side, const HyPassages *passages, HyDirection direction, Need need)
{
  g_autofree int *next = g_new0 (int, passages->n_ends + 1);
  g_autofree gint64 *needs = NULL;

  for (int end = 0; end < passages->n_ends; end++)
    next[end + 1] = next[end] + passages->ends[direction][end].cars;
  needs = g_new0 (gint64, next[passages->n_ends] + 1);
  for (const HyPassage *passage = passages->of; passage < passages->of + passages->n; passage++)
    for (int car = 0; car < passage->load.cars && passage->ends[direction] != HY_NONE; car++)
      needs[next[passage->ends[direction]]++] =
          measure_need (passages->scenario, passage, direction, need);
  for (int end = 1; end < passages->n_ends; end++) {
    int node = side->node_of[end], cars = passages->ends[direction][end].cars;
    gint64 *sorted = needs + next[end] - cars, sum = 0;

    qsort (sorted, cars, sizeof *sorted, hy_compare_metres);
    for (int k = 0; k < hy_split_clock_cars (side->clock, node); k++) {
      HySplitRank *rank = hy_split_clock_rank (side->clock, node, k + 1);

      if (need == NEED_READY)
        rank->ready = hy_timed_side_time (sorted[k]);
      else if (need == NEED_HASTE)
        rank->deadline = -hy_timed_side_time (sorted[k]);
      else
        *(need == NEED_MILLIMETRES ? &rank->least.millimetres : &rank->least.kilograms) = sum +=
            sorted[k];
    }
  }
}

/* Outbound trains are composed in phases, one after the other. */
static void
share_the_hump (HySplitClock *clock, const HyYardRules *rules)
{
  HySeconds dwell = 0;

  clock->dwell_is_shared = TRUE;
  for (int cars = 0; cars <= clock->first_rank[clock->n_nodes]; cars++) {
    dwell =
        MAX (dwell, hy_least_phases_time (rules, MAX (cars, 1)) + hy_yard_rules_brake_test (rules));
    clock->dwell[cars] = (int) MIN (dwell, HY_SPLIT_LONGEST);
  }
}

void
hy_timed_side_init (HyTimedSide *side, const HyPassages *passages, HyDirectionJob *job,
                    HyDirection direction)
{
  const HyInstance *instance = passages->instance;
  g_autofree int *nodes = g_new0 (int, instance->n_nodes);

  *side = (HyTimedSide){ .node_of = g_new0 (int, instance->n_nodes) };
  side->problem = hy_direction_job_pose (job, nodes, &side->fixed_cost);
  side->bound = MAX (hy_direction_job_bound (job) - side->fixed_cost, 0);
  if (side->problem->n_nodes == 1 || side->problem->n_nodes > HY_SPLIT_MOST_NODES)
    return;
  for (int v = 1; v < side->problem->n_nodes; v++)
    side->node_of[nodes[v]] = v;
  side->clock = hy_split_clock_new (side->problem);
  side->clock->keeps_loads_whole = !hy_instance_splits_freely (instance);
  time_legs (side->clock, instance, direction, nodes);
  for (Need need = 0; need < N_NEEDS; need++)
    rank_cars (side, passages, direction, need);
  for (int v = 1; v < side->problem->n_nodes; v++)
    hy_split_clock_rank (side->clock, v, side->problem->loads[v].cars)->least =
        side->problem->loads[v];
  if (direction == HY_OUTBOUND && !hy_scenario_sorts (instance->scenario))
    share_the_hump (side->clock, &instance->scenario->yard_rules);
}

void
hy_timed_side_clear (HyTimedSide *side)
{
  hy_routing_problem_free (side->problem);
  g_clear_pointer (&side->clock, hy_split_clock_free);
  g_free (side->node_of);
}
