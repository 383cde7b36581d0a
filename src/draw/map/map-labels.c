/* What a station's label says, and how it looks. */
#include "draw/map/map.h"

#define MAX_NAME_WIDTH 160
#define MAX_NAME_LINES 4
#define MAX_TAGS 3
#define TAG_GAP 2.5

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

gboolean
hy_map_mark_names_train (const HyMap *map, const HyMapMark *mark)
{
  HyTag tags[MAX_TAGS];

  return list_tags (map, mark, tags) > 0;
}

gboolean
hy_map_mark_is_prominent (const HyMap *map, const HyMapMark *mark)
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
                   is_bold || hy_map_mark_is_prominent (map, label->mark) ? theme->text
                                                                          : theme->faint_text,
                   .max_width = MAX_NAME_WIDTH,
                   .max_lines = MAX_NAME_LINES,
                   .halo = hy_colour_fade (theme->land, 0.85) };

  if (is_bold)
    name.font = is_small ? HY_FONT_SMALL_BOLD : HY_FONT_BOLD;
  return name;
}

HyVector
hy_map_label_size (HyMap *map, const HyMapLabel *label)
{
  HyLabel name = name_of (map, label);
  HyTag tags[MAX_TAGS];
  int n_tags = list_tags (map, label->mark, tags);
  HyVector size = { 0, hy_font_height (name.font) };

  if (label->named) {
    HyBox box = hy_label_measure (&map->view.painter, &name);

    size = (HyVector){ hy_box_width (box), hy_box_height (box) };
  }
  for (int k = 0; k < n_tags; k++) {
    HyVector tag = hy_tag_size (&map->view.painter, &tags[k]);

    size = (HyVector){ size.x + tag.x + TAG_GAP, MAX (size.y, tag.y) };
  }
  return size;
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
