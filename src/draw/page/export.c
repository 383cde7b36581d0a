#include "draw/export.h"

#include <glib/gi18n-lib.h>

#include "draw/page/output.h"
#include "draw/page/page-sheet.h"
#include "draw/report.h"
#include "draw/study/study.h"

gboolean
hy_picture_format_for_name (const char *name, HyPictureFormat *format)
{
  static const char *const extensions[] = {
    [HY_PICTURE_SVG] = ".svg", [HY_PICTURE_PDF] = ".pdf", [HY_PICTURE_PNG] = ".png"
  };
  const char *dot = strrchr (name, '.');

  for (gsize k = 0; dot != NULL && k < G_N_ELEMENTS (extensions); k++) {
    if (g_ascii_strcasecmp (dot, extensions[k]) == 0) {
      *format = (HyPictureFormat) k;
      return TRUE;
    }
  }
  return FALSE;
}

/* What goes on a single page. */
typedef struct {
  const HyExportOptions *options;
  const char *name; /* of the drawing */
  const HyScenario *scenario;
  const char *subheading;
  gboolean dark, has_own_credit;
  void (*paint) (HyPageSheet *sheet, const HyExportOptions *options, gconstpointer data);
  gconstpointer data;
  gboolean is_stale;
} Picture;

static gboolean
has_own_title (const HyExportOptions *options, const HyScenario *scenario)
{
  return options->title != NULL || scenario->name != NULL;
}

static char *
advise (const HyPageFormat *page, double shrink)
{
  double size = hy_font_size (HY_FONT_BODY) * page->points_per_unit * shrink;

  if (shrink >= 1 || size >= page->smallest_type)
    return NULL;
  return g_strdup_printf (
      _ ("To name every stop, the type is only %.1f pt. A larger size or a single train is easier to read."),
      size);
}

static GBytes *
export_picture (const Picture *picture, GError **error)
{
  const HyExportOptions *options = picture->options;
  const char *title = options->title != NULL ? options->title : picture->scenario->name;
  HyPainter painter;
  HyPageSheet sheet;
  HyPageOutput output;
  HyPageFormat page;

  if (!hy_page_format_choose (options, &page, error))
    return NULL;
  if (title == NULL)
    title = picture->name;
  output = hy_page_output_open (options->format, &page, title);
  cairo_scale (output.cr, page.points_per_unit, page.points_per_unit);
  hy_painter_init (&painter);
  painter.theme = hy_theme_get (picture->dark);
  sheet = hy_page_sheet_begin (&painter, output.cr,
                               hy_vector_scale (page.size, 1 / page.points_per_unit), page.margin);
  hy_page_sheet_warn_if_stale (&sheet, picture->is_stale);
  if (*title != '\0' && (page.paper == HY_PAPER_SLIDE || page.paper == HY_PAPER_SLIDE_4_3)) {
    hy_page_sheet_add_headline (&sheet, title, picture->subheading);
  } else if (*title != '\0') {
    hy_page_sheet_add_heading (&sheet, title, HY_FONT_TITLE);
    hy_page_sheet_add_subheading (&sheet, picture->subheading);
  }
  if (!picture->has_own_credit)
    hy_page_sheet_add_footnote (&sheet, picture->scenario->credit);
  picture->paint (&sheet, options, picture->data);
  if (options->advice != NULL)
    *options->advice = advise (&page, sheet.shrink);
  hy_painter_end (&painter);
  hy_painter_clear (&painter);
  return hy_page_output_close (&output, error);
}

typedef struct {
  const HyScene *scene;
  HyViewKind kind;
} ViewOfScene;

static void
paint_view (HyPageSheet *sheet, const HyExportOptions *options, gconstpointer data)
{
  const ViewOfScene *view = data;

  hy_page_sheet_add_view (sheet, view->scene, view->kind, options->visible, !options->no_legend, 1);
}

gboolean
hy_export_check_view (const HyScene *scene, HyViewKind kind, GError **error)
{
  const char *notice = hy_view_notice (kind, scene);

  if (notice != NULL)
    g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND, notice);
  return notice == NULL;
}

GBytes *
hy_export_view (const HyScene *scene, HyViewKind kind, const HyExportOptions *options,
                GError **error)
{
  g_autofree char *subheading =
      hy_page_sheet_describe_view (scene, kind, has_own_title (options, scene->scenario));

  if (!hy_export_check_view (scene, kind, error))
    return NULL;
  return export_picture (&(Picture){ options, hy_view_title (kind), scene->scenario, subheading,
                                     scene->dark, kind == HY_VIEW_MAP, paint_view,
                                     &(ViewOfScene){ scene, kind }, hy_scene_is_stale (scene) },
                         error);
}

static void
paint_study (HyPageSheet *sheet, const HyExportOptions *options, gconstpointer study)
{
  g_autoptr (HyStudyChart) chart = hy_study_chart_new ();
  cairo_t *cr = sheet->painter->cr;

  hy_study_chart_set_study (chart, study, FALSE);
  hy_study_chart_set_size (chart, hy_box_width (sheet->rest), hy_box_height (sheet->rest));
  chart->hides_legend = options->no_legend;
  cairo_save (cr);
  cairo_translate (cr, sheet->rest.left, sheet->rest.top);
  hy_study_chart_paint (chart, cr, HY_NONE, HY_NONE);
  cairo_restore (cr);
}

GBytes *
hy_export_study (const HyStudy *study, const HyExportOptions *options, GError **error)
{
  const HyScenario *scenario;

  if (study->points->len == 0) {
    g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND,
                         _ ("The study has no results yet."));
    return NULL;
  }
  scenario = g_array_index (study->points, HyStudyPoint, 0).result->scenario;
  return export_picture (
      &(Picture){ options, hy_study_title (study), scenario,
                  has_own_title (options, scenario) ? hy_study_title (study) : NULL,
                  .paint = paint_study, .data = study, .is_stale = options->is_stale },
      error);
}

GBytes *
hy_export_report (const HyScene *scene, const HyExportOptions *options, GError **error)
{
  g_autoptr (HyReportPages) pages = NULL;
  HyPageOutput output;
  HyPageFormat format;
  double scale;

  if (!hy_page_format_choose (options, &format, error))
    return NULL;
  scale = format.points_per_unit / HY_POINTS_PER_UNIT;
  pages = hy_report_pages_new (scene, options->title, format.size.x / scale, format.size.y / scale);
  output = hy_page_output_open (HY_PICTURE_PDF, &format, hy_report_pages_title (pages));
  cairo_scale (output.cr, scale, scale);
  for (int page = 0; page < hy_report_pages_count (pages); page++) {
    if (!hy_monitor_report (&options->monitor, (double) page / hy_report_pages_count (pages),
                            error)) {
      g_bytes_unref (hy_page_output_close (&output, NULL));
      return NULL;
    }
    hy_report_pages_paint (pages, output.cr, page);
    cairo_show_page (output.cr);
  }
  return hy_page_output_close (&output, error);
}
