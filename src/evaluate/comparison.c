#include "evaluate/comparison.h"

static gboolean
has_trains (const HyResult *result)
{
  return result != NULL && hy_result_n_trains (result) > 0;
}

HyComparison *
hy_comparison_new (HyScenario *const scenarios[HY_N_SIDES], HyResult *const results[HY_N_SIDES])
{
  HyComparison *comparison = g_new0 (HyComparison, 1);

  for (int side = 0; side < HY_N_SIDES; side++) {
    comparison->scenarios[side] = hy_scenario_ref (scenarios[side]);
    comparison->results[side] = results[side] != NULL ? hy_result_ref (results[side]) : NULL;
  }
  comparison->differences = hy_scenario_differences (scenarios[HY_BEFORE], scenarios[HY_AFTER]);
  if (has_trains (results[HY_BEFORE]) && has_trains (results[HY_AFTER]))
    comparison->changes = hy_changes_new (results[HY_BEFORE]->plan, results[HY_AFTER]->plan);
  return comparison;
}

void
hy_comparison_free (HyComparison *comparison)
{
  for (int side = 0; side < HY_N_SIDES; side++) {
    hy_scenario_unref (comparison->scenarios[side]);
    g_clear_pointer (&comparison->results[side], hy_result_unref);
  }
  g_array_unref (comparison->differences);
  g_clear_pointer (&comparison->changes, hy_changes_free);
  g_free (comparison);
}

gboolean
hy_comparison_is_stale (const HyComparison *comparison, HyWhen side)
{
  return comparison->results[side] != NULL &&
         comparison->results[side]->scenario != comparison->scenarios[side];
}

HyRouteLimit
hy_comparison_route_limit (const HyComparison *comparison, HyWhen side)
{
  return comparison->results[side] != NULL
             ? hy_route_limit_of_result (comparison->results[side])
             : hy_route_limit_of_scenario (comparison->scenarios[side]);
}

static const char *
station_id (const HyResult *result, int station)
{
  return station != HY_NONE ? hy_network_point (result->scenario->network, station)->id : NULL;
}

/* The later call that an earlier one stands for, or else a new pair. */
static HyCallPair *
place_call (GArray *pairs, const HyComparison *comparison, HyWhen side, int station,
            gboolean is_at_hub)
{
  const HyCallPair blank = { { HY_NONE, HY_NONE },
                             { HY_NONE, HY_NONE },
                             { HY_NONE, HY_NONE },
                             { HY_NONE, HY_NONE },
                             is_at_hub };

  for (guint k = 0; side == HY_BEFORE && k < pairs->len; k++) {
    HyCallPair *pair = &g_array_index (pairs, HyCallPair, k);

    if (pair->cars[HY_BEFORE] == HY_NONE && pair->is_at_hub == is_at_hub &&
        g_strcmp0 (station_id (comparison->results[HY_BEFORE], station),
                   station_id (comparison->results[HY_AFTER], pair->station[HY_AFTER])) == 0)
      return pair;
  }
  g_array_append_val (pairs, blank);
  return &g_array_index (pairs, HyCallPair, pairs->len - 1);
}

static void
add_calls (GArray *pairs, const HyComparison *comparison, HyWhen side, int number)
{
  const HyResult *result = comparison->results[side];
  const HyTrain *train = hy_result_train (result, number);

  for (int k = 0; k < (int) train->calls->len; k++) {
    const HyCall *call = hy_train_call (train, k);
    HyCallPair *pair =
        place_call (pairs, comparison, side, call->station, call == hy_train_hub_call (train));

    pair->station[side] = call->station;
    pair->cars[side] = pair->is_at_hub ? hy_result_run (result, number)->load.cars : call->cars;
    if (hy_result_is_timed (result) && !(pair->is_at_hub && train->direction == HY_OUTBOUND))
      pair->arrive[side] = call->arrive;
    if (hy_result_is_timed (result) && !(pair->is_at_hub && train->direction == HY_INBOUND))
      pair->depart[side] = call->depart;
  }
}

GArray *
hy_comparison_pair_calls (const HyComparison *comparison, const HyTrainPair *pair)
{
  GArray *pairs = g_array_new (FALSE, FALSE, sizeof (HyCallPair));

  if (pair->later != HY_NONE)
    add_calls (pairs, comparison, HY_AFTER, pair->later);
  if (pair->earlier != HY_NONE)
    add_calls (pairs, comparison, HY_BEFORE, pair->earlier);
  return pairs;
}

gboolean
hy_call_pair_differs (const HyCallPair *calls)
{
  return calls->cars[HY_BEFORE] != calls->cars[HY_AFTER] ||
         calls->arrive[HY_BEFORE] != calls->arrive[HY_AFTER] ||
         calls->depart[HY_BEFORE] != calls->depart[HY_AFTER];
}
