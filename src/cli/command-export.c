#include <glib/gi18n-lib.h>
#include <string.h>

#include "cli/commands.h"
#include "cli/interrupt.h"
#include "cli/job.h"
#include "cli/output.h"
#include "cli/print-plan.h"
#include "io/export/csv.h"
#include "io/export/geojson.h"
#include "io/mip/compact-model.h"

/* The drawn views come first, with their HyViewKind. */
typedef enum {
  SUBJECT_TIMETABLE = HY_N_VIEW_KINDS,
  SUBJECT_CARS,
  SUBJECT_MOVES,
  SUBJECT_ENGINES,
  SUBJECT_REPORT,
  SUBJECT_MODEL,
  N_SUBJECTS,
} Subject;

static const char *const subject_names[N_SUBJECTS + 1] = {
  [HY_VIEW_MAP] = "map",         [HY_VIEW_GRAPH] = "graph",         [HY_VIEW_PROFILE] = "profile",
  [HY_VIEW_GANTT] = "gantt",     [SUBJECT_TIMETABLE] = "timetable", [SUBJECT_CARS] = "cars",
  [SUBJECT_REPORT] = "report",   [SUBJECT_MODEL] = "model",         [HY_VIEW_YARD] = "yard",
  [HY_VIEW_DIAGRAM] = "diagram", [SUBJECT_MOVES] = "moves",         [SUBJECT_ENGINES] = "engines",
};

static const char *const subject_extensions[N_SUBJECTS][5] = {
  [HY_VIEW_MAP] = { ".svg", ".pdf", ".png", ".geojson" },
  [HY_VIEW_GRAPH] = { ".svg", ".pdf", ".png" },
  [HY_VIEW_PROFILE] = { ".svg", ".pdf", ".png" },
  [HY_VIEW_GANTT] = { ".svg", ".pdf", ".png" },
  [HY_VIEW_YARD] = { ".svg", ".pdf", ".png" },
  [HY_VIEW_DIAGRAM] = { ".svg", ".pdf", ".png" },
  [SUBJECT_MOVES] = { ".csv" },
  [SUBJECT_TIMETABLE] = { ".csv" },
  [SUBJECT_CARS] = { ".csv" },
  [SUBJECT_ENGINES] = { ".csv" },
  [SUBJECT_REPORT] = { ".pdf" },
  [SUBJECT_MODEL] = { ".lp" },
};

/* By --view; without it, the first that the extension fits. HY_NONE with an error. */
static int
choose_subject (const HyArguments *arguments, GError **error)
{
  const char *dot = strrchr (arguments->output, '.');
  g_autofree char *extension = g_ascii_strdown (dot != NULL ? dot : "", -1);
  g_autofree char *fitting = NULL;
  int subject = HY_VIEW_MAP;

  if (arguments->view != NULL) {
    subject = hy_arguments_choose ("--view", arguments->view, subject_names, error);
  } else {
    for (int s = N_SUBJECTS - 1; s >= 0; s--)
      subject = g_strv_contains (subject_extensions[s], extension) ? s : subject;
  }
  if (subject == HY_NONE || g_strv_contains (subject_extensions[subject], extension))
    return subject;
  fitting = g_strjoinv (", ", (char **) subject_extensions[subject]);
  hy_usage_error (error, _ ("The extension chooses the format. For “%s”, use one of: %s"),
                  subject_names[subject], fitting);
  return HY_NONE;
}

static gboolean
needs_solving (const HyArguments *arguments, const HyDocument *document, int subject)
{
  const HyResult *result = document->result;

  /* A bare network has a map too. */
  if (subject == HY_VIEW_MAP &&
      (document->scenario->hub == HY_NONE || document->scenario->shipments->len == 0))
    return FALSE;
  if (result == NULL || hy_document_plan_is_stale (document) || arguments->sequential ||
      arguments->extra_cost >= 0)
    return TRUE;
  if (subject == HY_VIEW_MAP)
    return !hy_status_has_solution (result->claims.routes[arguments->direction].status);
  return !hy_result_is_timed (result) || !hy_status_has_solution (result->claims.sequence.status);
}

static gboolean
compose_scene (const HyArguments *arguments, HyDocument *document, int subject, HyScene *scene,
               GError **error)
{
  *scene = (HyScene){ .direction = arguments->direction,
                      .cut_width_order = arguments->cut_width_order,
                      .dark = arguments->dark,
                      .map_style = arguments->map_style };
  if (arguments->compare != NULL &&
      !hy_job_find_variant (document, arguments->compare, &scene->compared, error))
    return FALSE;
  if (arguments->variant != NULL) {
    if (!hy_job_find_variant (document, arguments->variant, &scene->result, error))
      return FALSE;
  } else {
    if (needs_solving (arguments, document, subject) &&
        !hy_job_solve (arguments, document, hy_job_night_goal (arguments), NULL, error))
      return FALSE;
    scene->result = hy_document_plan_is_stale (document) ? NULL : document->result;
  }
  scene->scenario = scene->result != NULL ? scene->result->scenario : document->scenario;
  if (arguments->train == NULL)
    return TRUE;
  scene->one_train = TRUE;
  scene->train =
      scene->result != NULL ? hy_plan_find_train (scene->result->plan, arguments->train) : HY_NONE;
  if (scene->train == HY_NONE)
    return hy_usage_error (error, _ ("The plan has no train “%s”."), arguments->train);
  scene->direction = hy_result_train (scene->result, scene->train)->direction;
  return TRUE;
}

static GBytes *
render_picture (const HyScene *scene, HyViewKind kind, HyExportOptions options, GError **error)
{
  g_autofree char *advice = NULL;
  GBytes *picture;

  options.advice = &advice;
  picture = hy_export_view (scene, kind, &options, error);
  if (advice != NULL)
    g_printerr ("%s\n", advice);
  return picture;
}

static GBytes *
render (const HyArguments *arguments, const HyScene *scene, int subject, GError **error)
{
  HyCsvDialect dialect = arguments->semicolon ? HY_CSV_SEMICOLON : HY_CSV_COMMA;
  HyExportOptions options = arguments->picture;

  if (subject == SUBJECT_TIMETABLE)
    return hy_timetable_to_csv (scene->result, dialect);
  if (subject == SUBJECT_CARS)
    return hy_car_list_to_csv (scene->result, dialect);
  if (subject == SUBJECT_MOVES)
    return hy_export_check_view (scene, HY_VIEW_YARD, error)
               ? hy_moves_to_csv (scene->result, dialect)
               : NULL;
  if (subject == SUBJECT_ENGINES)
    return hy_engines_to_csv (scene->result, dialect, error);
  if (subject == SUBJECT_REPORT)
    return hy_export_report (scene, &options, error);
  hy_picture_format_for_name (arguments->output, &options.format);
  return render_picture (scene, subject, options, error);
}

static gboolean
write_subject (const HyArguments *arguments, HyScene *scene, int subject, GError **error)
{
  HyPictureFormat format;

  hy_interrupt_at_once ();
  if (subject != HY_VIEW_MAP || hy_picture_format_for_name (arguments->output, &format))
    return hy_output_write (arguments, render (arguments, scene, subject, error), error);
  return hy_geojson_check (scene->scenario, error)
             ? hy_output_stream (arguments, hy_geojson_write, scene, error)
             : hy_job_blame_file (arguments, error);
}

HyExit
hy_command_export (const HyArguments *arguments, GError **error)
{
  int subject = choose_subject (arguments, error);
  g_autoptr (HyDocument) document =
      subject != HY_NONE ? hy_job_load (arguments, NULL, error) : NULL;
  HyScene scene;

  if (document == NULL)
    return HY_EXIT_FILE;
  hy_job_fix_fleet (arguments, document, subject != SUBJECT_MODEL);
  if (subject == SUBJECT_MODEL) {
    GBytes *model = hy_compact_model_new (document->scenario, arguments->direction, error);

    return hy_output_write (arguments, model, error) ? HY_EXIT_SUCCESS : HY_EXIT_FILE;
  }
  if (!compose_scene (arguments, document, subject, &scene, error))
    return HY_EXIT_FILE;
  if (scene.result != NULL && hy_job_explain_missing_routes (scene.result))
    return HY_EXIT_NO_PLAN;
  if (!write_subject (arguments, &scene, subject, error))
    return HY_EXIT_FILE;
  if (scene.result == NULL || hy_result_is_sound (scene.result))
    return HY_EXIT_SUCCESS;
  hy_print_violations (scene.result, g_printerr);
  return HY_EXIT_NO_PLAN;
}
