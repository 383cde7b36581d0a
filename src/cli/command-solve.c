/* The commands that solve a file and print the plan. */
#include <gio/gunixoutputstream.h>
#include <glib/gi18n-lib.h>
#include <unistd.h>

#include "cli/commands.h"
#include "cli/job.h"
#include "cli/output.h"
#include "cli/print-plan.h"
#include "cli/replanning.h"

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

/* An earlier error stays. */
static void
print_json (const HyResult *result, HyResultSections sections, const HyChanges *changes,
            GError **error)
{
  g_autoptr (GOutputStream) stream = g_unix_output_stream_new (STDOUT_FILENO, FALSE);

  if (!hy_result_to_json (result, sections, changes, stream, NULL) && *error == NULL)
    g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_FAILED,
                         _ ("The result could not be written to standard output."));
}

static HyExit
solve_and_print (const HyArguments *arguments, HyGoal goal, HyResultSections sections,
                 GError **error)
{
  g_autoptr (HyDocument) document = hy_job_load (arguments, NULL, error);
  g_autoptr (HyDocument) loaded = document != NULL ? hy_document_copy (document) : NULL;
  g_autoptr (HyChanges) changes = NULL;

  if (document == NULL || !check_goal_fits (document->scenario, goal, error) ||
      !hy_replanning_take_plan (arguments, document, error))
    return HY_EXIT_FILE;
  hy_job_fix_fleet (arguments, document, goal != HY_GOAL_ROUTES);
  if (!hy_replanning_delay (arguments, document, error))
    return HY_EXIT_FILE;
  /* A plan that a train has fallen behind is not one to keep. */
  if (document->booked != NULL)
    hy_document_set_result (loaded, NULL);
  if (!hy_job_solve (arguments, document, goal, &changes, error))
    return HY_EXIT_FILE;
  if (hy_result_lacks_routes (document->result))
    g_clear_pointer (&changes, hy_changes_free);
  /* Printed even if saving fails. */
  if (arguments->output != NULL && !hy_job_explain_missing_routes (document->result))
    hy_output_save_solved (arguments, loaded, document, error);
  if (arguments->json)
    print_json (document->result, sections, changes, error);
  else
    hy_print_plan (document->result, sections, changes);
  /* The report's grouping problem knows neither due times nor a capacity. */
  return goal == HY_GOAL_GROUPING || hy_result_is_sound (document->result) ? HY_EXIT_SUCCESS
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
