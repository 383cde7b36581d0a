#include "enumerate.h"

#include "support/scenarios.h"

/* One direction's trains. Each stops in the order of its cars' ranks. */
typedef struct {
  int train[TEST_MOST_CARS]; /* by car; HY_NONE for the hub's own */
  int rank[TEST_MOST_CARS];
  HyMetres cost;
} Loading;

typedef struct {
  HyScenario *scenario;
  int n_cars;
  HyShipment cars[TEST_MOST_CARS];
  int shipments[TEST_MOST_CARS];
} Night;

static int
stop_of (const Night *night, HyDirection direction, int car)
{
  return hy_scenario_stop_of (night->scenario, direction == HY_INBOUND ? night->cars[car].from
                                                                       : night->cars[car].to);
}

static void
add_trains (const Night *night, HyDirection direction, const Loading *loading, HyPlan *plan)
{
  plan->routed[direction] = TRUE;
  for (int rank = 0; rank < night->n_cars; rank++)
    for (int car = 0; car < night->n_cars; car++) {
      HyTrain *train;

      if (loading->train[car] == HY_NONE || loading->rank[car] != rank)
        continue;
      while (hy_plan_count_trains (plan, direction) <= loading->train[car])
        hy_plan_add_train (plan, direction, NULL);
      train = hy_plan_train (plan, hy_plan_train_number (plan, direction, loading->train[car]));
      if (hy_train_n_stops (train) == rank)
        hy_train_add_stop (train, stop_of (night, direction, car), 0);
      hy_train_stop (train, rank)->cars++;
    }
  hy_plan_name_trains (plan);
}

/* Trains are numbered by their first cars, and each ranks its stations 0, 1, 2... */
static gboolean
is_canonical (const Night *night, HyDirection direction, const Loading *loading)
{
  for (int car = 0, n_trains = 0; car < night->n_cars; car++) {
    gboolean follows = loading->rank[car] == 0;

    if (loading->train[car] > n_trains || (loading->train[car] == HY_NONE && !follows))
      return FALSE;
    n_trains += loading->train[car] == n_trains;
    for (int other = 0; other < night->n_cars; other++) {
      if (loading->train[other] != loading->train[car])
        continue;
      follows |= loading->rank[other] == loading->rank[car] - 1;
      if ((loading->rank[other] == loading->rank[car]) !=
          (stop_of (night, direction, other) == stop_of (night, direction, car)))
        return FALSE;
    }
    if (!follows)
      return FALSE;
  }
  return TRUE;
}

/* Either loading may be NULL. */
static void
add_cars (const Night *night, const Loading *inbound, const Loading *outbound, HyPlan *plan)
{
  plan->cars = g_array_new (FALSE, FALSE, sizeof (HyCarGroup));
  for (int car = 0; car < night->n_cars; car++) {
    HyCarGroup group = { night->cars[car].from,
                         night->cars[car].to,
                         1,
                         { inbound != NULL ? inbound->train[car] : HY_NONE,
                           outbound != NULL ? outbound->train[car] : HY_NONE },
                         night->shipments[car] };

    if (group.rides[HY_OUTBOUND] != HY_NONE)
      group.rides[HY_OUTBOUND] += plan->n_inbound;
    g_array_append_val (plan->cars, group);
  }
}

/* Takes off `waiting`, a set of cars, those of the next train by the full-train rule. */
static HyLoad
fill_train (const Night *night, guint *waiting)
{
  HyLoad load = { 0 };

  for (int car = 0; car < night->n_cars; car++) {
    HyLoad more = hy_load_add (load, hy_scenario_car (night->scenario, &night->cars[car]));

    if ((*waiting & 1u << car) &&
        hy_load_fits (more, hy_train_rules_max_load (&night->scenario->train_rules))) {
      load = more;
      *waiting ^= 1u << car;
    }
  }
  return load;
}

/* Each of a station's trainloads but the last has a direct train of its own. */
static gboolean
keeps_full_trains (const Night *night, HyDirection direction, const HyResult *result)
{
  guint used = 0;

  for (int station = 0; station < hy_network_n_points (night->scenario->network); station++) {
    guint waiting = 0;

    for (int car = 0; station != night->scenario->hub && car < night->n_cars; car++)
      waiting |= (guint) (stop_of (night, direction, car) == station) << car;
    for (HyLoad load = fill_train (night, &waiting); waiting != 0;
         load = fill_train (night, &waiting)) {
      int t = 0;

      while (t < hy_result_n_trains (result) &&
             ((used & 1u << t) || hy_train_n_stops (hy_result_train (result, t)) > 1 ||
              hy_train_stop (hy_result_train (result, t), 0)->station != station ||
              hy_load_compare (hy_result_run (result, t)->load, load) != 0))
        t++;
      if (t == hy_result_n_trains (result))
        return FALSE;
      used |= 1u << t;
    }
  }
  return TRUE;
}

static void
try_ranks (const Night *night, HyDirection direction, Loading *loading, GArray *loadings)
{
  int n_stations = hy_network_n_points (night->scenario->network) - 1;

  do {
    g_autoptr (HyPlan) plan = NULL;
    g_autoptr (HyResult) result = NULL;

    if (!is_canonical (night, direction, loading))
      continue;
    plan = hy_plan_new (night->scenario);
    add_trains (night, direction, loading, plan);
    add_cars (night, direction == HY_INBOUND ? loading : NULL,
              direction == HY_OUTBOUND ? loading : NULL, plan);
    result = test_evaluate (plan);
    if (result->violations->len == 0 && (night->scenario->train_rules.split == HY_SPLIT_FREE ||
                                         keeps_full_trains (night, direction, result))) {
      loading->cost = result->cost[direction];
      g_array_append_val (loadings, *loading);
    }
  } while (test_next_digits (loading->rank, night->n_cars, n_stations));
}

static GArray *
enumerate_loadings (const Night *night, HyDirection direction)
{
  GArray *loadings = g_array_new (FALSE, FALSE, sizeof (Loading));
  int digits[TEST_MOST_CARS] = { 0 };

  do {
    Loading loading = { 0 };
    gboolean fits = TRUE;

    for (int car = 0, n_trains = 0; car < night->n_cars; car++) {
      gboolean rides = stop_of (night, direction, car) != night->scenario->hub;

      loading.train[car] = rides ? digits[car] : HY_NONE;
      fits &= digits[car] <= (rides ? n_trains : 0);
      n_trains += loading.train[car] == n_trains;
    }
    if (fits)
      try_ranks (night, direction, &loading, loadings);
  } while (test_next_digits (digits, night->n_cars, night->n_cars));
  return loadings;
}

static TestTimings
time_pair (const Night *night, const Loading *inbound, const Loading *outbound)
{
  g_autoptr (HyPlan) plan = hy_plan_new (night->scenario);
  g_autoptr (HyResult) result = NULL;

  add_trains (night, HY_INBOUND, inbound, plan);
  add_trains (night, HY_OUTBOUND, outbound, plan);
  add_cars (night, inbound, outbound, plan);
  result = test_evaluate (plan);
  g_assert_cmpuint (result->violations->len, ==, 0);
  return test_enumerate_timings (result->yard);
}

typedef struct {
  const Loading *inbound, *outbound;
  HyMetres cost;
} Pair;

static int
compare_pairs (gconstpointer a, gconstpointer b)
{
  HyMetres difference = ((const Pair *) a)->cost - ((const Pair *) b)->cost;

  return (difference > 0) - (difference < 0);
}

static GArray *
pair_up (const GArray *inbound, const GArray *outbound)
{
  GArray *pairs = g_array_new (FALSE, FALSE, sizeof (Pair));

  for (guint i = 0; i < inbound->len; i++)
    for (guint o = 0; o < outbound->len; o++) {
      Pair pair = { &g_array_index (inbound, Loading, i), &g_array_index (outbound, Loading, o) };

      pair.cost = pair.inbound->cost + pair.outbound->cost;
      g_array_append_val (pairs, pair);
    }
  g_array_sort (pairs, compare_pairs);
  return pairs;
}

static Night
list_cars (HyScenario *scenario)
{
  Night night = { scenario };

  for (guint k = 0; k < scenario->shipments->len; k++)
    for (int car = 0; car < hy_scenario_shipment (scenario, k)->cars; car++) {
      night.shipments[night.n_cars] = (int) k;
      night.cars[night.n_cars++] = *hy_scenario_shipment (scenario, k);
    }
  return night;
}

TestOptimum
test_enumerate_night (HyScenario *scenario, double extra_percent)
{
  TestOptimum best = { HY_UNLIMITED, HY_UNLIMITED, HY_UNLIMITED_CARS };
  Night night = list_cars (scenario);
  g_autoptr (GArray) inbound = NULL;
  g_autoptr (GArray) outbound = NULL;
  g_autoptr (GArray) pairs = NULL;

  inbound = enumerate_loadings (&night, HY_INBOUND);
  outbound = enumerate_loadings (&night, HY_OUTBOUND);
  pairs = pair_up (inbound, outbound);
  for (guint k = 0; k < pairs->len; k++) {
    const Pair *pair = &g_array_index (pairs, Pair, k);
    TestTimings timings;

    if ((double) pair->cost > (double) best.cost * (1 + extra_percent / 100))
      break;
    timings = time_pair (&night, pair->inbound, pair->outbound);
    best.routes_cost = MIN (best.routes_cost, pair->cost);
    best.peak = MIN (best.peak, timings.peak);
    if (timings.penalty == 0 && pair->cost <= best.cost) {
      best.cost = pair->cost;
      best.slack = MAX (best.slack, timings.slack);
    }
  }
  return best;
}

static gboolean
has_same_stops (const HyTrain *train, const HyTrain *other)
{
  for (guint k = 0; k < MIN (train->calls->len, other->calls->len); k++)
    if (hy_train_call (train, k)->station != hy_train_call (other, k)->station)
      return FALSE;
  return train->calls->len == other->calls->len;
}

/* Any train that is new can be taken for one that is gone, with other stops. */
static int
count_changes (const Night *night, HyDirection direction, const Loading *loading,
               const HyPlan *earlier)
{
  g_autoptr (HyPlan) plan = hy_plan_new (night->scenario);
  guint matched = 0;

  add_trains (night, direction, loading, plan);
  HY_FOR_EACH_TRAIN (e, earlier, direction)
    for (int t = 0; t < hy_plan_n_trains (plan); t++)
      if ((matched & 1u << t) == 0 &&
          has_same_stops (hy_plan_train (plan, t), hy_plan_train (earlier, e))) {
        matched |= 1u << t;
        break;
      }
  return MAX (hy_plan_n_trains (plan), hy_plan_count_trains (earlier, direction)) -
         __builtin_popcount (matched);
}

TestSteps
test_enumerate_changes (HyScenario *scenario, const HyPlan *earlier)
{
  Night night = list_cars (scenario);
  g_autoptr (GArray) inbound = enumerate_loadings (&night, HY_INBOUND);
  g_autoptr (GArray) outbound = enumerate_loadings (&night, HY_OUTBOUND);
  g_autoptr (GArray) pairs = pair_up (inbound, outbound);
  TestSteps steps = { .fewest = HY_NONE, .fewest_routes = G_MAXINT };

  for (gsize k = 0; k < G_N_ELEMENTS (steps.costs); k++)
    steps.costs[k] = HY_UNLIMITED;
  for (guint k = 0; k < pairs->len; k++) {
    const Pair *pair = &g_array_index (pairs, Pair, k);
    int changes = count_changes (&night, HY_INBOUND, pair->inbound, earlier) +
                  count_changes (&night, HY_OUTBOUND, pair->outbound, earlier);

    steps.fewest_routes = MIN (steps.fewest_routes, changes);
    if ((steps.fewest != HY_NONE && changes >= steps.fewest) ||
        time_pair (&night, pair->inbound, pair->outbound).penalty > 0)
      continue;
    steps.fewest = changes;
    for (gsize more = changes; more < G_N_ELEMENTS (steps.costs); more++)
      steps.costs[more] = MIN (steps.costs[more], pair->cost);
  }
  return steps;
}
