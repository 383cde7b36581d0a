/* Lets callers link until the painters are in place: draws nothing and refuses exports. */
#include "draw/export.h"
#include "draw/report.h"
#include "draw/study-chart.h"

HyView *
hy_view_new (HyViewKind kind)
{
  return g_malloc0 (1);
}

void
hy_view_free (HyView *view)
{
  g_free (view);
}

void
hy_view_set_scene (HyView *view, const HyScene *scene)
{
}

void
hy_view_set_size (HyView *view, double width, double height)
{
}

void
hy_view_set_pixel_scale (HyView *view, double scale)
{
}

void
hy_view_set_covered (HyView *view, double x, double y, double width, double height)
{
}

void
hy_view_paint (HyView *view, cairo_t *cr, HyPick selected, HyPick hovered)
{
}

HyPick
hy_view_pick (HyView *view, double x, double y)
{
  return (HyPick){ 0 };
}

HyPick
hy_view_step (HyView *view, HyPick from, int step)
{
  return (HyPick){ 0 };
}

gboolean
hy_view_locate (HyView *view, HyPick pick, double *x, double *y)
{
  return FALSE;
}

void
hy_view_reveal (HyView *view, HyPick pick)
{
}

void
hy_view_pan (HyView *view, double dx, double dy)
{
}

void
hy_view_zoom (HyView *view, double factor, double x, double y)
{
}

void
hy_view_fit (HyView *view)
{
}

void
hy_view_follow (HyView *view, const HyView *leader)
{
}

HyPosition
hy_view_map_position (HyView *map, double x, double y)
{
  return (HyPosition){ 0 };
}

void
hy_view_map_pixel (HyView *map, HyPosition position, double *x, double *y)
{
}

int
hy_view_graph_arrival_after (HyView *graph, double x)
{
  return HY_NONE;
}

int
hy_view_stop_slot (HyView *view, int train, double x, double y)
{
  return HY_NONE;
}

const char *
hy_view_title (HyViewKind kind)
{
  return "";
}

char *
hy_view_caption (HyViewKind kind, const HyScene *scene)
{
  return g_strdup ("");
}

HyStudyChart *
hy_study_chart_new (void)
{
  return g_malloc0 (1);
}

void
hy_study_chart_free (HyStudyChart *chart)
{
  g_free (chart);
}

void
hy_study_chart_set_study (HyStudyChart *chart, const HyStudy *study, gboolean dark)
{
}

void
hy_study_chart_set_size (HyStudyChart *chart, double width, double height)
{
}

void
hy_study_chart_paint (HyStudyChart *chart, cairo_t *cr, int selected, int hovered)
{
}

int
hy_study_chart_pick (HyStudyChart *chart, double x, double y)
{
  return HY_NONE;
}

int
hy_study_chart_step (HyStudyChart *chart, int from, int step)
{
  return HY_NONE;
}

gboolean
hy_study_chart_locate (HyStudyChart *chart, int point, double *x, double *y)
{
  return FALSE;
}

const char *
hy_study_title (const HyStudy *study)
{
  return "";
}

char *
hy_study_describe_point (const HyStudy *study, int point)
{
  return g_strdup ("");
}

HyReportPages *
hy_report_pages_new (const HyScene *scene, const char *title, double width, double height)
{
  return g_malloc0 (1);
}

void
hy_report_pages_free (HyReportPages *pages)
{
  g_free (pages);
}

int
hy_report_pages_count (const HyReportPages *pages)
{
  return HY_NONE;
}

void
hy_report_pages_paint (HyReportPages *pages, cairo_t *cr, int page)
{
}

gboolean
hy_picture_format_for_name (const char *name, HyPictureFormat *format)
{
  return FALSE;
}

GBytes *
hy_export_view (const HyScene *scene, HyViewKind kind, const HyExportOptions *options,
                GError **error)
{
  g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_NOT_SUPPORTED, "Not available");
  return 0;
}

GBytes *
hy_export_study (const HyStudy *study, const HyExportOptions *options, GError **error)
{
  g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_NOT_SUPPORTED, "Not available");
  return 0;
}

GBytes *
hy_export_report (const HyScene *scene, const HyExportOptions *options, GError **error)
{
  g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_NOT_SUPPORTED, "Not available");
  return 0;
}

gboolean
hy_export_save (GBytes *contents, GFile *file, GError **error)
{
  g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_NOT_SUPPORTED, "Not available");
  return 0;
}

char *
hy_pick_describe (const HyScene *scene, HyPick pick)
{
  return g_strdup ("");
}

HyColour
hy_train_colour (const HyPlan *plan, int train, gboolean dark)
{
  return (HyColour){ 0 };
}
