#include <glib/gi18n-lib.h>

#include "cli/columns.h"
#include "cli/commands.h"
#include "cli/interrupt.h"
#include "cli/job.h"
#include "cli/output.h"
#include "cli/replanning.h"
#include "io/export/json.h"
#include "io/table/matcher.h"
#include "present/figures.h"
#include "present/limit-text.h"
#include "present/moves.h"
#include "present/verdict.h"
#include "solve/night/studies.h"

static gboolean
choose_kind (const HyArguments *arguments, HyStudyKind *kind, GError **error)
{
  static const char *const names[] = {
    [HY_STUDY_FLEET] = "fleet",   [HY_STUDY_HUB] = "hub",         [HY_STUDY_PEAK] = "peak",
    [HY_STUDY_TRACKS] = "tracks", [HY_STUDY_CHANGES] = "changes", NULL
  };
  int choice = arguments->hubs != NULL      ? HY_STUDY_HUB
               : arguments->from != NULL    ? HY_STUDY_CHANGES
               : arguments->extra_cost >= 0 ? HY_STUDY_PEAK
                                            : HY_STUDY_FLEET;

  if (arguments->vary != NULL)
    choice = hy_arguments_choose ("--vary", arguments->vary, names, error);
  if (choice == HY_NONE)
    return FALSE;
  *kind = choice;
  if (*kind == HY_STUDY_HUB && arguments->hubs == NULL)
    return hy_usage_error (error, _ ("Name each candidate with --hub."));
  if (*kind != HY_STUDY_HUB && arguments->hubs != NULL)
    return hy_usage_error (error, _ ("%s does not go with %s."), "--hub", names[choice]);
  if (*kind != HY_STUDY_CHANGES && arguments->from != NULL)
    return hy_usage_error (error, _ ("%s does not go with %s."), "--from", names[choice]);
  if (*kind != HY_STUDY_PEAK && arguments->extra_cost >= 0)
    return hy_usage_error (error, _ ("%s does not go with %s."), "--extra-cost", names[choice]);
  if (*kind != HY_STUDY_FLEET && arguments->min_trains + arguments->max_trains > 0)
    return hy_usage_error (error, _ ("%s does not go with %s."),
                           arguments->min_trains > 0 ? "--min-trains" : "--max-trains",
                           names[choice]);
  return TRUE;
}

static gboolean
find_hubs (const HyArguments *arguments, const HyNetwork *network, GArray *hubs, GError **error)
{
  g_autoptr (HyMatcher) matcher = hy_matcher_new (network);

  for (char **name = arguments->hubs; name != NULL && *name != NULL; name++) {
    g_autoptr (GError) miss = NULL;
    int hub = hy_matcher_find (matcher, *name, &miss);

    if (hub == HY_NONE)
      return hy_usage_error (error, "--hub: %s", miss->message);
    g_array_append_val (hubs, hub);
  }
  return TRUE;
}

static void
add_row (HyColumns *columns, const HyStudy *study, const HyStudyPoint *point)
{
  const HyResult *result = point->result;
  const HyClaim *claims = result->claims.routes;
  const char *reason =
      claims[HY_INBOUND].reason != NULL ? claims[HY_INBOUND].reason : claims[HY_OUTBOUND].reason;
  gboolean has_cost = hy_result_cost (result) < HY_UNLIMITED;
  g_autofree char *proof = hy_result_verdict (result);

  if (study->kind == HY_STUDY_HUB)
    hy_columns_add (columns, "%s", hy_network_label (result->scenario->network, point->value));
  else
    hy_columns_add (columns, study->kind == HY_STUDY_CHANGES && has_cost ? "%d" : "", point->value);
  hy_columns_add (columns, "%d",
                  study->kind == HY_STUDY_FLEET ? point->value : hy_result_n_trains (result));
  hy_columns_add (columns, has_cost ? "%.1f" : "–",
                  hy_metres_to_km (hy_figure_value (HY_FIGURE_KM, result)));
  hy_columns_add (columns, has_cost ? "%.1f" : "–",
                  hy_metres_to_km (hy_figure_value (HY_FIGURE_COST, result)));
  hy_columns_add (columns, hy_result_is_timed (result) ? "%d" : "", result->peak_cars);
  hy_columns_add (columns, hy_result_is_timed (result) ? "%u" : "", result->violations->len);
  hy_columns_add (columns, "%s", reason != NULL ? reason : proof);
}

/* Each hub has its own farthest station. */
static void
warn_of_moving_limit (const HyStudy *study)
{
  for (guint k = 1; study->kind == HY_STUDY_HUB && k < study->points->len; k++) {
    HyRouteLimit first =
        hy_route_limit_of_result (g_array_index (study->points, HyStudyPoint, 0).result);
    HyRouteLimit other =
        hy_route_limit_of_result (g_array_index (study->points, HyStudyPoint, k).result);
    g_autofree char *move = hy_route_limit_describe_move (&first, &other);

    if (move != NULL) {
      g_print ("! %s %s\n", move, _ ("To hold it, give max-km in place of max-km-factor."));
      return;
    }
  }
}

static void
print_study (const HyStudy *study)
{
  HyColumns *columns = hy_columns_new ("lrrrrrl");
  gboolean timed = study->kind != HY_STUDY_FLEET;

  hy_columns_add_headings (
      columns, (const char *[]){ study->kind == HY_STUDY_HUB       ? _ ("Hub")
                                 : study->kind == HY_STUDY_CHANGES ? _ ("Changed trains")
                                                                   : "",
                                 _ ("Trains"), _ ("km"), _ ("Cost"), timed ? _ ("Yard peak") : "",
                                 timed ? _ ("Violations") : "", "" });
  for (guint k = 0; k < study->points->len; k++)
    add_row (columns, study, &g_array_index (study->points, HyStudyPoint, k));
  hy_columns_print_and_free (columns);
  warn_of_moving_limit (study);
}

static void
print_track_study (const HyStudy *study)
{
  HyColumns *columns = hy_columns_new ("rrrrl");
  g_autofree char *answer = hy_track_study_answer (study);

  g_print ("%s\n\n", answer);
  hy_columns_add_headings (
      columns, (const char *[]){ _ ("Yard tracks"), _ ("Cost"), _ ("Yard work"), _ ("Pulls"), "" });
  for (guint k = 0; k < study->points->len; k++) {
    const HyStudyPoint *point = &g_array_index (study->points, HyStudyPoint, k);
    const HyReplay *replay = point->result->replay;
    HyMetres cost = hy_result_cost (point->result);

    hy_columns_add (columns, "%d", point->value);
    hy_columns_add (columns, cost < HY_UNLIMITED ? "%.1f" : "–", hy_metres_to_km (cost));
    hy_columns_take (columns, replay != NULL ? hy_format_duration (replay->work) : g_strdup ("–"));
    hy_columns_add (columns, replay != NULL ? "%d" : "–", replay != NULL ? replay->pulls : 0);
    hy_columns_take (columns, hy_result_verdict (point->result));
  }
  hy_columns_print_and_free (columns);
}

static gboolean
has_sound_plan (const HyStudy *study)
{
  for (guint k = 0; k < study->points->len; k++)
    if (hy_result_is_sound (g_array_index (study->points, HyStudyPoint, k).result))
      return TRUE;
  return FALSE;
}

static HyStudy *
run_study (const HyArguments *arguments, HyStudyKind kind, GError **error)
{
  g_autoptr (HyDocument) document = hy_job_load (arguments, NULL, error);
  g_autoptr (GArray) hubs = g_array_new (FALSE, FALSE, sizeof (int));
  HyProgressLine line = hy_progress_line_start (arguments->quiet);
  HyStudyRequest request = {
    .kind = kind,
    .direction = arguments->direction,
    .fewest_trains = arguments->min_trains,
    .most_trains = arguments->max_trains,
    .extra_cost_percent = MAX (arguments->extra_cost, 0),
    .on_change = hy_progress_line_show_study,
    .data = &line,
  };
  HyStudy *study;

  if (document == NULL || !find_hubs (arguments, document->scenario->network, hubs, error) ||
      !hy_replanning_take_plan (arguments, document, error))
    return NULL;
  request.start = document->result;
  request.hubs = (const int *) hubs->data;
  request.n_hubs = (int) hubs->len;
  study = hy_study_solve (document->scenario, &request, &arguments->context, error);
  hy_progress_line_end (&line);
  if (study == NULL)
    hy_job_blame_file (arguments, error);
  return study;
}

HyExit
hy_command_study (const HyArguments *arguments, GError **error)
{
  HyExportOptions chart = arguments->picture;
  HyStudyKind kind = HY_STUDY_FLEET;
  g_autoptr (HyStudy) study = NULL;

  if (arguments->output != NULL && !hy_picture_format_for_name (arguments->output, &chart.format)) {
    hy_usage_error (error, _ ("The extension chooses the format. For “%s”, use one of: %s"),
                    "study", ".svg, .pdf, .png");
    return HY_EXIT_USAGE;
  }
  if (choose_kind (arguments, &kind, error))
    study = run_study (arguments, kind, error);
  if (study == NULL)
    return HY_EXIT_FILE;
  hy_interrupt_at_once ();
  if (arguments->output != NULL)
    hy_output_write (arguments, hy_export_study (study, &chart, error), error);
  if (arguments->json)
    hy_job_print_json (hy_study_to_json (study));
  else if (kind == HY_STUDY_TRACKS)
    print_track_study (study);
  else
    print_study (study);
  return has_sound_plan (study) ? HY_EXIT_SUCCESS : HY_EXIT_NO_PLAN;
}
