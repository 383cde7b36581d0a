#include "model/check.h"
#include "support/scenarios.h"

static void
test_figures (void)
{
  g_autoptr (HyScenario) scenario = test_scenario_spokes ();
  g_autoptr (HyPlan) plan = test_plan_spokes (scenario);

  g_assert_true (hy_plan_is_sound (plan));
  g_assert_cmpint (plan->routing[HY_INBOUND].km, ==, (90 + 108) * HY_KM);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/check/figures", test_figures);
  return g_test_run ();
}
