/* Places the stations' names, the most important first, each where it covers least. */
#include "draw/map/map.h"

#define MAX_NAME_WIDTH 160
#define MAX_NAME_LINES 4
#define MAX_TAGS 3
#define TAG_GAP 2.5
#define INK_CELL 4.0
/* Plain stations are named from this zoom on, unless no station has traffic. */
#define PLAIN_ZOOM 1.9
#define PLAIN_CLEARANCE 13.0
#define MAX_PLAIN_LABELS 160

/* What a place costs, against 1 for a label that lies wholly on routes. */
#define SIDE_COST 0.02
#define LEADER_COST 0.022

static const HyVector sides[] = { { 1, 0 },   { -1, 0 }, { 1, -1 }, { 1, 1 },
                                  { -1, -1 }, { -1, 1 }, { 0, -1 }, { 0, 1 } };
static const double leader_lengths[] = { 0, 9, 17, 27, 38, 52, 68 };

typedef struct {
  HyMap *map;
  HyPainter *painter;
  int columns, rows;
  guint8 *ink;    /* the cells that routes run through */
  gboolean *done; /* by point */
} Placer;

static int
cell_of (double coordinate, double origin, int count)
{
  /* Cells move with the map, so that labels stay put while it is panned. */
  double cell = floor ((coordinate - fmod (origin, INK_CELL)) / INK_CELL);

  return (int) CLAMP (cell, 0, count - 1);
}

static void
ink_route (Placer *placer, const HyShape *line)
{
  HyVector origin = placer->map->camera.origin;
  HyBox area = hy_view_area (&placer->map->view);

  for (int k = 1; k < line->n; k++) {
    HyVector from = hy_vector_add (line->points[k - 1], origin);
    HyVector to = hy_vector_add (line->points[k], origin);
    int steps = (int) (hy_distance (from, to) / INK_CELL) + 1;

    if (!hy_box_overlaps (area, hy_box_include (hy_box_around (from, 1, 1), to)))
      continue;
    for (int s = 0; s < steps; s++) {
      HyVector at = hy_vector_mix (from, to, (double) s / steps);

      if (hy_box_contains (area, at))
        placer->ink[cell_of (at.y, origin.y, placer->rows) * placer->columns +
                    cell_of (at.x, origin.x, placer->columns)] = 1;
    }
  }
}

/* One line across a label hides about this share of it, whatever its length. */
static double
ink_under (const Placer *placer, HyBox box)
{
  const double cells_of_a_label = 30;
  HyVector origin = placer->map->camera.origin;
  int left = cell_of (box.left, origin.x, placer->columns);
  int right = cell_of (box.right, origin.x, placer->columns);
  int bottom = cell_of (box.bottom, origin.y, placer->rows), count = 0;

  for (int row = cell_of (box.top, origin.y, placer->rows); row <= bottom; row++)
    for (int column = left; column <= right; column++)
      count += placer->ink[row * placer->columns + column];
  return count / cells_of_a_label;
}

/* The trains whose far end is at the mark. Returns their number. */
static int
list_tags (const HyMap *map, const HyMapMark *mark, HyTag tags[MAX_TAGS])
{
  const HyScene *scene = &map->view.scene;
  int n = 0;

  for (guint k = 0; mark != NULL && k < mark->stops->len && n < MAX_TAGS; k++) {
    HyPick pick = g_array_index (mark->stops, HyPick, k);
    int last = (int) hy_plan_train (scene->plan, pick.index)->stops->len - 1;

    if (pick.stop != (hy_plan_train_direction (scene->plan, pick.index) == HY_INBOUND ? 0 : last))
      continue;
    tags[n] = hy_tag_for_train (scene, pick.index);
    tags[n].changed = map->changed[pick.index];
    tags[n].colour = hy_colour_blend (tags[n].colour, map->view.painter.theme->land,
                                      hy_map_train_opacity (map, pick.index));
    n++;
  }
  return n;
}

static gboolean
is_prominent (const HyMap *map, const HyMapMark *mark)
{
  const HyFocus *selected = &map->view.selected;

  if (mark == NULL)
    return FALSE;
  if (!selected->lights_trains && !map->view.scene.one_train)
    return mark->cars > 0;
  for (guint k = 0; k < mark->stops->len; k++)
    if (!selected->lights_trains ||
        selected->trains[g_array_index (mark->stops, HyPick, k).index] == HY_LIT)
      return TRUE;
  return FALSE;
}

static HyLabel
name_of (const HyMap *map, const HyMapLabel *label)
{
  const HyView *view = &map->view;
  const HyTheme *theme = view->painter.theme;
  gboolean is_small = map->unit < 0.9;
  gboolean is_bold = label->point == view->scene.scenario->hub ||
                     label->point == hy_pick_point (&view->scene, view->selected.pick);
  HyLabel name = { hy_network_label (view->scene.scenario->network, label->point),
                   is_small || label->mark == NULL ? HY_FONT_SMALL : HY_FONT_BODY,
                   is_bold || is_prominent (map, label->mark) ? theme->text : theme->faint_text,
                   .max_width = MAX_NAME_WIDTH,
                   .max_lines = MAX_NAME_LINES,
                   .halo = hy_colour_fade (theme->land, 0.85) };

  if (is_bold)
    name.font = is_small ? HY_FONT_SMALL_BOLD : HY_FONT_BOLD;
  return name;
}

static HyVector
label_size (const Placer *placer, const HyMapLabel *label)
{
  HyLabel name = name_of (placer->map, label);
  HyTag tags[MAX_TAGS];
  int n_tags = list_tags (placer->map, label->mark, tags);
  HyVector size = { 0, hy_font_height (name.font) };

  if (label->named) {
    HyBox box = hy_label_measure (placer->painter, &name);

    size = (HyVector){ hy_box_width (box), hy_box_height (box) };
  }
  for (int k = 0; k < n_tags; k++) {
    HyVector tag = hy_tag_size (placer->painter, &tags[k]);

    size = (HyVector){ size.x + tag.x + TAG_GAP, MAX (size.y, tag.y) };
  }
  return size;
}

static HyBox
box_beside (HyVector anchor, HyVector side, double distance, HyVector size)
{
  HyVector near = hy_vector_scale (hy_heading ((HyVector){ 0 }, side), distance);

  /* A corner must clear the square that the mark takes. */
  if (side.x != 0 && side.y != 0)
    near.x = side.x * MAX (fabs (near.x), MIN (distance, 12));
  return hy_box_around (
      (HyVector){ anchor.x + near.x + side.x * size.x / 2,
                  anchor.y + near.y + side.y * size.y * (side.x != 0 ? 0.3 : 0.5) },
      size.x / 2, size.y / 2);
}

/* Checks or takes the space along a leader line. */
static gboolean
follow_leader (Placer *placer, const HyMapLabel *label, gboolean take)
{
  const double step = 3, skipped = 6;
  HyVector from = label->leader_start, to = hy_box_clamp (label->box, from);
  double length = hy_distance (from, to);

  for (int k = 0; skipped + k * step < length; k++) {
    HyBox dot = hy_box_around (hy_vector_mix (from, to, (skipped + k * step) / length), 0.5, 0.5);

    if (take)
      hy_label_space_take (placer->painter->space, dot);
    else if (!hy_label_space_is_free (placer->painter->space, dot))
      return FALSE;
  }
  return TRUE;
}

static gboolean
place (Placer *placer, HyMapLabel label, HyVector anchor, double radius, gboolean is_plain)
{
  HyVector size = label_size (placer, &label);
  HyMapLabel best = label;
  double least = INFINITY;

  for (gsize l = 0; size.x > 0 && l < (is_plain ? 1 : G_N_ELEMENTS (leader_lengths)); l++) {
    for (gsize s = 0; s < G_N_ELEMENTS (sides); s++) {
      double cost = LEADER_COST * leader_lengths[l] + SIDE_COST * (double) s;

      label.box = box_beside (anchor, sides[s], radius + 3.2 + leader_lengths[l], size);
      if (cost >= least ||
          !hy_label_space_is_free (placer->painter->space, hy_box_grow (label.box, 1.2)))
        continue;
      label.has_leader = l > 0;
      label.leader_start = hy_vector_add (
          anchor, hy_vector_scale (hy_heading (anchor, hy_box_clamp (label.box, anchor)), radius));
      cost += ink_under (placer, label.box);
      if (cost < least && (!label.has_leader || follow_leader (placer, &label, FALSE))) {
        least = cost;
        best = label;
      }
    }
  }
  if (least == INFINITY)
    return FALSE;
  hy_label_space_take (placer->painter->space, hy_box_grow (best.box, is_plain ? 4 : 0.5));
  if (best.has_leader)
    follow_leader (placer, &best, TRUE);
  g_array_append_val (placer->map->labels, best);
  return TRUE;
}

static double
radius_of (const HyMap *map, int point, const HyMapMark *mark)
{
  if (point == map->view.scene.scenario->hub)
    return HY_HUB_RADIUS;
  return mark != NULL ? mark->radius + 0.5 : 2;
}

static void
place_important (Placer *placer, int point, const HyMapMark *mark)
{
  const HyMap *map = placer->map;
  HyMapLabel label = { point, mark, .named = TRUE };
  HyVector anchor;

  if (point == HY_NONE || placer->done[point])
    return;
  placer->done[point] = TRUE;
  anchor = mark != NULL ? hy_vector_add (mark->at, map->camera.origin)
                        : hy_camera_pixel (&map->camera, map->ground->points[point]);
  if (!hy_box_contains (hy_view_area (&map->view), anchor) ||
      place (placer, label, anchor, radius_of (map, point, mark), FALSE))
    return;
  label.named = FALSE;
  place (placer, label, anchor, radius_of (map, point, mark), FALSE);
}

/* First the prominent stations that name a train, then the other prominent ones, then the rest. */
static void
place_marks (Placer *placer)
{
  const HyMap *map = placer->map;

  for (int round = 0; round < 3; round++) {
    for (guint k = 0; k < map->marks->len; k++) {
      const HyMapMark *mark = &g_array_index (map->marks, HyMapMark, k);
      HyTag tags[MAX_TAGS];

      if (round == 2 || (is_prominent (map, mark) && (round == 1 || list_tags (map, mark, tags))))
        place_important (placer, mark->point, mark);
    }
  }
}

static void
place_plain_points (Placer *placer)
{
  const HyMap *map = placer->map;
  const HyNetwork *network = map->view.scene.scenario->network;
  guint limit = map->labels->len + MAX_PLAIN_LABELS;

  for (int k = 0; k < hy_network_n_points (network) && map->labels->len < limit; k++) {
    int point = map->ground->by_rank[k];
    HyVector anchor = hy_camera_pixel (&map->camera, map->ground->points[point]);
    gboolean has_dot = hy_ground_shows_point (map->ground, point, map->scale);
    double clearance = has_dot && map->ground->spacing * map->scale > 60 ? 2 : PLAIN_CLEARANCE;

    if (placer->done[point] || (map->marks->len > 0 && !has_dot && map->camera.zoom < PLAIN_ZOOM) ||
        (!hy_network_point (network, point)->is_station && (!has_dot || clearance > 2)) ||
        !hy_label_space_is_free (placer->painter->space,
                                 hy_box_around (anchor, 2 * clearance, clearance)))
      continue;
    if (place (placer, (HyMapLabel){ point, .named = TRUE }, anchor, 2, TRUE))
      hy_label_space_take (placer->painter->space, hy_box_around (anchor, 2, 2));
  }
}

static void
take_symbols (HyMap *map)
{
  HyLabelSpace *space = map->view.painter.space;
  int hub = map->view.scene.scenario->hub;

  hy_label_space_take (space, map->view.covered);
  if (hub != HY_NONE)
    hy_label_space_take (space,
                         hy_box_around (hy_camera_pixel (&map->camera, map->ground->points[hub]),
                                        HY_HUB_RADIUS, HY_HUB_RADIUS));
  for (guint k = 0; k < map->marks->len; k++) {
    const HyMapMark *mark = &g_array_index (map->marks, HyMapMark, k);

    hy_label_space_take (space, hy_box_around (hy_vector_add (mark->at, map->camera.origin),
                                               mark->radius, mark->radius));
  }
  for (guint k = 0; k < map->ground->closed_tracks->len; k++) {
    HyVector sign = hy_shape_middle (map->ground->closed_tracks->pdata[k]);

    hy_label_space_take (space, hy_box_around (hy_camera_pixel (&map->camera, sign), 5, 5));
  }
}

void
hy_map_place_labels (HyMap *map)
{
  HyView *view = &map->view;
  const HyScenario *scenario = view->scene.scenario;
  int n_points = hy_network_n_points (scenario->network);
  int columns = (int) (view->width / INK_CELL) + 2, rows = (int) (view->height / INK_CELL) + 2;
  int selected = hy_pick_point (&view->scene, view->selected.pick);
  g_autofree guint8 *ink = g_new0 (guint8, columns * rows);
  g_autofree gboolean *done = g_new0 (gboolean, n_points + 1);
  Placer placer = { map, &view->painter, columns, rows, ink, done };

  g_clear_pointer (&map->labels, g_array_unref);
  map->labels = g_array_new (FALSE, FALSE, sizeof (HyMapLabel));
  map->labels_origin = map->camera.origin;
  map->labels_size = map->camera.size;
  map->labels_covered = view->covered;
  for (guint r = 0; map->routes != NULL && r < map->routes->routes->len; r++)
    ink_route (&placer, hy_map_routes_at (map->routes, r)->line);
  take_symbols (map);
  place_important (&placer, scenario->hub, NULL);
  place_important (&placer, selected, hy_map_find_mark (map, selected));
  place_marks (&placer);
  if (map->marks->len < 10 || map->routes == NULL || map->camera.zoom >= PLAIN_ZOOM)
    place_plain_points (&placer);
}

static void
paint_label (HyMap *map, const HyMapLabel *label)
{
  HyPainter *painter = &map->view.painter;
  HyLabel name = name_of (map, label);
  HyTag tags[MAX_TAGS];
  int n_tags = list_tags (map, label->mark, tags);

  if (label->has_leader) {
    hy_trace_line (painter->cr, label->leader_start,
                   hy_box_clamp (label->box, label->leader_start));
    hy_painter_stroke (painter, hy_colour_fade (name.colour, 0.85), 0.8);
  } else if (label->mark == NULL && label->point != map->view.scene.scenario->hub) {
    /* At this zoom the point may have no dot of its own. */
    hy_symbol_paint (painter, HY_SYMBOL_STATION,
                     hy_camera_pixel (&map->camera, map->ground->points[label->point]),
                     painter->theme->faint_text);
  }
  name.at = (HyVector){ label->box.left, hy_box_centre (label->box).y };
  for (int k = 0; k < n_tags; k++) {
    hy_tag_paint (painter, &tags[k], name.at);
    name.at.x += hy_tag_size (painter, &tags[k]).x + TAG_GAP;
  }
  if (label->named) {
    name.at.y -= hy_box_centre (hy_label_measure (painter, &name)).y - name.at.y;
    hy_label_paint (painter, &name);
  }
}

void
hy_map_paint_labels (HyMap *map)
{
  for (guint k = 0; k < map->labels->len; k++)
    paint_label (map, &g_array_index (map->labels, HyMapLabel, k));
}
