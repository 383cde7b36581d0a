/* Poses the yard's sorting problem for a plan's trains, and replays the plan's moves. */
#include "evaluate/evaluator.h"

static gint64
usual_car_length (const HyScenario *scenario)
{
  HyShipment usual = hy_shipment (HY_NONE, HY_NONE, 1);

  return hy_scenario_car (scenario, &usual).millimetres;
}

static HySortingGroup
group_of_night (const HyResult *result, int index)
{
  const HyCarGroup *cars = hy_plan_group (result->plan, index);
  HySortingGroup group = { cars->rides[HY_INBOUND], cars->rides[HY_OUTBOUND],
                           .car_length = usual_car_length (result->scenario) };

  if (cars->shipment != HY_NONE)
    group.car_length = result->traffic->cars[cars->shipment].size.millimetres;
  if (group.outbound != HY_NONE)
    group.block = 1 + hy_train_find_stop (hy_result_train (result, group.outbound),
                                          hy_car_group_stop (result->scenario, cars, HY_OUTBOUND));
  if (group.inbound != HY_NONE && group.outbound != HY_NONE)
    group.cars = cars->cars;
  return group;
}

static HySortingProblem *
pose (const HyResult *result)
{
  const HyYard *yard = result->yard, *given = result->scenario->yard;
  HySortingProblem *problem =
      hy_sorting_problem_new (&yard->rules.sorting, yard->n_inbound, yard->n_outbound,
                              given != NULL ? given->listed->len : result->plan->cars->len);

  problem->capacity = yard->rules.capacity;
  problem->headway = hy_seconds_from_minutes (yard->rules.headway_minutes);
  problem->brake_test = hy_seconds_from_minutes (yard->rules.brake_test_minutes);
  for (int t = 0; t < hy_yard_n_trains (yard); t++) {
    const HyYardTrain *train = &yard->trains[t];
    int fixing = hy_result_fixing (result, t);
    HyHold hold = hy_result_train (result, t)->hold;

    problem->trains[t] =
        (HySortingTrain){ train->id,
                          t < yard->n_inbound ? hy_hold_earliest (hold, train->earliest)
                                              : train->earliest,
                          hy_hold_latest (hold, train->latest),
                          train->ordered,
                          .place = t < yard->n_inbound ? fixing : 0,
                          .track = t < yard->n_inbound ? 0 : fixing,
                          .hold = hold };
  }
  for (int t = 0; hy_result_is_timed (result) && t < yard->n_inbound; t++)
    problem->trains[t].hint = hy_train_hub_time (hy_result_train (result, t));
  for (int g = 0; g < problem->n_groups; g++) {
    const HyTransfer *transfer = given != NULL ? hy_yard_listed (given, g) : NULL;

    problem->groups[g] =
        transfer != NULL ? (HySortingGroup){ transfer->inbound, transfer->outbound, transfer->block,
                                             transfer->cars, usual_car_length (result->scenario) }
                         : group_of_night (result, g);
  }
  return problem;
}

static gboolean
is_well_formed (const HyResult *result, const HyMove *move)
{
  for (guint k = 0; k < move->cuts->len; k++) {
    int group = g_array_index (move->cuts, HyCut, k).group;

    if (group < 0 || group >= result->sorting->n_groups)
      return FALSE;
  }
  return move->kind == HY_MOVE_PULL ||
         hy_result_has_train (result, move->kind == HY_MOVE_HUMP ? HY_INBOUND : HY_OUTBOUND,
                              move->train);
}

gboolean
hy_evaluate_sorting (HyResult *result, GError **error)
{
  const GArray *moves = result->plan->moves;
  g_autofree HySeconds *times = NULL;

  if (result->yard != NULL && hy_scenario_sorts (result->scenario))
    result->sorting = pose (result);
  if (moves == NULL) {
    if (result->sorting != NULL && hy_result_is_timed (result))
      hy_result_violate (
          result, HY_VIOLATION_SORTING, HY_NONE, HY_NONE, 0,
          _ ("The plan has no moves in the yard, so its times are only an estimate."));
    return TRUE;
  }
  if (result->sorting == NULL || !hy_result_is_timed (result) || result->plan->phases->len > 0)
    return hy_plan_refuse (
        error, MALFORMED,
        _ ("Moves need a yard with classification tracks, and go without phases."));
  for (guint m = 0; m < moves->len; m++)
    if (!is_well_formed (result, hy_moves_at (moves, m)))
      return hy_plan_refuse (error, MALFORMED,
                             _ ("Move %u names a train or cars that it cannot have."), m + 1);
  times = hy_plan_hub_times (result->plan);
  result->replay = hy_replay_new (result->sorting, moves, times);
  for (guint m = 0; m < moves->len; m++)
    result->makespan = MAX (result->makespan, result->replay->moves[m].end);
  for (int t = 0; t < result->plan->n_inbound; t++)
    if (result->replay->trains[t].move != HY_NONE)
      result->sorting->trains[t].hint = hy_moves_at (moves, result->replay->trains[t].move)->start;
  for (guint k = 0; k < result->replay->faults->len; k++) {
    const HyMoveFault *fault = &g_array_index (result->replay->faults, HyMoveFault, k);

    hy_result_violate (
        result, fault->kind == HY_MOVE_FAULT_TIMING ? HY_VIOLATION_TIMING : HY_VIOLATION_SORTING,
        fault->train, HY_NONE, fault->amount, "%s", fault->message);
  }
  return TRUE;
}
