/* Places the stations' names, the most important first, each where it covers least. */
#include "draw/map/map.h"

#define RIVAL_RANGE 24.0
#define RIVAL_MARGIN 2.5
#define RIVAL_GAP 7.0
/* As a share of the view's height. */
#define LONGEST_LEADER 0.115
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

static HyBox
box_beside (HyVector anchor, HyVector side, double distance, HyVector size)
{
  HyVector near = hy_vector_scale (hy_heading ((HyVector){ 0 }, side), distance);

  /* A corner must clear the square that the mark takes. */
  if (side.x != 0 && side.y != 0)
    near = (HyVector){ side.x * MAX (fabs (near.x), MIN (distance, 13) - 1.4),
                       near.y - side.y * MIN (0.2 * size.y, 3) };
  return hy_box_around ((HyVector){ anchor.x + near.x + side.x * size.x / 2,
                                    anchor.y + near.y + side.y * size.y / 2 },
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

static double
gap_between (HyBox box, HyVector centre, double radius)
{
  return hy_distance (centre, hy_box_clamp (box, centre)) - radius;
}

/* To the nearest symbol of another station. */
static double
gap_to_rivals (const HyMap *map, const HyMapLabel *label)
{
  HyBox box = hy_box_move (label->box, hy_vector_scale (map->camera.origin, -1));
  int hub = map->view.scene.scenario->hub;
  double least = INFINITY;

  if (hub != HY_NONE && hub != label->point)
    least =
        gap_between (box, hy_vector_scale (map->ground->points[hub], map->scale), HY_HUB_RADIUS);
  for (guint k = 0; k < map->marks->len; k++) {
    const HyMapMark *mark = &g_array_index (map->marks, HyMapMark, k);

    if (mark != label->mark && hy_box_contains (hy_box_grow (box, RIVAL_RANGE), mark->at))
      least = fmin (least, gap_between (box, mark->at, mark->radius));
  }
  return least;
}

/* A label must be plainly nearest to its own station, or else have a leader and touch no other. */
static gboolean
is_unambiguous (Placer *placer, const HyMapLabel *label, double own_gap)
{
  if (!label->has_leader)
    return gap_to_rivals (placer->map, label) > own_gap + RIVAL_MARGIN;
  return gap_to_rivals (placer->map, label) > RIVAL_GAP && follow_leader (placer, label, FALSE);
}

static gboolean
place (Placer *placer, HyMapLabel label, HyVector anchor, double radius, gboolean is_plain)
{
  HyVector size = hy_map_label_size (placer->map, &label);
  HyMapLabel best = label;
  double longest = is_plain ? 0 : LONGEST_LEADER * placer->map->view.height;
  double least = INFINITY;

  for (gsize l = 0; size.x > 0 && l < G_N_ELEMENTS (leader_lengths) && leader_lengths[l] <= longest;
       l++) {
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
      if (cost < least &&
          is_unambiguous (placer, &label, gap_between (label.box, anchor, radius))) {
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

      if (round == 2 || (hy_map_mark_is_prominent (map, mark) &&
                         (round == 1 || hy_map_mark_names_train (map, mark))))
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
  for (guint r = 0; map->routes != NULL && r < map->routes->routes->len; r++)
    ink_route (&placer, hy_map_routes_at (map->routes, r)->line);
  take_symbols (map);
  place_important (&placer, scenario->hub, NULL);
  place_important (&placer, selected, hy_map_find_mark (map, selected));
  place_marks (&placer);
  if (map->marks->len < 10 || map->routes == NULL || map->camera.zoom >= PLAIN_ZOOM)
    place_plain_points (&placer);
}
