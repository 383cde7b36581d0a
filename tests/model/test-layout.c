#include <math.h>

#include "model/paths.h"
#include "support/scenarios.h"

static double
apart (const HyNetwork *network, int a, int b)
{
  return hy_surface_km (network->surface, hy_network_point (network, a)->position,
                        hy_network_point (network, b)->position);
}

static void
test_follows_the_tracks (void)
{
  g_autoptr (HyScenario) scenario = test_scenario_random (3, 80, 0);
  HyNetwork *network = scenario->network;
  g_autoptr (HyPaths) paths = hy_paths_new (network);
  int n = hy_network_n_points (network);
  double error = 0, total = 0;

  for (int t = 0; t < hy_network_n_tracks (network); t++)
    hy_network_track (network, t)->length = hy_network_track_length (network, t);
  for (int p = 0; p < n; p++)
    hy_network_point (network, p)->has_position = FALSE;
  hy_network_lay_out (network);
  for (int a = 0; a < n; a++) {
    g_autofree HyMetres *distance = hy_paths_from (paths, a);

    for (int b = 0; b < a; b++) {
      error += fabs (apart (network, a, b) - hy_metres_to_km (distance[b]));
      total += hy_metres_to_km (distance[b]);
    }
  }
  g_assert_cmpfloat (error / total, <, 0.25);
}

static void
test_keeps_given_positions (void)
{
  g_autoptr (HyScenario) scenario = test_scenario_spokes ();
  HyNetwork *network = scenario->network;
  int lone = hy_network_add_point (network, "lone", NULL, TRUE);

  hy_network_add_point (network, "other", NULL, TRUE);
  hy_network_point (network, SPOKES_A)->has_position = FALSE;
  hy_network_lay_out (network);
  g_assert_cmpfloat (hy_network_point (network, SPOKES_B)->position.x, ==, 80);
  g_assert_false (hy_network_point (network, SPOKES_A)->has_position);
  g_assert_cmpfloat_with_epsilon (apart (network, SPOKES_H, SPOKES_A), 60, 6);
  g_assert_cmpfloat_with_epsilon (apart (network, SPOKES_A, SPOKES_B), 30, 6);
  for (int p = 0; p < hy_network_n_points (network); p++)
    g_assert_true (p == lone || apart (network, p, lone) >= 1);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/layout/follows-the-tracks", test_follows_the_tracks);
  g_test_add_func ("/layout/keeps-given-positions", test_keeps_given_positions);
  return g_test_run ();
}
