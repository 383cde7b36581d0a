#include "draw/report.h"

#include <glib/gi18n-lib.h>

#include "draw/chart/order.h"
#include "draw/page/page-sheet.h"
#include "draw/page/report-text.h"

#define MARGIN 48.0
#define FOOTER_HEIGHT 22.0
/* Of the page that the graph shares with the profile. */
#define GRAPH_SHARE 0.6
#define COLUMN_GAP 28.0
/* With few trains, a chart on an upright page is no higher than this share of its width. */
#define FEW_TRAINS 40
#define TALLEST_CHART 1.1

typedef enum {
  PAGE_SUMMARY, /* index: a page of the flow */
  PAGE_MAP,     /* index: a direction */
  PAGE_ORDER,   /* index: whether it is that of least cut-width */
  PAGE_BOTH_ORDERS,
  PAGE_GANTT,
  PAGE_TIMETABLES, /* index: a page of the flow */
  PAGE_TRACKS,
  PAGE_MOVES, /* index: a page of the flow */
} PageKind;

typedef struct {
  PageKind kind;
  int index;
} Page;

struct HyReportPages {
  HyScene scene;
  char *title;
  char *imprint; /* when it was made, and by what */
  HyVector size;
  HyPainter painter;
  HyFlow *summary, *timetables, *moves;
  GArray *pages; /* Page */
};

static void
add_pages (HyReportPages *pages, PageKind kind, int first, int end)
{
  for (Page page = { kind, first }; page.index < end; page.index++)
    g_array_append_val (pages->pages, page);
}

static void
add_title (const HyReportPages *pages, HyPageSheet *sheet)
{
  const HyScene *scene = &pages->scene;

  hy_page_sheet_add_heading (sheet, pages->title, HY_FONT_TITLE);
  hy_page_sheet_add_subheading (sheet, scene->scenario->credit);
  if (scene->result == NULL)
    hy_page_sheet_add_heading (sheet, _ ("There is no plan yet."), HY_FONT_BOLD);
  sheet->rest.top += 8;
}

static HyPageSheet
begin_sheet (HyReportPages *pages, cairo_t *cr)
{
  HyPageSheet sheet = hy_page_sheet_begin (&pages->painter, cr, pages->size, MARGIN);

  sheet.rest.bottom -= FOOTER_HEIGHT;
  hy_page_sheet_warn_if_stale (&sheet, hy_scene_is_stale (&pages->scene));
  return sheet;
}

/* Paints the title once in vain, to learn what room it leaves. */
static void
create_flows (HyReportPages *pages)
{
  cairo_surface_t *nowhere = cairo_image_surface_create (CAIRO_FORMAT_A8, 1, 1);
  cairo_t *cr = cairo_create (nowhere);
  HyPageSheet sheet = begin_sheet (pages, cr);
  HyVector room = { hy_box_width (sheet.rest), hy_box_height (sheet.rest) };
  double top = sheet.rest.top;

  add_title (pages, &sheet);
  hy_painter_end (&pages->painter);
  cairo_destroy (cr);
  cairo_surface_destroy (nowhere);
  pages->summary = hy_flow_new (&pages->painter, room, sheet.rest.top - top);
  pages->timetables = hy_flow_new (&pages->painter, room, 0);
  pages->moves = hy_flow_new (&pages->painter, room, 0);
}

static void
add_orders (HyReportPages *pages)
{
  const HyResult *result = pages->scene.result;

  if (!hy_order_has_both (result))
    add_pages (pages, PAGE_ORDER, FALSE, TRUE);
  else if (pages->size.x > pages->size.y && hy_result_n_trains (result) <= FEW_TRAINS)
    add_pages (pages, PAGE_BOTH_ORDERS, 0, 1);
  else
    add_pages (pages, PAGE_ORDER, FALSE, TRUE + 1);
}

static void
add_drawings (HyReportPages *pages)
{
  const HyScene *scene = &pages->scene;
  guint before = pages->pages->len;

  if (hy_view_notice (HY_VIEW_MAP, scene) == NULL) {
    for (int d = 0; scene->result != NULL && d < HY_N_DIRECTIONS; d++)
      if (hy_plan_count_trains (scene->result->plan, d) > 0)
        add_pages (pages, PAGE_MAP, d, d + 1);
    if (pages->pages->len == before)
      add_pages (pages, PAGE_MAP, HY_INBOUND, HY_INBOUND + 1);
  }
  if (scene->result != NULL && hy_view_notice (HY_VIEW_GRAPH, scene) == NULL)
    add_orders (pages);
  if (hy_view_notice (HY_VIEW_GANTT, scene) == NULL)
    add_pages (pages, PAGE_GANTT, 0, 1);
}

/* SOURCE_DATE_EPOCH stands in for the clock, so that a report can be made again exactly. */
static char *
make_imprint (void)
{
  const char *epoch = g_getenv ("SOURCE_DATE_EPOCH");
  g_autoptr (GDateTime) time = NULL;
  g_autofree char *date = NULL;
  gint64 seconds;

  if (epoch != NULL && g_ascii_string_to_signed (epoch, 10, 0, G_MAXUINT32, &seconds, NULL))
    time = g_date_time_new_from_unix_utc (seconds);
  else
    time = g_date_time_new_now_local ();
  date = g_date_time_format (time, "%F %R");
  return g_strdup_printf ("%s · Humpyard %s", date, HY_VERSION);
}

HyReportPages *
hy_report_pages_new (const HyScene *scene, const char *title, double width, double height)
{
  HyReportPages *pages = g_new0 (HyReportPages, 1);

  /* The whole night on white paper, whatever the screen shows. */
  hy_scene_assign (&pages->scene, &(HyScene){ scene->scenario, scene->result, scene->compared,

                                              .map_style = scene->map_style });
  if (title == NULL)
    title = scene->scenario->name != NULL ? scene->scenario->name : _ ("Plan for the night");
  pages->title = g_strdup (title);
  pages->imprint = make_imprint ();
  pages->size = hy_vector_scale ((HyVector){ width, height }, 1 / HY_POINTS_PER_UNIT);
  pages->pages = g_array_new (FALSE, FALSE, sizeof (Page));
  hy_painter_init (&pages->painter);
  create_flows (pages);
  hy_report_write_summary (pages->summary, &pages->scene);
  if (scene->result != NULL)
    hy_report_write_timetables (pages->timetables, &pages->scene);
  add_pages (pages, PAGE_SUMMARY, 0, hy_flow_n_pages (pages->summary));
  add_drawings (pages);
  add_pages (pages, PAGE_TIMETABLES, 0, hy_flow_n_pages (pages->timetables));
  if (hy_view_notice (HY_VIEW_YARD, scene) == NULL) {
    hy_report_write_moves (pages->moves, &pages->scene);
    add_pages (pages, PAGE_TRACKS, 0, 1);
    add_pages (pages, PAGE_MOVES, 0, hy_flow_n_pages (pages->moves));
  }
  return pages;
}

void
hy_report_pages_free (HyReportPages *pages)
{
  hy_flow_free (pages->summary);
  hy_flow_free (pages->timetables);
  hy_flow_free (pages->moves);
  hy_painter_clear (&pages->painter);
  hy_scene_assign (&pages->scene, NULL);
  g_array_unref (pages->pages);
  g_free (pages->title);
  g_free (pages->imprint);
  g_free (pages);
}

const char *
hy_report_pages_title (const HyReportPages *pages)
{
  return pages->title;
}

int
hy_report_pages_count (const HyReportPages *pages)
{
  return (int) pages->pages->len;
}

static void
paint_footer (HyReportPages *pages, int page)
{
  HyPainter *painter = &pages->painter;
  g_autofree char *number =
      g_strdup_printf (_ ("Page %d of %d"), page + 1, hy_report_pages_count (pages));
  g_autofree char *text = g_strjoin (" · ", pages->imprint, number, NULL);
  HyText label = { text,
                   HY_FONT_SMALL,
                   painter->theme->faint_text,
                   { pages->size.x - MARGIN, pages->size.y - MARGIN },
                   HY_ALIGN_RIGHT };

  hy_label_paint (painter, &label);
  label.max_width = MAX (hy_label_measure (painter, &label).left - 2 * MARGIN, 1);
  label.text = pages->title;
  label.at.x = MARGIN;
  label.align = HY_ALIGN_LEFT;
  hy_label_paint (painter, &label);
}

static void
add_view_heading (HyPageSheet *sheet, const HyScene *scene, HyViewKind kind, const char *heading)
{
  g_autofree char *description = hy_page_sheet_describe_view (scene, kind, FALSE);

  hy_page_sheet_add_heading (sheet, heading, HY_FONT_HEADING);
  hy_page_sheet_add_subheading (sheet, description);
  if (kind != HY_VIEW_MAP && hy_result_n_trains (scene->result) <= FEW_TRAINS)
    sheet->rest.bottom =
        MIN (sheet->rest.bottom, sheet->rest.top + TALLEST_CHART * hy_box_width (sheet->rest));
}

static const char *
map_heading (const HyScene *scene)
{
  if (scene->result == NULL || hy_plan_count_trains (scene->result->plan, scene->direction) == 0)
    return hy_view_title (HY_VIEW_MAP);
  return scene->direction == HY_INBOUND ? _ ("Inbound routes") : _ ("Outbound routes");
}

static void
paint_order (HyPageSheet sheet, HyScene scene, gboolean cut_width_order)
{
  scene.cut_width_order = cut_width_order;
  add_view_heading (&sheet, &scene, HY_VIEW_GRAPH, hy_view_title (HY_VIEW_GRAPH));
  hy_page_sheet_add_view (&sheet, &scene, HY_VIEW_GRAPH, NULL, TRUE, GRAPH_SHARE);
  hy_page_sheet_add_heading (&sheet, hy_view_title (HY_VIEW_PROFILE), HY_FONT_BOLD);
  hy_page_sheet_add_view (&sheet, &scene, HY_VIEW_PROFILE, NULL, FALSE, 1);
}

static void
paint_both_orders (const HyPageSheet *sheet, HyScene scene)
{
  HyPageSheet left = *sheet, right = *sheet;

  left.rest.right = hy_box_centre (sheet->rest).x - COLUMN_GAP / 2;
  right.rest.left = left.rest.right + COLUMN_GAP;
  paint_order (left, scene, FALSE);
  paint_order (right, scene, TRUE);
}

static void
paint_contents (HyReportPages *pages, HyPageSheet *sheet, Page page)
{
  HyVector corner = { sheet->rest.left, sheet->rest.top };
  HyScene scene = pages->scene;

  switch (page.kind) {
  case PAGE_SUMMARY:
    if (page.index == 0)
      add_title (pages, sheet);
    hy_flow_paint (pages->summary, page.index, corner);
    break;
  case PAGE_MAP:
    scene.direction = (HyDirection) page.index;
    add_view_heading (sheet, &scene, HY_VIEW_MAP, map_heading (&scene));
    hy_page_sheet_add_view (sheet, &scene, HY_VIEW_MAP, NULL, TRUE, 1);
    break;
  case PAGE_ORDER:
    paint_order (*sheet, scene, page.index);
    break;
  case PAGE_BOTH_ORDERS:
    paint_both_orders (sheet, scene);
    break;
  case PAGE_GANTT:
    add_view_heading (sheet, &scene, HY_VIEW_GANTT, hy_view_title (HY_VIEW_GANTT));
    hy_page_sheet_add_view (sheet, &scene, HY_VIEW_GANTT, NULL, TRUE, 1);
    break;
  case PAGE_TRACKS:
    add_view_heading (sheet, &scene, HY_VIEW_YARD, hy_view_title (HY_VIEW_YARD));
    hy_page_sheet_add_view (sheet, &scene, HY_VIEW_YARD, NULL, TRUE, 1);
    break;
  case PAGE_MOVES:
    hy_flow_paint (pages->moves, page.index, corner);
    break;
  case PAGE_TIMETABLES:
    hy_flow_paint (pages->timetables, page.index, corner);
    break;
  }
}

void
hy_report_pages_paint (HyReportPages *pages, cairo_t *cr, int page)
{
  HyPageSheet sheet;

  g_return_if_fail (page >= 0 && page < hy_report_pages_count (pages));

  cairo_save (cr);
  cairo_scale (cr, HY_POINTS_PER_UNIT, HY_POINTS_PER_UNIT);
  sheet = begin_sheet (pages, cr);
  paint_contents (pages, &sheet, g_array_index (pages->pages, Page, page));
  paint_footer (pages, page);
  hy_painter_end (&pages->painter);
  cairo_restore (cr);
}
