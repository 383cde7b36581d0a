#include "app/session/exports.h"

#include <glib/gi18n-lib.h>

#include "io/export/csv.h"
#include "io/export/geojson.h"
#include "io/save.h"

const HyExportKind *
hy_export_kind_find (const char *name)
{
  static const HyExportKind kinds[] = {
    { "map", "svg", HY_EXPORT_PICTURE, HY_VIEW_MAP },
    { "graph", "svg", HY_EXPORT_PICTURE, HY_VIEW_GRAPH },
    { "profile", "svg", HY_EXPORT_PICTURE, HY_VIEW_PROFILE },
    { "gantt", "svg", HY_EXPORT_PICTURE, HY_VIEW_GANTT },
    { "yard", "svg", HY_EXPORT_PICTURE, HY_VIEW_YARD },
    { "diagram", "svg", HY_EXPORT_PICTURE, HY_VIEW_DIAGRAM },
    { "moves", "csv", HY_EXPORT_MOVES },
    { "report", "pdf", HY_EXPORT_REPORT },
    { "timetable", "csv", HY_EXPORT_TIMETABLE },
    { "cars", "csv", HY_EXPORT_CARS },
    { "engines", "csv", HY_EXPORT_ENGINES },
    { "geojson", "geojson", HY_EXPORT_GEOJSON },
  };

  for (gsize k = 0; k < G_N_ELEMENTS (kinds); k++)
    if (g_str_equal (kinds[k].name, name))
      return &kinds[k];
  return NULL;
}

static GBytes *
render (const HyExportKind *kind, const HyScene *scene, const HyExportOptions *options,
        GError **error)
{
  const HyResult *result = scene->result;

  switch (kind->content) {
  case HY_EXPORT_PICTURE:
    return hy_export_view (scene, kind->view, options, error);
  case HY_EXPORT_REPORT:
    return hy_export_report (scene, options, error);
  case HY_EXPORT_ENGINES:
    return hy_engines_to_csv (result, hy_csv_dialect_for_locale (), error);
  case HY_EXPORT_MOVES:
    return hy_export_check_view (scene, HY_VIEW_YARD, error)
               ? hy_moves_to_csv (result, hy_csv_dialect_for_locale ())
               : NULL;
  default:
    break;
  }
  if (result == NULL) {
    g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND, _ ("Solve the night first."));
    return NULL;
  }
  return kind->content == HY_EXPORT_CARS
             ? hy_car_list_to_csv (result, hy_csv_dialect_for_locale ())
             : hy_timetable_to_csv (result, hy_csv_dialect_for_locale ());
}

gboolean
hy_export_to_file (const HyExportKind *kind, const HyScene *scene, const HyExportOptions *options,
                   GFile *file, GError **error)
{
  g_autofree char *name = g_file_get_basename (file);
  g_autoptr (GBytes) bytes = NULL;
  HyExportOptions named = *options;
  HyScene light = *scene;

  if (name == NULL || !hy_picture_format_for_name (name, &named.format))
    named.format = options->format;
  light.dark = FALSE;
  if (kind->content == HY_EXPORT_GEOJSON)
    return hy_save_stream (file, hy_geojson_write, &light, NULL, error);
  bytes = render (kind, &light, &named, error);
  if (bytes != NULL && hy_scene_is_stale (scene) && g_str_equal (kind->extension, "csv"))
    bytes = hy_csv_mark_stale (bytes, hy_csv_dialect_for_locale ());
  return bytes != NULL && hy_save_bytes (bytes, file, options->monitor.cancellable, error);
}
