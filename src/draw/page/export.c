#include "draw/export.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n-lib.h>

#include "draw/page/sheet.h"
#include "draw/report.h"
#include "draw/study/study.h"

#define POINTS_PER_MM (72 / 25.4)
#define PNG_PIXELS_PER_POINT (200 / 72.0)
#define PAPER_MARGIN 42.0
#define PIXEL_MARGIN 16.0

/* A picture with more or fewer pixels than these is magnified or shrunk, text and all. */
static const HyVector smallest_layout = { 640, 440 }, largest_layout = { 1600, 1100 };

typedef struct {
  HyVector size; /* in the surface's units: points, or pixels */
  double scale;  /* of those to a unit of the layout */
  double margin;
} Page;

typedef struct {
  GByteArray *bytes;
  cairo_surface_t *surface;
  cairo_t *cr;
  HyPictureFormat format;
} Output;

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

/* In points. */
static HyVector
paper_size (const HyExportOptions *options)
{
  HyVector mm = options->paper == HY_PAPER_A3 ? (HyVector){ 420, 297 } : (HyVector){ 297, 210 };

  return hy_vector_scale (options->portrait ? (HyVector){ mm.y, mm.x } : mm, POINTS_PER_MM);
}

static gboolean
choose_page (const HyExportOptions *options, Page *page, GError **error)
{
  HyVector size = { options->width, options->height };
  double shrink = MIN (size.x / smallest_layout.x, size.y / smallest_layout.y);
  double magnify = MIN (size.x / largest_layout.x, size.y / largest_layout.y);

  if (options->paper != HY_PAPER_PIXELS) {
    double density = options->format == HY_PICTURE_PNG ? PNG_PIXELS_PER_POINT : 1;

    *page = (Page){ hy_vector_scale (paper_size (options), density), HY_POINTS_PER_UNIT * density,
                    PAPER_MARGIN };
    if (options->format == HY_PICTURE_PNG)
      page->size = (HyVector){ floor (page->size.x), floor (page->size.y) };
    return TRUE;
  }
  if (MIN (size.x, size.y) < HY_EXPORT_MIN_PIXELS || MAX (size.x, size.y) > HY_EXPORT_MAX_PIXELS) {
    g_set_error (error, G_IO_ERROR, G_IO_ERROR_INVALID_ARGUMENT,
                 _ ("A picture’s width and height must be from %d to %d pixels."),
                 HY_EXPORT_MIN_PIXELS, HY_EXPORT_MAX_PIXELS);
    return FALSE;
  }
  *page = (Page){ size, shrink < 1 ? shrink : MAX (magnify, 1), PIXEL_MARGIN };
  return TRUE;
}

static cairo_status_t
append_bytes (void *bytes, const unsigned char *data, unsigned int length)
{
  g_byte_array_append (bytes, data, length);
  return CAIRO_STATUS_SUCCESS;
}

static Output
open_output (HyPictureFormat format, HyVector size, gboolean in_pixels, const char *title)
{
  Output output = { g_byte_array_new (), .format = format };
  g_autofree char *valid_title = g_utf8_make_valid (title, -1);

  if (format == HY_PICTURE_PNG) {
    output.surface = cairo_image_surface_create (CAIRO_FORMAT_RGB24, (int) size.x, (int) size.y);
  } else if (format == HY_PICTURE_SVG) {
    output.surface =
        cairo_svg_surface_create_for_stream (append_bytes, output.bytes, size.x, size.y);
    cairo_svg_surface_set_document_unit (output.surface,
                                         in_pixels ? CAIRO_SVG_UNIT_PX : CAIRO_SVG_UNIT_PT);
  } else {
    output.surface =
        cairo_pdf_surface_create_for_stream (append_bytes, output.bytes, size.x, size.y);
    cairo_pdf_surface_set_metadata (output.surface, CAIRO_PDF_METADATA_TITLE, valid_title);
    cairo_pdf_surface_set_metadata (output.surface, CAIRO_PDF_METADATA_CREATOR,
                                    "Humpyard " HY_VERSION);
  }
  output.cr = cairo_create (output.surface);
  return output;
}

static GBytes *
close_output (Output *output, GError **error)
{
  cairo_status_t status = cairo_status (output->cr);
  g_autoptr (GByteArray) bytes = output->bytes;

  cairo_destroy (output->cr);
  if (status == CAIRO_STATUS_SUCCESS && output->format == HY_PICTURE_PNG)
    status = cairo_surface_write_to_png_stream (output->surface, append_bytes, bytes);
  cairo_surface_finish (output->surface);
  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_status (output->surface);
  cairo_surface_destroy (output->surface);
  if (status == CAIRO_STATUS_SUCCESS)
    return g_byte_array_free_to_bytes (g_steal_pointer (&bytes));
  g_set_error (error, G_IO_ERROR, G_IO_ERROR_FAILED, _ ("The picture could not be drawn: %s"),
               cairo_status_to_string (status));
  return NULL;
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
} Picture;

static gboolean
has_own_title (const HyExportOptions *options, const HyScenario *scenario)
{
  return options->title != NULL || scenario->name != NULL;
}

static GBytes *
export_picture (const Picture *picture, GError **error)
{
  const HyExportOptions *options = picture->options;
  const char *title = options->title != NULL ? options->title : picture->scenario->name;
  HyPainter painter;
  HyPageSheet sheet;
  Output output;
  Page page;

  if (!choose_page (options, &page, error))
    return NULL;
  if (title == NULL)
    title = picture->name;
  output = open_output (options->format, page.size, options->paper == HY_PAPER_PIXELS, title);
  cairo_scale (output.cr, page.scale, page.scale);
  hy_painter_init (&painter);
  painter.theme = hy_theme_get (picture->dark);
  sheet = hy_page_sheet_begin (&painter, output.cr, hy_vector_scale (page.size, 1 / page.scale),
                               page.margin);
  if (*title != '\0') {
    hy_page_sheet_add_heading (&sheet, title, HY_FONT_TITLE);
    hy_page_sheet_add_subheading (&sheet, picture->subheading);
  }
  if (!picture->has_own_credit)
    hy_page_sheet_add_footnote (&sheet, picture->scenario->credit);
  picture->paint (&sheet, options, picture->data);
  hy_painter_end (&painter);
  hy_painter_clear (&painter);
  return close_output (&output, error);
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

GBytes *
hy_export_view (const HyScene *scene, HyViewKind kind, const HyExportOptions *options,
                GError **error)
{
  const char *notice = hy_view_notice (kind, scene);
  g_autofree char *subheading =
      hy_page_sheet_describe_view (scene, kind, has_own_title (options, scene->scenario));

  if (notice != NULL) {
    g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND, notice);
    return NULL;
  }
  return export_picture (&(Picture){ options, hy_view_title (kind), scene->scenario, subheading,
                                     scene->dark, kind == HY_VIEW_MAP, paint_view,
                                     &(ViewOfScene){ scene, kind } },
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
  scenario = g_array_index (study->points, HyStudyPoint, 0).plan->scenario;
  return export_picture (
      &(Picture){ options, hy_study_title (study), scenario,
                  has_own_title (options, scenario) ? hy_study_title (study) : NULL,
                  .paint = paint_study, .data = study },
      error);
}

GBytes *
hy_export_report (const HyScene *scene, const HyExportOptions *options, GError **error)
{
  HyVector size = paper_size (options);
  g_autoptr (HyReportPages) pages = hy_report_pages_new (scene, options->title, size.x, size.y);
  Output output = open_output (HY_PICTURE_PDF, size, FALSE, hy_report_pages_title (pages));

  for (int page = 0; page < hy_report_pages_count (pages); page++) {
    hy_report_pages_paint (pages, output.cr, page);
    cairo_show_page (output.cr);
  }
  return close_output (&output, error);
}
