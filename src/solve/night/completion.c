#include "solve/night/completion.h"

#include "evaluate/evaluate.h"
#include "solve/night/replan/names.h"
#include "solve/night/shunting/shunting.h"
#include "solve/night/sorting/work.h"
#include "solve/night/timetable/cars.h"
#include "solve/night/timetable/timetable.h"

#define ANALYSIS_WORK 5
#define SHUNTING_WORK 1000
#define SORTING_WORK 150

HyResult *
hy_completion_analyse (const HyResult *result)
{
  HySolveContext context = hy_solve_context_for_work (ANALYSIS_WORK);
  g_autoptr (HyResult) sequenced = hy_timetable_add_sequence (result, &context);

  context = hy_solve_context_for_work (ANALYSIS_WORK);
  return hy_timetable_add_schedule (sequenced, &context);
}

HyResult *
hy_completion_retime (const HyResult *result, const int *queue, gboolean lower_peak)
{
  HySolveContext context = hy_solve_context_for_work (SHUNTING_WORK);
  HyShuntingRequest request = { .effort = HY_SHUNTING_QUICK,
                                .lower_peak = lower_peak,
                                .queue = queue };

  if (result->sorting != NULL) {
    context = hy_solve_context_for_work (SORTING_WORK);
    return hy_work_solve (result, &(HyWorkRequest){ .queue = queue }, &context);
  }
  return hy_shunting_solve (result, &request, &context, NULL);
}

HyResult *
hy_completion_run (HyPlan *plan, const HyClaims *claims, gboolean lower_peak, GError **error)
{
  g_autoptr (HyPlan) taken = plan;
  g_autoptr (HyResult) result = NULL;

  hy_plan_name_trains (plan);
  if (plan->cars == NULL)
    hy_cars_complete (plan);
  result = hy_evaluate (taken, claims, error);
  if (result == NULL || result->yard == NULL)
    return g_steal_pointer (&result);
  hy_result_take (&result, hy_completion_analyse (result));
  return hy_completion_retime (result, NULL, lower_peak);
}

HyResult *
hy_completion_join (const HyResult *routes, const HyResult *donor, GError **error)
{
  HyDirection lacking = routes->plan->routed[HY_INBOUND] ? HY_OUTBOUND : HY_INBOUND;
  HyPlan *plan = hy_plan_copy_routes (routes->plan);
  g_auto (HyClaims) claims = hy_claims_of_routes (&routes->claims);

  hy_plan_set_routes (plan, lacking, donor->plan);
  hy_claim_assign (&claims.routes[lacking], &donor->claims.routes[lacking]);
  for (HyDirection d = 0; d < HY_N_DIRECTIONS; d++)
    hy_cars_copy_loading (plan, d, d == lacking ? donor->plan : routes->plan);
  hy_cars_complete (plan);
  hy_names_inherit (plan, donor->plan);
  return hy_completion_run (plan, &claims, FALSE, error);
}
