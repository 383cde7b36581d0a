/* Which trains the map shows, and their lines and stations at the current scale. */
#include "draw/map/map.h"

/* In pixels at the usual size of the view. */
#define USUAL_SIZE 560.0
#define LANE_PITCH 3.1
#define WIDEST_BUNDLE 20.0
#define IDLE_RADIUS 2.3
#define LEAST_RADIUS 2.4
#define MOST_RADIUS 7.0

/* A train picked in another view shows even if it runs in the other direction. */
static gboolean
shows_train (const HyView *view, int train)
{
  const HyScene *scene = &view->scene;
  HyPickKind picked = view->selected.pick.kind;

  if (hy_plan_train (scene->plan, train)->stops->len == 0)
    return FALSE;
  if (scene->one_train)
    return train == scene->train;
  return hy_plan_train_direction (scene->plan, train) == scene->direction ||
         (view->selected.trains[train] == HY_LIT && picked != HY_PICK_POINT &&
          picked != HY_PICK_TRACK);
}

static GArray *
list_shown_trains (const HyView *view)
{
  const HyPlan *plan = view->scene.plan;
  GArray *trains = g_array_new (FALSE, FALSE, sizeof (int));

  if (plan == NULL || plan->scenario->network->surface != view->scene.scenario->network->surface)
    return trains;
  for (int t = 0; t < hy_plan_n_trains (plan); t++)
    if (shows_train (view, t))
      g_array_append_val (trains, t);
  return trains;
}

static void
forget_scale (HyMap *map)
{
  g_clear_pointer (&map->labels, g_array_unref);
  g_clear_pointer (&map->marks, g_array_unref);
  g_clear_pointer (&map->routes, hy_map_routes_free);
  map->view.layer.valid = FALSE;
}

void
hy_map_forget_layout (HyMap *map)
{
  forget_scale (map);
  g_clear_pointer (&map->lanes, hy_lanes_free);
  g_clear_pointer (&map->trains, g_array_unref);
  g_clear_pointer (&map->changed, g_free);
}

static void
update_trains (HyMap *map)
{
  const HyScene *scene = &map->view.scene;
  g_autoptr (GArray) trains = list_shown_trains (&map->view);

  if (map->trains != NULL && map->trains->len == trains->len &&
      (trains->len == 0 ||
       memcmp (map->trains->data, trains->data, sizeof (int) * trains->len) == 0))
    return;
  hy_map_forget_layout (map);
  map->trains = g_steal_pointer (&trains);
  if (map->trains->len == 0)
    return;
  map->lanes = hy_lanes_new (scene->plan, map->trains);
  map->changed = g_new0 (gboolean, hy_plan_n_trains (scene->plan));
  for (guint k = 0; scene->compared != NULL && k < map->trains->len; k++) {
    int train = g_array_index (map->trains, int, k);

    map->changed[train] = hy_route_differs (scene->plan, train, scene->compared);
  }
}

static void
clear_mark (gpointer data)
{
  g_array_unref (((HyMapMark *) data)->stops);
}

/* `numbers` maps a point to its mark's index + 1. */
static HyMapMark *
ensure_mark (HyMap *map, int *numbers, int point)
{
  if (numbers[point] == 0) {
    HyMapMark mark = { point, hy_vector_scale (map->ground->points[point], map->scale),
                       .cars = map->ground->cars[map->view.scene.direction][point],
                       .stops = g_array_new (FALSE, FALSE, sizeof (HyPick)) };

    numbers[point] = (int) g_array_append_val (map->marks, mark)->len;
  }
  return &g_array_index (map->marks, HyMapMark, numbers[point] - 1);
}

static void
mark_stops (HyMap *map, int *numbers, const HyMapRoute *route)
{
  const HyScene *scene = &map->view.scene;
  const HyTrain *train = hy_plan_train (scene->plan, route->train);

  for (int k = 0; k < (int) train->stops->len; k++) {
    int point = hy_scene_point_of_plan (scene, hy_train_stop (train, k)->station);
    HyMapMark *mark;

    if (point == HY_NONE || point == scene->scenario->hub)
      continue;
    mark = ensure_mark (map, numbers, point);
    hy_picks_add (mark->stops, HY_PICK_STOP, route->train, k);
    mark->cars = MAX (mark->cars, hy_train_stop (train, k)->cars);
    /* Under an older plan the station may have moved, and stays where it is now. */
    if (scene->plan->scenario == scene->scenario)
      mark->at = hy_vector_mix (mark->at, route->stops[k], 1.0 / mark->stops->len);
  }
}

static int
compare_marks (gconstpointer first, gconstpointer second)
{
  return ((const HyMapMark *) second)->cars - ((const HyMapMark *) first)->cars;
}

/* Pushes a mark out from under the hub's symbol, which is painted over everything. */
static void
clear_hub (const HyMap *map, HyMapMark *mark)
{
  HyVector hub = hy_vector_scale (map->ground->points[map->view.scene.scenario->hub], map->scale);
  double least = HY_HUB_RADIUS + mark->radius / 2;

  if (hy_distance (hub, mark->at) < least)
    mark->at = hy_vector_add (hub, hy_vector_scale (hy_heading (hub, mark->at), least));
}

static void
build_marks (HyMap *map)
{
  const HyGround *ground = map->ground;
  const HyScenario *scenario = map->view.scene.scenario;
  int n = hy_network_n_points (scenario->network);
  g_autofree int *numbers = g_new0 (int, n + 1);

  map->marks = g_array_new (FALSE, FALSE, sizeof (HyMapMark));
  g_array_set_clear_func (map->marks, clear_mark);
  for (int p = 0; p < n; p++)
    if (p != scenario->hub && (ground->cars[HY_INBOUND][p] > 0 || ground->cars[HY_OUTBOUND][p] > 0))
      ensure_mark (map, numbers, p);
  for (guint r = 0; map->routes != NULL && r < map->routes->routes->len; r++)
    mark_stops (map, numbers, hy_map_routes_at (map->routes, r));
  g_array_sort (map->marks, compare_marks);
  for (guint k = 0; k < map->marks->len; k++) {
    HyMapMark *mark = &g_array_index (map->marks, HyMapMark, k);
    double share = sqrt (MIN ((double) mark->cars / ground->most_cars, 1));

    /* Beside a single train, a station that it passes must not look like a stop. */
    if (map->view.scene.one_train && mark->stops->len == 0)
      mark->cars = 0;
    mark->radius = map->unit * (mark->cars > 0 ? LEAST_RADIUS + (MOST_RADIUS - LEAST_RADIUS) * share
                                               : IDLE_RADIUS);
    if (scenario->hub != HY_NONE)
      clear_hub (map, mark);
  }
}

void
hy_map_lay_out (HyMap *map)
{
  const HyView *view = &map->view;
  HyCamera *camera = &map->camera;
  double unit;

  hy_camera_aim (camera, (HyVector){ view->width, view->height }, view->painter.pixel_scale);
  update_trains (map);
  unit = CLAMP (sqrt (MIN (view->width, view->height) * camera->zoom / USUAL_SIZE), 0.72, 1.25);
  if (map->marks != NULL && G_APPROX_VALUE (map->scale, camera->scale, 1e-9 * camera->scale) &&
      G_APPROX_VALUE (map->unit, unit, 1e-6))
    return;
  forget_scale (map);
  map->scale = camera->scale;
  map->unit = unit;
  if (map->lanes != NULL)
    map->routes = hy_map_routes_new (view->scene.plan, map->lanes, map->scale, LANE_PITCH * unit,
                                     WIDEST_BUNDLE * unit * CLAMP (sqrt (camera->zoom), 1, 4));
  build_marks (map);
}

const HyMapMark *
hy_map_find_mark (const HyMap *map, int point)
{
  for (guint k = 0; k < map->marks->len; k++)
    if (g_array_index (map->marks, HyMapMark, k).point == point)
      return &g_array_index (map->marks, HyMapMark, k);
  return NULL;
}

HyVector
hy_map_point_position (const HyMap *map, int point)
{
  const HyMapMark *mark = hy_map_find_mark (map, point);

  return mark != NULL ? mark->at : hy_vector_scale (map->ground->points[point], map->scale);
}
