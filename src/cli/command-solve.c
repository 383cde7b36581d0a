/* The commands that solve a file and print the plan. */
#include <glib/gi18n-lib.h>

#include "cli/commands.h"
#include "cli/job.h"
#include "cli/print-plan.h"

static gboolean
check_goal_fits (const HyScenario *scenario, HyGoal goal, GError **error)
{
  if (goal == HY_GOAL_GROUPING && scenario->yard == NULL)
    return hy_usage_error (
        error, _ ("“group” needs a yard file. For a network, “solve” groups the shunting."));
  if (goal == HY_GOAL_ROUTES && scenario->yard != NULL)
    return hy_usage_error (error,
                           _ ("“route” needs a network. A yard file’s trains are already given."));
  return TRUE;
}

static HyExit
solve_and_print (const HyArguments *arguments, HyGoal goal, HyResultSections sections,
                 GError **error)
{
  g_autoptr (HyDocument) document = hy_job_load (arguments, NULL, error);

  if (document == NULL || !check_goal_fits (document->scenario, goal, error))
    return HY_EXIT_FILE;
  hy_job_fix_fleet (arguments, document, goal != HY_GOAL_ROUTES);
  if (!hy_job_solve (arguments, document, goal, error))
    return HY_EXIT_FILE;
  /* Saved first, as a closed pipe ends the program; printed even if saving fails. */
  if (arguments->output != NULL && !hy_job_explain_missing_routes (document->plan))
    hy_job_save (arguments, document, error);
  if (arguments->json)
    hy_job_print_json (hy_plan_to_json (document->plan, sections));
  else
    hy_print_plan (document->plan, sections);
  /* The report's grouping problem knows neither due times nor a capacity. */
  return goal == HY_GOAL_GROUPING || hy_plan_is_sound (document->plan) ? HY_EXIT_SUCCESS
                                                                       : HY_EXIT_NO_PLAN;
}

HyExit
hy_command_solve (const HyArguments *arguments, GError **error)
{
  return solve_and_print (arguments, hy_job_night_goal (arguments), HY_RESULT_ALL, error);
}

HyExit
hy_command_route (const HyArguments *arguments, GError **error)
{
  HyResultSections section =
      arguments->direction == HY_INBOUND ? HY_RESULT_INBOUND : HY_RESULT_OUTBOUND;

  return solve_and_print (arguments, HY_GOAL_ROUTES, section, error);
}

HyExit
hy_command_sequence (const HyArguments *arguments, GError **error)
{
  return solve_and_print (arguments, HY_GOAL_SEQUENCE,
                          HY_RESULT_ALL & ~(HY_RESULT_GROUPING | HY_RESULT_TIMETABLE), error);
}

HyExit
hy_command_group (const HyArguments *arguments, GError **error)
{
  return solve_and_print (arguments, HY_GOAL_GROUPING, HY_RESULT_GROUPING, error);
}
