#include "solve/night/bound/passages.h"

HySeconds
hy_leg_run_time (const HyInstance *instance, HyDirection direction, int inner, int outer)
{
  int from = direction == HY_INBOUND ? outer : inner, to = direction == HY_INBOUND ? inner : outer;

  if (instance->legs != NULL)
    return hy_leg (instance->legs, from, to)->run_time;
  return hy_train_rules_run_time (&instance->scenario->train_rules,
                                  hy_instance_distance (instance, from, to), 0);
}

gboolean
hy_direct_runs_are_quickest (const HyInstance *instance)
{
  return instance->times_by_distance && hy_instance_is_metric (instance) &&
         hy_train_rules_couple_time (&instance->scenario->train_rules) > 0;
}

/* By node, the least time between the hub and the far side of a stop there. Trains take the
 * shortest path, so a stop on another line can be the quicker way. */
static HySeconds *
find_quickest_runs (const HyInstance *instance, HyDirection direction)
{
  HySeconds couple = hy_train_rules_couple_time (&instance->scenario->train_rules);
  gboolean direct_is_quickest = hy_direct_runs_are_quickest (instance);
  int n = instance->n_nodes;
  HySeconds *quickest = g_new0 (HySeconds, n);
  g_autofree gboolean *is_settled = g_new0 (gboolean, n);

  for (int v = 1; v < n; v++) {
    quickest[v] = HY_UNLIMITED;
    is_settled[v] = instance->traffic->load[direction][instance->point_of[v]].cars == 0;
  }
  for (int via = HY_HUB_NODE, next; via != HY_NONE; via = direct_is_quickest ? HY_NONE : next) {
    is_settled[via] = TRUE;
    next = HY_NONE;
    for (int v = 1; v < n; v++) {
      if (is_settled[v])
        continue;
      quickest[v] =
          MIN (quickest[v], quickest[via] + hy_leg_run_time (instance, direction, via, v) + couple);
      next = next == HY_NONE || quickest[v] < quickest[next] ? v : next;
    }
  }
  return quickest;
}

static HyPassages *
passages_new (const HyScenario *scenario, const HyInstance *instance, guint most, int n_ends)
{
  HyPassages *passages = g_new0 (HyPassages, 1);

  *passages = (HyPassages){ scenario, instance, 0, n_ends, g_new0 (HyPassage, most + 1) };
  for (int d = 0; d < HY_N_DIRECTIONS; d++)
    passages->ends[d] = g_new0 (HyPassageEnd, n_ends + 1);
  return passages;
}

static void
add_passage (HyPassages *passages, HyPassage passage)
{
  passages->of[passages->n++] = passage;
  for (int d = 0; d < HY_N_DIRECTIONS; d++)
    if (passage.ends[d] != HY_NONE) {
      passages->ends[d][passage.ends[d]].cars += passage.load.cars;
      passages->ends[d][passage.ends[d]].crossing +=
          hy_passage_crosses (&passage) ? passage.load.cars : 0;
    }
}

static void
time_the_yard (const HyPassages *passages, HyPassage *passage)
{
  const HyYardRules *rules = &passages->scenario->yard_rules;
  int from = passage->ends[HY_INBOUND], to = passage->ends[HY_OUTBOUND];

  if (to == HY_NONE)
    return;
  passage->after = hy_yard_rules_brake_test (rules);
  if (!hy_scenario_sorts (passages->scenario)) {
    passage->after +=
        hy_yard_rules_phase_time (rules, hy_passages_share_train (passages, HY_OUTBOUND, to)
                                             ? passages->ends[HY_OUTBOUND][to].cars
                                             : 1);
  } else if (from != HY_NONE) {
    passage->after += hy_sorting_rules_move_time (&rules->sorting, HY_MOVE_FORM, 1);
    passage->before =
        hy_seconds_from_minutes (rules->sorting.inspect_minutes) +
        hy_sorting_rules_move_time (&rules->sorting, HY_MOVE_HUMP,
                                    hy_passages_share_train (passages, HY_INBOUND, from)
                                        ? passages->ends[HY_INBOUND][from].crossing
                                        : 1);
  }
}

static void
take_own_times (const HyPassages *passages, HyPassage *passage)
{
  /* In a sorting yard the hub's own cars are set off and attached beside the moves. */
  gboolean is_composed = hy_scenario_sorts (passages->scenario)
                             ? hy_passage_crosses (passage)
                             : passage->ends[HY_OUTBOUND] != HY_NONE;
  gboolean is_due = passage->leaves < HY_UNLIMITED;

  passage->last_arrival =
      is_due ? passage->leaves - passage->after - passage->before : HY_UNLIMITED;
  passage->first_departure = passage->arrives + passage->before + passage->after;
  passage->first_composing = is_composed ? passage->arrives + passage->before : 0;
  passage->last_composing = is_due && is_composed ? passage->leaves - passage->after : HY_UNLIMITED;
}

static void
share_hub_time (HyPassage *to, const HyPassage *from, HyDirection direction)
{
  if (direction == HY_INBOUND)
    to->arrives = MAX (to->arrives, from->arrives);
  else if (from->leaves < to->leaves) {
    to->leaves = from->leaves;
    to->due = from->due;
  }
}

static void
share_yard_times (HyPassage *to, const HyPassage *from, HyDirection direction)
{
  if (direction == HY_INBOUND) {
    to->last_arrival = MIN (to->last_arrival, from->last_arrival);
    to->last_composing = MIN (to->last_composing, from->last_composing);
  } else {
    to->first_departure = MAX (to->first_departure, from->first_departure);
    to->first_composing = MAX (to->first_composing, from->first_composing);
  }
}

/* Gathers times in the first passage of each train, and then hands them back. */
static void
share_in_trains (HyPassages *passages, void (*share) (HyPassage *, const HyPassage *, HyDirection))
{
  for (HyDirection d = 0; d < HY_N_DIRECTIONS; d++) {
    g_autofree HyPassage **first = g_new0 (HyPassage *, passages->n_ends + 1);

    for (int k = 0; k < 2 * passages->n; k++) {
      HyPassage *passage = &passages->of[k % passages->n];
      int end = passage->ends[d];

      if (!hy_passages_share_train (passages, d, end))
        continue;
      first[end] = first[end] != NULL ? first[end] : passage;
      share (first[end], passage, d);
      share (passage, first[end], d);
    }
  }
}

static HyPassages *
finish (HyPassages *passages)
{
  share_in_trains (passages, share_hub_time);
  for (int k = 0; k < passages->n; k++) {
    time_the_yard (passages, &passages->of[k]);
    take_own_times (passages, &passages->of[k]);
  }
  share_in_trains (passages, share_yard_times);
  return passages;
}

static int
count_most_trains (const HyInstance *instance, HyDirection direction, int node)
{
  const HyTraffic *traffic = instance->traffic;
  HyLoad load = traffic->load[direction][instance->point_of[node]];
  int fleet = instance->scenario->train_rules.fleet[direction], most = 1;

  if (hy_instance_splits_freely (instance)) {
    most = load.cars;
  } else if (!hy_load_fits (load, traffic->max_load)) {
    g_autoptr (GArray) loads = hy_traffic_trainloads (traffic, direction, instance->point_of[node]);

    most = (int) loads->len;
  }
  return fleet > 0 ? MIN (most, fleet) : most;
}

HyPassages *
hy_passages_new (const HyInstance *instance)
{
  const HyTraffic *traffic = instance->traffic;
  HyPassages *passages =
      passages_new (instance->scenario, instance, traffic->groups->len, instance->n_nodes);
  g_autofree HySeconds *run_in = find_quickest_runs (instance, HY_INBOUND);
  g_autofree HySeconds *run_out = find_quickest_runs (instance, HY_OUTBOUND);

  for (int d = 0; d < HY_N_DIRECTIONS; d++)
    for (int v = 1; v < instance->n_nodes; v++)
      passages->ends[d][v].most_trains = count_most_trains (instance, d, v);
  for (guint k = 0; k < traffic->groups->len; k++) {
    const HyCarGroup *group = &g_array_index (traffic->groups, HyCarGroup, k);
    const HyCar *car = &traffic->cars[group->shipment];
    int from = instance->node_of[hy_car_group_stop (instance->scenario, group, HY_INBOUND)];
    int to = instance->node_of[hy_car_group_stop (instance->scenario, group, HY_OUTBOUND)];

    if (from != HY_HUB_NODE || to != HY_HUB_NODE)
      add_passage (passages,
                   (HyPassage){
                       { from != HY_HUB_NODE ? from : HY_NONE, to != HY_HUB_NODE ? to : HY_NONE },
                       hy_load_times (car->size, group->cars),
                       car->ready + run_in[from],
                       car->due < HY_UNLIMITED ? car->due - run_out[to] : HY_UNLIMITED,
                       car->ready,
                       car->due,
                   });
  }
  return finish (passages);
}

/* Of a given train's cars, from or to the hub's own station if the other is HY_NONE. */
static void
add_transfer (HyPassages *passages, const HyYard *yard, HyTransfer transfer)
{
  HyShipment usual = hy_shipment (HY_NONE, HY_NONE, 1);
  HySeconds earliest =
      yard->trains[transfer.inbound != HY_NONE ? transfer.inbound : transfer.outbound].earliest;
  HySeconds latest =
      yard->trains[transfer.outbound != HY_NONE ? transfer.outbound : transfer.inbound].latest;

  if (transfer.cars > 0)
    add_passage (passages, (HyPassage){ { transfer.inbound, transfer.outbound },
                                        hy_load_times (hy_scenario_car (passages->scenario, &usual),
                                                       transfer.cars),
                                        earliest,
                                        latest,
                                        earliest,
                                        latest });
}

HyPassages *
hy_passages_new_for_yard (const HyScenario *scenario, const HyYard *yard)
{
  int n = hy_yard_n_trains (yard);
  HyPassages *passages = passages_new (scenario, NULL, yard->transfers->len + n, n);

  for (guint k = 0; k < yard->transfers->len; k++)
    add_transfer (passages, yard, *hy_yard_transfer (yard, k));
  for (int t = 0; t < n; t++) {
    gboolean is_inbound = t < yard->n_inbound;
    HyPassageEnd *end = &passages->ends[is_inbound ? HY_INBOUND : HY_OUTBOUND][t];

    end->most_trains = 1;
    add_transfer (passages, yard,
                  (HyTransfer){ is_inbound ? t : HY_NONE, is_inbound ? HY_NONE : t,
                                yard->trains[t].cars - end->crossing });
  }
  return finish (passages);
}

void
hy_passages_free (HyPassages *passages)
{
  for (int d = 0; d < HY_N_DIRECTIONS; d++)
    g_free (passages->ends[d]);
  g_free (passages->of);
  g_free (passages);
}
