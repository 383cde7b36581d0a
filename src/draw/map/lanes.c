#include "draw/map/lanes.h"

#include "draw/map/chains.h"

/* One pass of one route. */
typedef struct {
  GArray *passes;
  int index;
  int train;
} Cursor;

static guint
hash_link (gconstpointer data)
{
  const HyMapLink *link = data;

  return (guint) MIN (link->from, link->to) * 7919 + (guint) MAX (link->from, link->to);
}

static gboolean
links_equal (gconstpointer first, gconstpointer second)
{
  const HyMapLink *a = first, *b = second;

  return a->track == b->track &&
         ((a->from == b->from && a->to == b->to) || (a->from == b->to && a->to == b->from));
}

static HyMapLink
link_of_train (const HyTrain *train, int step)
{
  return (HyMapLink){ g_array_index (train->path, int, step),
                      g_array_index (train->path, int, step + 1),
                      g_array_index (train->tracks, int, step) };
}

/* Links point away from the hub where they can, so that lanes are ordered the same way all along
 * a line. `numbers` maps a link to its index + 1. */
static void
collect_links (const HyPlan *plan, int number, GArray *links, GHashTable *numbers)
{
  const HyTrain *train = hy_plan_train (plan, number);
  gboolean inbound = hy_plan_train_direction (plan, number) == HY_INBOUND;
  int n = (int) train->tracks->len;

  for (int k = 0; k < n; k++) {
    HyMapLink link = link_of_train (train, inbound ? n - 1 - k : k);

    if (inbound)
      link = (HyMapLink){ link.to, link.from, link.track };
    if (g_hash_table_contains (numbers, &link))
      continue;
    g_array_append_val (links, link);
    g_hash_table_insert (numbers, g_memdup2 (&link, sizeof link), GUINT_TO_POINTER (links->len));
  }
}

static void
add_route (HyLanes *lanes, const HyPlan *plan, int number, const GArray *links, GHashTable *numbers,
           GArray **cursors)
{
  const HyTrain *train = hy_plan_train (plan, number);
  HyLaneRoute route = { number, g_array_new (FALSE, FALSE, sizeof (HyPass)) };
  HyPass last = { 0 };

  for (int k = 0; k < (int) train->tracks->len; k++) {
    HyMapLink step = link_of_train (train, k);
    const HyMapLink *link = &g_array_index (
        links, HyMapLink, GPOINTER_TO_UINT (g_hash_table_lookup (numbers, &step)) - 1);
    HyPass pass = { lanes->corridors->pdata[link->chain],
                    (link->from != step.from) != link->reversed, k };
    Cursor cursor = { route.passes, (int) route.passes->len, number };

    if (pass.corridor == last.corridor && pass.reversed == last.reversed)
      continue;
    g_array_append_val (route.passes, pass);
    g_array_append_val (cursors[link->chain], cursor);
    last = pass;
  }
  g_array_append_val (lanes->routes, route);
}

static const HyPass *
pass_at (const Cursor *cursor, int index)
{
  return index >= 0 && index < (int) cursor->passes->len
             ? &g_array_index (cursor->passes, HyPass, index)
             : NULL;
}

/* From one end of a corridor into it. A chord is steadier than the first track of a station. */
static HyVector
heading_into (const HyShape *corridor, gboolean from_last)
{
  int last = corridor->n - 1, middle = corridor->n / 2;

  return hy_heading (corridor->points[from_last ? last : 0],
                     corridor->points[from_last ? last - middle : middle]);
}

/* How far a route turns to the right after pass `index`, when it is walked by `step`. One that
 * ends there counts as turning farthest, which puts it on the outside. */
static double
turn_after (const Cursor *cursor, int index, int step)
{
  const HyPass *pass = pass_at (cursor, index), *next = pass_at (cursor, index + step);
  HyVector back, ahead;

  if (next == NULL)
    return 2 * G_PI;
  if (next->corridor == pass->corridor)
    return G_PI;
  back = heading_into (pass->corridor, pass->reversed == (step < 0));
  ahead = heading_into (next->corridor, next->reversed != (step < 0));
  return atan2 (back.y * ahead.x - back.x * ahead.y, -back.x * ahead.x - back.y * ahead.y);
}

/* Walks both on along the corridor until they part: the one that turns left keeps left. */
static int
compare_cursors (gconstpointer first, gconstpointer second)
{
  const Cursor *a = first, *b = second;
  int step_a = pass_at (a, a->index)->reversed ? -1 : 1;
  int step_b = pass_at (b, b->index)->reversed ? -1 : 1;

  for (int i = a->index, j = b->index; pass_at (a, i) != NULL; i += step_a, j += step_b) {
    double turn_a = turn_after (a, i, step_a), turn_b = turn_after (b, j, step_b);

    if (turn_a != turn_b)
      return turn_a < turn_b ? -1 : 1;
  }
  return a->train != b->train ? a->train - b->train : step_a - step_b;
}

static void
assign_lanes (HyLanes *lanes, GArray *cursors)
{
  g_array_sort (cursors, compare_cursors);
  for (int k = 0; k < (int) cursors->len; k++) {
    const Cursor *cursor = &g_array_index (cursors, Cursor, k);
    HyPass *pass = &g_array_index (cursor->passes, HyPass, cursor->index);

    pass->lane = k;
    pass->n_lanes = (int) cursors->len;
  }
  lanes->most_lanes = MAX (lanes->most_lanes, (int) cursors->len);
}

static void
clear_route (gpointer data)
{
  g_array_unref (((HyLaneRoute *) data)->passes);
}

HyLanes *
hy_lanes_new (const HyPlan *plan, const GArray *trains)
{
  const HyNetwork *network = plan->scenario->network;
  g_autoptr (GHashTable) numbers = g_hash_table_new_full (hash_link, links_equal, g_free, NULL);
  g_autoptr (GArray) links = g_array_new (FALSE, FALSE, sizeof (HyMapLink));
  g_autoptr (GPtrArray) cursors = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  g_autofree gboolean *is_end = g_new0 (gboolean, hy_network_n_points (network) + 1);
  HyLanes *lanes = g_new0 (HyLanes, 1);

  for (guint t = 0; t < trains->len; t++) {
    const HyTrain *train = hy_plan_train (plan, g_array_index (trains, int, t));

    collect_links (plan, g_array_index (trains, int, t), links, numbers);
    is_end[plan->scenario->hub] = TRUE;
    for (int k = 0; k < (int) train->stops->len; k++)
      is_end[hy_train_stop (train, k)->station] = TRUE;
  }
  lanes->corridors = hy_chains_build (network, links, is_end);
  lanes->routes = g_array_new (FALSE, FALSE, sizeof (HyLaneRoute));
  g_array_set_clear_func (lanes->routes, clear_route);
  for (guint c = 0; c < lanes->corridors->len; c++)
    g_ptr_array_add (cursors, g_array_new (FALSE, FALSE, sizeof (Cursor)));
  for (guint t = 0; t < trains->len; t++)
    add_route (lanes, plan, g_array_index (trains, int, t), links, numbers,
               (GArray **) cursors->pdata);
  for (guint c = 0; c < cursors->len; c++)
    assign_lanes (lanes, cursors->pdata[c]);
  return lanes;
}

void
hy_lanes_free (HyLanes *lanes)
{
  g_array_unref (lanes->routes);
  g_ptr_array_unref (lanes->corridors);
  g_free (lanes);
}
