#include "model/scenario.h"

#define SIDE 4

static int
peak_by_counting (const HyYard *yard, const HySeconds *times)
{
  int peak = 0;

  for (int t = 0; t < hy_yard_n_trains (yard); t++) {
    int cars = 0;

    for (guint k = 0; k < yard->transfers->len; k++) {
      const HyTransfer *transfer = hy_yard_transfer (yard, k);

      if (times[transfer->inbound] <= times[t] && times[t] < times[transfer->outbound])
        cars += transfer->cars;
    }
    peak = MAX (peak, cars);
  }
  return peak;
}

static void
test_peak (void)
{
  g_autoptr (HyScenario) defaults = hy_scenario_new ();

  for (guint32 seed = 0; seed < 300; seed++) {
    g_autoptr (GRand) random = g_rand_new_with_seed (seed);
    g_autoptr (HyYard) yard = hy_yard_new (&defaults->yard_rules, SIDE, SIDE);
    g_autofree int *order = NULL;
    HySeconds times[2 * SIDE];
    int expected;

    for (int t = 0; t < 2 * SIDE; t++) {
      int inbound = g_rand_int_range (random, 0, SIDE),
          outbound = g_rand_int_range (random, SIDE, 2 * SIDE);

      hy_yard_add_transfer (yard, inbound, outbound, g_rand_int_range (random, 0, 5));
      times[t] = g_rand_int_range (random, 0, 4);
    }
    expected = peak_by_counting (yard, times);
    hy_yard_merge_transfers (yard);
    order = hy_yard_order_by_time (yard, times);
    g_assert_cmpint (hy_yard_peak (yard, times), ==, expected);
    g_assert_cmpint (hy_yard_cut_width (yard, order, NULL), ==, expected);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/yard/peak", test_peak);
  return g_test_run ();
}
