#include "draw/map/map.h"

#define MARGIN 10.0
#define SHORTEST_BAR 40.0
#define MAX_CREDIT_LINES 6

/* Returns where it ends. */
static double
paint_scale_bar (HyMap *map)
{
  HyPainter *painter = &map->view.painter;
  HyPosition centre = hy_unproject (map->surface, hy_box_centre (map->camera.window));
  /* Mercator stretches with the latitude, so the bar is true in the middle of the view. */
  double per_km = map->scale / (map->surface == HY_GLOBE ? cos (centre.y * G_PI / 180) : 1);
  double km = hy_round_step (SHORTEST_BAR / per_km);
  double y = hy_painter_sharp (painter, map->view.height - MARGIN), right = MARGIN + km * per_km;
  g_autofree char *text = g_strdup_printf ("%g km", km);
  HyLabel label = { text,
                    HY_FONT_SMALL,
                    painter->theme->text,
                    { (MARGIN + right) / 2, y - 9 },
                    HY_ALIGN_CENTRE,
                    .halo = hy_colour_fade (painter->theme->land, 0.7) };

  hy_label_place (painter, &label);
  cairo_move_to (painter->cr, MARGIN, y - 4);
  cairo_line_to (painter->cr, MARGIN, y);
  cairo_line_to (painter->cr, right, y);
  cairo_line_to (painter->cr, right, y - 4);
  hy_painter_stroke (painter, painter->theme->text, 1);
  hy_label_space_take (painter->space, (HyBox){ 0, y - 6, right + 2, map->view.height });
  return right;
}

static char *
join_credits (const HyMap *map)
{
  const char *own = map->view.scene.scenario->credit;

  if (map->ground->basemap == NULL)
    return g_strdup (own);
  if (own == NULL || *own == '\0')
    return g_strdup (HY_BASEMAP_CREDIT);
  return g_strconcat (own, " · ", HY_BASEMAP_CREDIT, NULL);
}

void
hy_map_paint_margin (HyMap *map)
{
  HyPainter *painter = &map->view.painter;
  double left = paint_scale_bar (map) + 2 * MARGIN;
  g_autofree char *credit = join_credits (map);
  HyLabel label = { credit,
                    HY_FONT_TINY,
                    painter->theme->faint_text,
                    { map->view.width - MARGIN / 2, 0 },
                    HY_ALIGN_RIGHT,
                    .max_width = MAX (map->view.width - left, 1),
                    .max_lines = MAX_CREDIT_LINES };
  HyBox box;

  if (credit == NULL || *credit == '\0')
    return;
  label.at.y = map->view.height - 3 - hy_label_measure (painter, &label).bottom;
  box = hy_label_measure (painter, &label);
  hy_trace_box (painter->cr, (HyBox){ box.left - 5, box.top - 2, box.right + 9, box.bottom + 7 },
                4);
  hy_painter_fill (painter, hy_colour_fade (painter->theme->land, 0.75));
  hy_label_place (painter, &label);
  hy_label_space_take (painter->space, hy_box_grow (box, 3));
}
