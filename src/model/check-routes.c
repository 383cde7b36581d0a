/* Measures the routes, and holds them against the trains' limits and the stations' loads. */
#include "model/checker.h"

#include <glib/gi18n-lib.h>

#include "model/paths.h"

static gboolean
check_stops (const HyChecker *checker, const HyTrain *train, GError **error)
{
  if (train->stops->len == 0)
    return hy_checker_refuse (error, _ ("Train %s has no stop."), train->id);
  for (guint k = 0; k < train->stops->len; k++) {
    const HyStop *stop = hy_train_stop (train, k);

    if (!hy_checker_is_point (checker, stop->station) || stop->cars < 1)
      return hy_checker_refuse (error, _ ("Train %s has a stop without a station or without cars."),
                                train->id);
  }
  return TRUE;
}

static gboolean
trace_route (const HyChecker *checker, HyPaths *paths, HyDirection direction, HyTrain *train,
             GError **error)
{
  int n = (int) train->stops->len, hub = checker->scenario->hub;
  int from = direction == HY_INBOUND ? hy_train_stop (train, 0)->station : hub;

  g_array_set_size (train->tracks, 0);
  g_array_append_val (g_array_set_size (train->path, 0), from);
  train->km = train->cars = 0;
  for (int k = 0; k < n; k++) {
    HyStop *stop = hy_train_stop (train, k);
    int to = stop->station;

    if (direction == HY_INBOUND)
      to = k + 1 < n ? hy_train_stop (train, k + 1)->station : hub;
    stop->path_index = (int) train->path->len - 1;
    stop->leg = hy_paths_between (paths, from, to, train->path, train->tracks);
    if (stop->leg >= HY_UNREACHABLE)
      return hy_checker_refuse (
          error, _ ("Train %s cannot run: no open track leads from %s to %s."), train->id,
          hy_checker_label (checker, from), hy_checker_label (checker, to));
    if (direction == HY_OUTBOUND)
      stop->path_index = (int) train->path->len - 1;
    train->km += stop->leg;
    train->cars += stop->cars;
    from = to;
  }
  train->length = train->km + n * hy_train_rules_stop_length (&checker->scenario->train_rules);
  return TRUE;
}

static void
check_limits (HyChecker *checker, int number)
{
  const HyTrain *train = hy_plan_train (checker->plan, number);
  int max_cars = checker->scenario->train_rules.max_cars;
  HyMetres limit = checker->traffic->length_limit[hy_plan_train_direction (checker->plan, number)];

  if (train->cars > max_cars)
    hy_checker_report (checker, HY_VIOLATION_CARS, number, HY_NONE, train->cars - max_cars,
                       _ ("Train %s has too many cars: %d, against a limit of %d."), train->id,
                       train->cars, max_cars);
  if (train->length > limit)
    hy_checker_report (
        checker, HY_VIOLATION_LENGTH, number, HY_NONE, train->length - limit,
        _ ("The route of %s counts %.3f km with its stops, against a limit of %.3f km."), train->id,
        hy_metres_to_km (train->length), hy_metres_to_km (limit));
}

static void
check_service (HyChecker *checker, HyDirection direction)
{
  const HyTrainRules *rules = &checker->scenario->train_rules;
  const GPtrArray *trains = checker->plan->routing[direction].trains;
  int n = hy_network_n_points (checker->scenario->network);
  g_autofree int *served = g_new0 (int, n);
  g_autofree int *calls = g_new0 (int, n);

  for (guint t = 0; t < trains->len; t++) {
    const HyTrain *train = trains->pdata[t];

    for (guint k = 0; k < train->stops->len; k++) {
      served[hy_train_stop (train, k)->station] += hy_train_stop (train, k)->cars;
      calls[hy_train_stop (train, k)->station]++;
    }
  }
  for (int p = 0; p < n; p++) {
    int load = checker->traffic->load[direction][p];
    int needed = (load + rules->max_cars - 1) / rules->max_cars;

    if (served[p] != load)
      hy_checker_report (
          checker, HY_VIOLATION_SERVICE, HY_NONE, p, ABS (served[p] - load),
          direction == HY_INBOUND
              ? _ ("Cars at %s: the trains collect %d, but the shipments add up to %d.")
              : _ ("Cars at %s: the trains deliver %d, but the shipments add up to %d."),
          hy_checker_label (checker, p), served[p], load);
    else if (rules->split == HY_SPLIT_NEEDED && calls[p] > needed)
      hy_checker_report (
          checker, HY_VIOLATION_SERVICE, HY_NONE, p, calls[p] - needed,
          _ ("The cars of %s are split among more stops than they need. Allow split loads, or join the stops."),
          hy_checker_label (checker, p));
  }
}

static void
check_fleet (HyChecker *checker, HyDirection direction)
{
  int fleet = checker->scenario->train_rules.fleet[direction];
  int trains = (int) checker->plan->routing[direction].trains->len;

  if (fleet > 0 && trains != fleet)
    hy_checker_report (checker, HY_VIOLATION_FLEET, HY_NONE, HY_NONE, ABS (trains - fleet),
                       direction == HY_INBOUND
                           ? _ ("The inbound fleet is fixed at %d, but the plan uses %d.")
                           : _ ("The outbound fleet is fixed at %d, but the plan uses %d."),
                       fleet, trains);
}

static gboolean
check_direction (HyChecker *checker, HyPaths *paths, HyDirection direction, GError **error)
{
  HyRouting *routing = &checker->plan->routing[direction];
  HyMetres train_cost = hy_metres_from_km (checker->scenario->train_rules.cost_km);
  guint earlier_violations = checker->plan->violations->len;
  gboolean breaks_rules;

  routing->cost = routing->km = 0;
  if (!hy_status_has_solution (routing->status))
    return routing->trains->len == 0 ||
           hy_checker_refuse (error,
                              _ ("The plan lists trains for a direction that has no solution."));
  for (guint t = 0; t < routing->trains->len; t++) {
    HyTrain *train = routing->trains->pdata[t];

    if (!check_stops (checker, train, error) ||
        !trace_route (checker, paths, direction, train, error))
      return FALSE;
    check_limits (checker, hy_plan_train_number (checker->plan, direction, t));
    routing->km += train->km;
    routing->cost += train->length + train_cost;
  }
  check_service (checker, direction);
  check_fleet (checker, direction);

  breaks_rules = checker->plan->violations->len > earlier_violations;
  if (routing->bound > routing->cost || routing->bound < 0)
    routing->bound = 0;
  if (routing->bound < routing->cost || breaks_rules)
    routing->status = HY_STATUS_FEASIBLE;
  return TRUE;
}

gboolean
hy_checker_routes (HyChecker *checker, GError **error)
{
  g_autoptr (HyPaths) paths = hy_paths_new (checker->scenario->network);

  hy_paths_set_centre (paths, checker->scenario->hub);
  return check_direction (checker, paths, HY_INBOUND, error) &&
         check_direction (checker, paths, HY_OUTBOUND, error);
}
