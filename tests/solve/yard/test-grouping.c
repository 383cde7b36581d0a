#include "yards.h"

#define MOST_TRAINS 9

/* Outbound train k gets all its cars from inbound train k. */
static HyYard *
yard_of_pairs (int n, const int *cars, double setup_minutes, double minutes_per_car,
               double exponent)
{
  HyYardRules rules = { HY_UNLIMITED_CARS, 20, setup_minutes, minutes_per_car, exponent };
  HyYard *yard = hy_yard_new (&rules, n, n);

  for (int k = 0; k < n; k++)
    hy_yard_add_transfer (yard, k, n + k, cars[k]);
  hy_yard_merge_transfers (yard);
  return yard;
}

static HySeconds
complete_at (const HyYard *yard, const HySeconds *arrivals, int pair)
{
  return MAX (arrivals[pair], yard->trains[yard->n_inbound + pair].earliest);
}

static guint
complete_by (const HyYard *yard, const HySeconds *arrivals, HySeconds time, guint left, int *cars)
{
  guint complete = 0;

  *cars = 0;
  for (int k = 0; k < yard->n_inbound; k++)
    if ((left >> k & 1) && complete_at (yard, arrivals, k) <= time) {
      complete |= 1u << k;
      *cars += yard->trains[k].cars;
    }
  return complete;
}

/* Tries every start that is the end of the last phase or the completion of a train. */
static HySeconds
earliest_end (const HyYard *yard, const HySeconds *arrivals, HySeconds now, guint left)
{
  HySeconds best = left == 0 ? now : HY_UNLIMITED;

  for (int k = 0; k < yard->n_inbound; k++) {
    HySeconds start = MAX (now, complete_at (yard, arrivals, k)), end;
    guint taken;
    int cars;

    if (!(left >> k & 1))
      continue;
    taken = complete_by (yard, arrivals, start, left, &cars);
    end = earliest_end (yard, arrivals, start + hy_yard_rules_phase_time (&yard->rules, cars),
                        left & ~taken);
    best = MIN (best, end);
  }
  return best;
}

/* Returns the end of the last phase. */
static HySeconds
solve_and_check (const HyYard *yard, const HySeconds *arrivals, guint left)
{
  g_autoptr (GArray) phases = hy_grouping_solve (yard, arrivals);
  HySeconds end = 0;

  for (guint p = 0; p < phases->len; p++) {
    const HyPhase *phase = &g_array_index (phases, HyPhase, p);
    guint taken = 0;
    int cars;

    for (guint k = 0; k < phase->trains->len; k++)
      taken |= 1u << (g_array_index (phase->trains, int, k) - yard->n_inbound);
    g_assert_cmpuint (taken, ==, complete_by (yard, arrivals, phase->start, left, &cars));
    g_assert_cmpint (cars, >, 0);
    g_assert_cmpint (phase->start, >=, end);
    end = phase->end;
    g_assert_cmpint (end - phase->start, ==, hy_yard_rules_phase_time (&yard->rules, cars));
    left &= ~taken;
  }
  g_assert_cmpuint (left, ==, 0);
  return end;
}

static void
test_matches_enumeration (void)
{
  static const double exponents[] = { 1, 0.5, 0.8, 0.1 };

  for (guint32 seed = 0; seed < 4000; seed++) {
    g_autoptr (GRand) random = g_rand_new_with_seed (seed);
    g_autoptr (HyYard) yard = NULL;
    int n = g_rand_int_range (random, 0, MOST_TRAINS + 1), cars[MOST_TRAINS];
    /* With phases of a few seconds, their rounding matters. */
    HySeconds unit = seed % 3 == 0 ? 1 : HY_MINUTE, arrivals[MOST_TRAINS] = { 0 };
    double setup = g_rand_int_range (random, 0, 10), per_car = g_rand_double_range (random, 0, 3);
    guint loaded = 0;

    for (int k = 0; k < n; k++) {
      cars[k] = g_rand_int_range (random, 0, 10);
      arrivals[k] = unit * g_rand_int_range (random, 0, 60);
      loaded |= (guint) (cars[k] > 0) << k;
    }
    yard = yard_of_pairs (n, cars, setup * unit / HY_MINUTE, per_car * unit / HY_MINUTE,
                          exponents[seed % G_N_ELEMENTS (exponents)]);
    if (n > 0)
      yard->trains[n].earliest = unit * g_rand_int_range (random, 0, 60);
    g_assert_cmpint (solve_and_check (yard, arrivals, loaded), ==,
                     earliest_end (yard, arrivals, 0, loaded));
  }
}

/* The report's Algorithm 2 ends at minute 28 here. */
static void
test_waits_from_a_dominated_state (void)
{
  g_autoptr (HyYard) yard = yard_of_pairs (3, (int[]){ 2, 2, 5 }, 8, 1, 1);
  HySeconds arrivals[] = { 0, 6 * HY_MINUTE, 11 * HY_MINUTE };

  g_assert_cmpint (solve_and_check (yard, arrivals, 7), ==, 26 * HY_MINUTE);
}

static void
test_train_of_the_hubs_own_cars (void)
{
  g_autoptr (HyYard) yard = test_yard_random (NULL, 0, 1, 0, 1);
  g_autoptr (GArray) phases = NULL;

  yard->trains[0].cars = 4;
  yard->trains[0].earliest = 20 * HY_HOUR;
  phases = hy_grouping_solve (yard, NULL);
  g_assert_cmpuint (phases->len, ==, 1);
  g_assert_cmpint (g_array_index (phases, HyPhase, 0).end, ==, 20 * HY_HOUR + 12 * HY_MINUTE);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/grouping/matches-enumeration", test_matches_enumeration);
  g_test_add_func ("/grouping/waits-from-a-dominated-state", test_waits_from_a_dominated_state);
  g_test_add_func ("/grouping/train-of-the-hubs-own-cars", test_train_of_the_hubs_own_cars);
  return g_test_run ();
}
