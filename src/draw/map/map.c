/* The map as a view: its caption and its camera. */
#include "draw/map/map.h"

#include <glib/gi18n-lib.h>

#include "present/shown.h"

static const char *
map_notice (const HyScene *scene)
{
  return scene->scenario->yard != NULL ? _ ("A yard file has no network, so there is no map.")
                                       : NULL;
}

static char *
describe_train (const HyResult *result, int number)
{
  const HyTrain *train = hy_result_train (result, number);
  g_autofree char *km = hy_format_km (hy_shown_train_km (result, number));
  int cars = hy_result_run (result, number)->load.cars;
  GString *text = g_string_new (NULL);

  g_string_printf (text,
                   hy_result_train (result, number)->direction == HY_INBOUND
                       ? _ ("Inbound train %s")
                       : _ ("Outbound train %s"),
                   hy_train_label (train));
  g_string_append (text, " · ");
  g_string_append_printf (text, ngettext ("%d car", "%d cars", cars), cars);
  g_string_append_printf (text, " · %s", km);
  return g_string_free (text, FALSE);
}

static char *
map_caption (const HyScene *scene)
{
  int n = scene->result != NULL ? hy_plan_count_trains (scene->result->plan, scene->direction) : 0;
  g_autofree char *km = NULL;

  if (scene->one_train && scene->result != NULL &&
      hy_pick_exists (scene, (HyPick){ HY_PICK_TRAIN, scene->train }))
    return describe_train (scene->result, scene->train);
  if (n == 0)
    return g_strdup (_ ("Network"));
  km = hy_format_km (hy_shown_direction_km (scene->result, scene->direction));
  return g_strdup_printf (scene->direction == HY_INBOUND
                              ? ngettext ("%d inbound train, %s", "%d inbound trains, %s", n)
                              : ngettext ("%d outbound train, %s", "%d outbound trains, %s", n),
                          n, km);
}

static HyBox
whole_extent (HyMap *map)
{
  const HyScene *scene = &map->view.scene;
  const HyGround *ground = map->ground;
  HyBox box = HY_EMPTY_BOX;

  if (map->schematic != NULL)
    return map->schematic->extent;
  if (scene->one_train) {
    const HyNetwork *network = scene->result->scenario->network;
    const GArray *path = hy_result_run (scene->result, scene->train)->path;

    for (guint k = 0; k < path->len; k++)
      box = hy_box_include (
          box, hy_project (network->surface,
                           hy_network_point (network, g_array_index (path, int, k))->position));
    if (path->len > 0)
      return hy_box_grow (box, 0.12 * MAX (hy_box_width (box), hy_box_height (box)));
  }
  if (ground->basemap != NULL)
    return hy_basemap_round_out (ground->basemap, ground->extent);
  return ground->extent;
}

static HyBox
schematic_extent (const HyMap *map)
{
  return map->schematic != NULL ? map->schematic->extent : (HyBox){ 0 };
}

/* A camera means nothing in another schematic, or in none. */
static gboolean
is_same_world (HyBox extent, HyBox other)
{
  return hy_box_encloses (extent, other) && hy_box_encloses (other, extent);
}

static void
map_fit (HyView *view)
{
  HyMap *map = (HyMap *) view;

  if (map->ground == NULL)
    return;
  map->surface = view->scene.scenario->network->surface;
  map->fitted_schematic = schematic_extent (map);
  hy_camera_fit (&map->camera, whole_extent (map));
  map->camera.is_snug = map->schematic != NULL;
}

static void
map_update (HyView *view)
{
  HyMap *map = (HyMap *) view;
  const HyNetwork *network = view->scene.scenario->network;
  gboolean was_empty =
      map->ground == NULL || hy_network_n_points (map->ground->scenario->network) == 0;

  if (map->ground == NULL || map->ground->scenario != view->scene.scenario) {
    g_clear_pointer (&map->ground, hy_ground_free);
    map->ground = hy_ground_new (view->scene.scenario);
  }
  hy_map_update_trains (map);
  /* The first station that a user places must stay under the pointer. */
  if (map->surface != network->surface ||
      !is_same_world (map->fitted_schematic, schematic_extent (map)) ||
      (was_empty && hy_network_n_points (network) > 1))
    map_fit (view);
}

static void
map_clear (HyView *view)
{
  HyMap *map = (HyMap *) view;

  hy_map_forget_layout (map);
  map->dragged_offset = (HyLabelOffset){ 0 };
  /* The ground outlives a change of plan. */
  if (view->scene.scenario == NULL)
    g_clear_pointer (&map->ground, hy_ground_free);
}

static HyCamera *
aimed_camera (HyView *view)
{
  HyCamera *camera = &((HyMap *) view)->camera;

  hy_camera_aim (camera, (HyVector){ view->width, view->height }, view->painter.pixel_scale);
  return camera;
}

static void
map_pan (HyView *view, HyVector by)
{
  hy_camera_pan (aimed_camera (view), by);
}

static void
map_zoom (HyView *view, double factor, HyVector about)
{
  hy_camera_zoom (aimed_camera (view), factor, about);
}

static void
map_follow (HyView *view, const HyView *leader)
{
  HyCamera *camera = &((HyMap *) view)->camera;

  if (!is_same_world (((HyMap *) view)->fitted_schematic,
                      ((const HyMap *) leader)->fitted_schematic))
    return;
  *camera = ((const HyMap *) leader)->camera;
  if (camera->fitted)
    return;
  /* The leader sees more than its window if it was resized since it last moved. */
  hy_camera_aim (camera, (HyVector){ leader->width, leader->height }, 0);
  hy_camera_pan (camera, (HyVector){ 0 });
}

HyPosition
hy_view_map_position (HyView *map, double x, double y)
{
  g_return_val_if_fail (map->kind == HY_VIEW_MAP, (HyPosition){ 0 });

  return hy_unproject (((HyMap *) map)->surface,
                       hy_camera_world (aimed_camera (map), (HyVector){ x, y }));
}

void
hy_view_map_pixel (HyView *map, HyPosition position, double *x, double *y)
{
  HyVector pixel;

  g_return_if_fail (map->kind == HY_VIEW_MAP);

  pixel = hy_camera_pixel (aimed_camera (map), hy_project (((HyMap *) map)->surface, position));
  *x = pixel.x;
  *y = pixel.y;
}

const HyViewClass hy_map_class = {
  .size = sizeof (HyMap),
  .notice = map_notice,
  .caption = map_caption,
  .update = map_update,
  .clear = map_clear,
  .paint = hy_map_paint,
  .print = hy_map_print,
  .explain = hy_map_explain,
  .pick = hy_map_pick,
  .list = hy_map_list,
  .locate = hy_map_locate,
  .stop_slot = hy_map_stop_slot,
  .pan = map_pan,
  .zoom = map_zoom,
  .fit = map_fit,
  .follow = map_follow,
};
