#include <glib/gi18n-lib.h>

#include "cli/commands.h"
#include "cli/job.h"
#include "cli/print-plan.h"
#include "cli/replanning.h"

static void
print_findings (const HyDocument *document, const HyReport *report)
{
  g_autofree char *description = hy_report_describe (report);

  g_print ("%s\n", g_strchomp (description));
  if (document->result == NULL)
    return;
  if (hy_document_plan_is_stale (document))
    g_print ("%s\n", _ ("The plan is out of date: the scenario has changed since it was made."));
  else if (hy_result_is_sound (document->result))
    g_print ("%s\n", _ ("The plan has no violations."));
  else if (document->result->violations->len == 0)
    g_print ("%s\n", _ ("The plan has a stage without a solution."));
  if (!hy_document_plan_is_stale (document) && hy_result_is_timed (document->result))
    hy_print_verdict (document->result);
  if (document->booked != NULL) {
    g_autoptr (HyChanges) changes = hy_changes_new (document->booked->plan, document->result->plan);

    hy_print_changes (changes);
  }
  hy_print_violations (document->result, g_print);
}

HyExit
hy_command_check (const HyArguments *arguments, GError **error)
{
  g_autoptr (HyReport) report = NULL;
  g_autoptr (HyDocument) document = hy_job_load (arguments, &report, error);

  if (document == NULL || !hy_replanning_delay (arguments, document, error))
    return HY_EXIT_FILE;
  if (arguments->json)
    hy_job_print_json (hy_check_to_json (document, report));
  else
    print_findings (document, report);
  if (hy_report_count (report, HY_NOTE_PLAN_DROPPED) > 0 ||
      (document->result != NULL && !hy_result_is_sound (document->result)))
    return HY_EXIT_NO_PLAN;
  return HY_EXIT_SUCCESS;
}
