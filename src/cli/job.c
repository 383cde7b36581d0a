#include "cli/job.h"

#include <glib/gi18n-lib.h>
#include <stdio.h>

#include "present/limit-text.h"

HyLoadOptions
hy_job_load_options (const HyArguments *arguments, HyProgressLine *line)
{
  return (HyLoadOptions){
    .exact_distances = arguments->exact_distances,
    .hub = arguments->hub,
    .cancellable = arguments->context.cancellable,
    .progress = hy_progress_line_show_reading,
    .progress_data = line,
  };
}

HyDocument *
hy_job_load (const HyArguments *arguments, HyReport **report, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (arguments->files[0]);
  g_autoptr (HyReport) warnings = NULL;
  HyProgressLine line = hy_progress_line_start (arguments->quiet);
  HyLoadOptions options = hy_job_load_options (arguments, &line);
  HyDocument *document =
      hy_document_load (file, &options, report != NULL ? report : &warnings, error);

  hy_progress_line_end (&line);
  for (guint k = 0; warnings != NULL && k < warnings->notes->len; k++)
    if (hy_report_note (warnings, k)->kind != HY_NOTE_INFO)
      g_printerr ("%s\n", hy_report_note (warnings, k)->message);
  return document;
}

gboolean
hy_job_find_variant (const HyDocument *document, const char *name, HyResult **result,
                     GError **error)
{
  for (guint k = 0; k < document->variants->len; k++) {
    const HyVariant *variant = &g_array_index (document->variants, HyVariant, k);

    if (g_str_equal (variant->name, name)) {
      *result = variant->result;
      return TRUE;
    }
  }
  return hy_usage_error (error, _ ("The file has no variant “%s”."), name);
}

void
hy_job_fix_fleet (const HyArguments *arguments, HyDocument *document, gboolean both)
{
  g_autoptr (HyScenario) scenario = NULL;

  if (arguments->trains == 0)
    return;
  scenario = hy_scenario_copy (document->scenario);
  for (HyDirection d = 0; d < HY_N_DIRECTIONS; d++)
    if (both || d == arguments->direction)
      scenario->train_rules.fleet[d] = arguments->trains;
  hy_document_set_scenario (document, scenario);
}

HyGoal
hy_job_night_goal (const HyArguments *arguments)
{
  return arguments->sequential ? HY_GOAL_SEQUENTIAL : HY_GOAL_NIGHT;
}

static void
warn_of_moved_limit (const HyDocument *document)
{
  HyRouteLimit limit = hy_route_limit_of_result (document->result);
  g_autofree char *move = hy_route_limit_describe_move (&document->earlier_limit, &limit);

  if (move != NULL)
    g_printerr ("%s %s\n", move, _ ("To hold it, give max-km in place of max-km-factor."));
}

gboolean
hy_job_solve (const HyArguments *arguments, HyDocument *document, HyGoal goal, HyChanges **changes,
              GError **error)
{
  HyProgressLine line = hy_progress_line_start (arguments->quiet);
  HyNightRequest request = {
    .goal = goal,
    .direction = arguments->direction,
    .lower_peak = arguments->extra_cost >= 0,
    .extra_cost_percent = MAX (arguments->extra_cost, 0),
    .start = document->booked != NULL ? document->booked : document->result,
    .ignore_pins = arguments->ignore_pins,
    .fewest_changes = arguments->fewest_changes || document->booked != NULL,
    .keeps_inbound = document->booked != NULL,
    .changes = changes,
    .on_progress = hy_progress_line_show_solving,
    .on_trace = arguments->trace ? hy_progress_line_trace : NULL,
    .data = &line,
  };
  g_autoptr (HyResult) result =
      hy_night_solve (document->scenario, &request, &arguments->context, error);

  hy_progress_line_end (&line);
  if (result == NULL)
    return hy_job_blame_file (arguments, error);
  hy_document_set_result (document, result);
  warn_of_moved_limit (document);
  return TRUE;
}

gboolean
hy_job_explain_missing_routes (const HyResult *result)
{
  for (HyDirection d = 0; d < HY_N_DIRECTIONS; d++) {
    const HyClaim *claim = &result->claims.routes[d];

    if (!hy_status_has_failed (claim->status))
      continue;
    if (claim->reason != NULL)
      g_printerr ("%s\n", claim->reason);
    g_printerr ("%s\n", _ ("There is no plan, so no file was written."));
    return TRUE;
  }
  return FALSE;
}

gboolean
hy_job_blame_file (const HyArguments *arguments, GError **error)
{
  g_autofree char *name = g_filename_display_name (arguments->files[0]);

  g_prefix_error (error, "%s: ", name);
  return FALSE;
}

void
hy_job_print_json (char *json)
{
  fputs (json, stdout);
  g_free (json);
}
