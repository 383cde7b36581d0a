#include "draw/page/page-sheet.h"

#include <glib/gi18n-lib.h>

#include "draw/view-private.h"

#define GAP 6.0
#define MAX_LINES 3

HyPageSheet
hy_page_sheet_begin (HyPainter *painter, cairo_t *cr, HyVector size, double margin)
{
  HyBox page = { 0, 0, size.x, size.y };

  hy_painter_begin (painter, cr, page);
  return (HyPageSheet){ painter, hy_box_grow (page, -margin), 1 };
}

static void
add_text (HyPageSheet *sheet, const char *text, HyFont font, HyColour colour, gboolean at_top)
{
  HyText label = { text,
                   font,
                   colour,
                   { sheet->rest.left, 0 },
                   .max_width = hy_box_width (sheet->rest) - 1,
                   .max_lines = MAX_LINES };
  HyBox box;

  if (text == NULL || *text == '\0')
    return;
  box = hy_label_measure (sheet->painter, &label);
  label.at.y = at_top ? sheet->rest.top - box.top : sheet->rest.bottom - box.bottom;
  hy_painter_begin_group (sheet->painter, at_top ? "heading" : "credit", NULL);
  hy_label_paint (sheet->painter, &label);
  hy_painter_end_group (sheet->painter);
  if (at_top)
    sheet->rest.top += hy_box_height (box) + GAP;
  else
    sheet->rest.bottom -= hy_box_height (box) + GAP;
}

void
hy_page_sheet_add_heading (HyPageSheet *sheet, const char *text, HyFont font)
{
  add_text (sheet, text, font, sheet->painter->theme->text, TRUE);
}

void
hy_page_sheet_add_subheading (HyPageSheet *sheet, const char *text)
{
  add_text (sheet, text, HY_FONT_BODY, sheet->painter->theme->faint_text, TRUE);
  sheet->rest.top += GAP;
}

void
hy_page_sheet_add_headline (HyPageSheet *sheet, const char *heading, const char *subheading)
{
  HyPageSheet beside = *sheet;

  hy_page_sheet_add_heading (sheet, heading, HY_FONT_HEADING);
  if (subheading == NULL)
    return;
  beside.rest.left += hy_text_width (sheet->painter, heading, HY_FONT_HEADING) + 2 * GAP;
  /* Onto the heading's baseline. */
  beside.rest.top += 0.8 * (hy_font_height (HY_FONT_HEADING) - hy_font_height (HY_FONT_BODY));
  if (hy_text_width (sheet->painter, subheading, HY_FONT_BODY) + 2 < hy_box_width (beside.rest))
    hy_page_sheet_add_subheading (&beside, subheading);
  else
    hy_page_sheet_add_subheading (sheet, subheading);
}

void
hy_page_sheet_warn_if_stale (HyPageSheet *sheet, gboolean is_stale)
{
  if (is_stale)
    add_text (sheet, _ ("The plan is out of date: the scenario has changed since it was made."),
              HY_FONT_BOLD, sheet->painter->theme->alarm, TRUE);
}

void
hy_page_sheet_add_footnote (HyPageSheet *sheet, const char *text)
{
  add_text (sheet, text, HY_FONT_TINY, sheet->painter->theme->faint_text, FALSE);
}

void
hy_page_sheet_add_legend (HyPageSheet *sheet, const HyLegend *legend)
{
  double width = hy_box_width (sheet->rest);

  sheet->rest.bottom -= hy_legend_height (legend, sheet->painter, width);
  hy_legend_paint (legend, sheet->painter, (HyVector){ sheet->rest.left, sheet->rest.bottom },
                   width);
  sheet->rest.bottom -= GAP;
}

char *
hy_page_sheet_describe_view (const HyScene *scene, HyViewKind kind, gboolean with_title)
{
  g_autofree char *caption = hy_view_caption (kind, scene);
  GString *text = g_string_new (caption);

  if (with_title && kind != HY_VIEW_MAP)
    g_string_printf (text, "%s · %s", hy_view_title (kind), caption);
  return g_string_free (text, FALSE);
}

void
hy_page_sheet_add_view (HyPageSheet *sheet, const HyScene *scene, HyViewKind kind,
                        const HyView *visible, gboolean with_legend, double share)
{
  g_autoptr (HyView) view = hy_view_new (kind);
  cairo_t *cr = sheet->painter->cr;
  HyBox box;

  view->page_aspect = hy_box_width (sheet->rest) / MAX (hy_box_height (sheet->rest), 1);
  hy_view_set_scene (view, scene);
  hy_view_set_size (view, hy_box_width (sheet->rest), hy_box_height (sheet->rest));
  hy_view_fit (view);
  if (visible != NULL)
    hy_view_follow (view, visible);
  if (with_legend && view->notice == NULL) {
    g_autoptr (HyLegend) legend = hy_legend_new ();

    view->class->explain (view, legend);
    hy_page_sheet_add_legend (sheet, legend);
  }
  box = sheet->rest;
  box.bottom = sheet->rest.top = box.top + share * MAX (hy_box_height (box), 1);
  hy_view_set_size (view, hy_box_width (box), hy_box_height (box));
  cairo_save (cr);
  cairo_translate (cr, box.left, box.top);
  sheet->shrink = hy_view_print (view, cr);
  cairo_restore (cr);
  if (kind == HY_VIEW_MAP && scene->map_style != HY_MAP_SCHEMATIC) {
    hy_trace_box (cr, box, 0);
    hy_painter_stroke (sheet->painter, sheet->painter->theme->border, 0.8);
  }
}
