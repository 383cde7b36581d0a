/* Measures the routes, and holds them against the trains' limits and the stations' loads. */
#include "evaluate/evaluator.h"

#include "model/paths.h"

typedef struct {
  HyPaths *paths;
  gint64 n_points;
} Tracer;

static gboolean
check_stops (const HyResult *result, const HyTrain *train, GError **error)
{
  if (hy_train_n_stops (train) == 0)
    return hy_plan_refuse (error, MALFORMED, _ ("Train %s has no stop."), hy_train_label (train));
  for (int k = 0; k < hy_train_n_stops (train); k++) {
    const HyCall *stop = hy_train_stop (train, k);

    if (!hy_result_has_point (result, stop->station) || stop->cars < 1)
      return hy_plan_refuse (error, MALFORMED,
                             _ ("Train %s has a stop without a station or without cars."),
                             hy_train_label (train));
  }
  return TRUE;
}

static void
time_legs (const HyScenario *scenario, const HyTrain *train, HyTrainRun *run)
{
  const HyTrainRules *rules = &scenario->train_rules;
  const int *path = (const int *) run->path->data;

  for (guint k = 1; k < train->calls->len; k++) {
    HyCallFigures *call = &run->calls[k];
    int at = call->path_index;
    gint64 delay = 0;

    for (int step = call[-1].path_index; step < at; step++)
      if (g_array_index (run->tracks, int, step) != HY_NONE)
        delay += hy_network_track_delay (scenario->network, g_array_index (run->tracks, int, step),
                                         rules->speed_kmh);
    call->run_time = hy_train_rules_run_time (rules, call->km - call[-1].km, delay);
    if (at > 0 && at + 1 < (int) run->path->len && path[at - 1] == path[at + 1])
      call->turn = hy_seconds_from_minutes (rules->turn_minutes);
  }
}

static gboolean
trace_route (const HyResult *result, Tracer *tracer, const HyTrain *train, HyTrainRun *run,
             GError **error)
{
  g_array_append_val (run->path, hy_train_call (train, 0)->station);
  for (guint k = 1; k < train->calls->len; k++) {
    int from = hy_train_call (train, k - 1)->station, to = hy_train_call (train, k)->station;
    HyMetres leg = hy_paths_between (tracer->paths, from, to, run->path, run->tracks);

    if (leg >= HY_UNREACHABLE)
      return hy_plan_refuse (
          error, MALFORMED, _ ("Train %s cannot run: no open track leads from %s to %s."),
          hy_train_label (train), hy_result_label (result, from), hy_result_label (result, to));
    if (tracer->n_points + run->path->len > HY_MAX_PATH_POINTS)
      return hy_plan_refuse (
          error, LIMIT,
          _ ("The trains together pass more points than Humpyard’s own limit of %d. Leave out junctions that only lie along a line."),
          HY_MAX_PATH_POINTS);
    run->calls[k].km = run->km += leg;
    run->calls[k].path_index = (int) run->path->len - 1;
  }
  tracer->n_points += run->path->len;
  run->length = run->km + hy_train_n_stops (train) * result->traffic->stop_length;
  time_legs (result->scenario, train, run);
  return TRUE;
}

static void
check_limits (HyResult *result, int number)
{
  const HyTrain *train = hy_result_train (result, number);
  const HyTrainRun *run = hy_result_run (result, number);
  HyLoad most = result->traffic->limit, excess = hy_load_subtract (run->load, most);
  HyMetres limit = result->traffic->length_limit[train->direction];

  if (excess.cars > 0)
    hy_result_violate (result, HY_VIOLATION_CARS, number, HY_NONE, excess.cars,
                       _ ("Train %s has too many cars: %d, against a limit of %d."),
                       hy_train_label (train), run->load.cars, most.cars);
  if (excess.millimetres > 0)
    hy_result_violate (result, HY_VIOLATION_METRES, number, HY_NONE, excess.millimetres,
                       _ ("Train %s is too long: %.10g m, against a limit of %.10g m."),
                       hy_train_label (train), (double) run->load.millimetres / HY_THOUSANDTHS,
                       (double) most.millimetres / HY_THOUSANDTHS);
  if (excess.kilograms > 0)
    hy_result_violate (result, HY_VIOLATION_TONNES, number, HY_NONE, excess.kilograms,
                       _ ("Train %s is too heavy: %.10g t, against a limit of %.10g t."),
                       hy_train_label (train), (double) run->load.kilograms / HY_THOUSANDTHS,
                       (double) most.kilograms / HY_THOUSANDTHS);
  if (run->length > limit)
    hy_result_violate (
        result, HY_VIOLATION_LENGTH, number, HY_NONE, run->length - limit,
        _ ("The route of %s counts %.3f km with its stops, against a limit of %.3f km."),
        hy_train_label (train), hy_metres_to_km (run->length), hy_metres_to_km (limit));
}

static int
count_trainloads (const HyResult *result, HyDirection direction, int point)
{
  g_autoptr (GArray) loads = hy_traffic_trainloads (result->traffic, direction, point);

  return (int) loads->len;
}

static void
check_service (HyResult *result, HyDirection direction)
{
  const HyTrainRules *rules = &result->scenario->train_rules;
  int n = hy_network_n_points (result->scenario->network);
  g_autofree int *served = g_new0 (int, n);
  g_autofree int *calls = g_new0 (int, n);

  HY_FOR_EACH_TRAIN (t, result->plan, direction) {
    const HyTrain *train = hy_result_train (result, t);

    for (int k = 0; k < hy_train_n_stops (train); k++) {
      served[hy_train_stop (train, k)->station] += hy_train_stop (train, k)->cars;
      calls[hy_train_stop (train, k)->station]++;
    }
  }
  for (int p = 0; p < n; p++) {
    int load = result->traffic->load[direction][p].cars;
    int needed = calls[p] > 1 ? count_trainloads (result, direction, p) : 1;

    if (served[p] != load)
      hy_result_violate (
          result, HY_VIOLATION_SERVICE, HY_NONE, p, ABS (served[p] - load),
          direction == HY_INBOUND
              ? _ ("Cars at %s: the trains collect %d, but the shipments add up to %d.")
              : _ ("Cars at %s: the trains deliver %d, but the shipments add up to %d."),
          hy_result_label (result, p), served[p], load);
    else if (rules->split == HY_SPLIT_NEEDED && calls[p] > needed)
      hy_result_violate (
          result, HY_VIOLATION_SERVICE, HY_NONE, p, calls[p] - needed,
          _ ("The cars of %s are split among more stops than they need. Allow split loads, or join the stops."),
          hy_result_label (result, p));
  }
}

static void
check_fleet (HyResult *result, HyDirection direction)
{
  int fleet = result->scenario->train_rules.fleet[direction];
  int trains = hy_plan_count_trains (result->plan, direction);

  if (fleet > 0 && trains != fleet)
    hy_result_violate (result, HY_VIOLATION_FLEET, HY_NONE, HY_NONE, ABS (trains - fleet),
                       direction == HY_INBOUND
                           ? _ ("The inbound fleet is fixed at %d, but the plan uses %d.")
                           : _ ("The outbound fleet is fixed at %d, but the plan uses %d."),
                       fleet, trains);
}

static gboolean
trace_direction (HyResult *result, Tracer *tracer, HyDirection direction, GError **error)
{
  const HyPlan *plan = result->plan;
  HyMetres train_cost = hy_metres_from_km (result->scenario->train_rules.cost_km);
  int n_trains = hy_plan_count_trains (plan, direction), n_stops = 0;

  if (!plan->routed[direction])
    return n_trains == 0 ||
           hy_plan_refuse (error, MALFORMED,
                           _ ("The plan lists trains for a direction that has no solution."));
  if (n_trains > HY_MAX_TRAINS)
    return hy_plan_refuse (
        error, LIMIT,
        _ ("The routes need %d trains in one direction, more than Humpyard’s own limit of %d. Allow longer trains, or plan fewer cars at a time."),
        n_trains, HY_MAX_TRAINS);
  HY_FOR_EACH_TRAIN (t, plan, direction) {
    HyTrainRun *run = &g_array_index (result->runs, HyTrainRun, t);

    if ((n_stops += hy_train_n_stops (hy_plan_train (plan, t))) > HY_MAX_STOPS)
      return hy_plan_refuse (error, LIMIT, _ ("There are more <%s> elements than the limit of %d."),
                             "stop", HY_MAX_STOPS);
    if (!check_stops (result, hy_plan_train (plan, t), error) ||
        !trace_route (result, tracer, hy_plan_train (plan, t), run, error))
      return FALSE;
    result->km[direction] += run->km;
    result->cost[direction] += run->length + train_cost;
  }
  return TRUE;
}

gboolean
hy_evaluate_routes (HyResult *result, GError **error)
{
  g_autoptr (HyPaths) paths = hy_paths_new (result->scenario->network);
  Tracer tracer = { paths };

  hy_paths_set_speed (paths, result->scenario->train_rules.speed_kmh);
  hy_paths_set_centre (paths, result->scenario->hub);
  if (!trace_direction (result, &tracer, HY_INBOUND, error) ||
      !trace_direction (result, &tracer, HY_OUTBOUND, error))
    return FALSE;
  hy_evaluate_loads (result);
  for (HyDirection d = 0; d < HY_N_DIRECTIONS; d++) {
    guint n_violations = result->violations->len;

    if (!result->plan->routed[d])
      continue;
    HY_FOR_EACH_TRAIN (t, result->plan, d)
      check_limits (result, t);
    check_service (result, d);
    check_fleet (result, d);
    result->breaks_rules[d] = result->violations->len > n_violations;
  }
  return TRUE;
}
