#include "draw/map/chains.h"

#include "draw/map/camera.h"

/* The first two links at a point. */
typedef struct {
  int count;
  int links[2];
} Meeting;

typedef struct {
  GArray *links;
  Meeting *meetings;
  const gboolean *is_end;
} Builder;

static void
append_position (GArray *points, const HyNetwork *network, HyPosition position)
{
  HyVector world = hy_project (network->surface, position);

  g_array_append_val (points, world);
}

void
hy_map_link_append_course (const HyMapLink *link, const HyNetwork *network, GArray *points)
{
  const HyTrack *track = link->track != HY_NONE ? hy_network_track (network, link->track) : NULL;
  int from = link->reversed ? link->to : link->from, to = link->reversed ? link->from : link->to;
  int n_via = track != NULL && track->via != NULL ? (int) track->via->len : 0;

  if (points->len == 0)
    append_position (points, network, hy_network_point (network, from)->position);
  for (int k = 0; k < n_via; k++)
    append_position (
        points, network,
        g_array_index (track->via, HyPosition, track->from == from ? k : n_via - 1 - k));
  append_position (points, network, hy_network_point (network, to)->position);
}

static HyMapLink *
link_at (const Builder *builder, int index)
{
  return &g_array_index (builder->links, HyMapLink, index);
}

/* The link that carries on from link `index` at `point`, or HY_NONE. */
static int
continuation (const Builder *builder, int index, int point)
{
  const Meeting *meeting = &builder->meetings[point];

  if (meeting->count != 2 || (builder->is_end != NULL && builder->is_end[point]))
    return HY_NONE;
  return meeting->links[meeting->links[0] == index ? 1 : 0];
}

static int
other_end (const HyMapLink *link, int point)
{
  return link->from == point ? link->to : link->from;
}

static HyShape *
build_chain (const Builder *builder, const HyNetwork *network, int seed, int chain)
{
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (HyVector));
  int index = seed, point = link_at (builder, seed)->from;

  /* Back to the start; a ring starts just after its seed. */
  for (int earlier; (earlier = continuation (builder, index, point)) != HY_NONE && earlier != seed;
       index = earlier)
    point = other_end (link_at (builder, earlier), point);
  while (index != HY_NONE && link_at (builder, index)->chain == HY_NONE) {
    HyMapLink *link = link_at (builder, index);

    link->chain = chain;
    link->reversed = link->from != point;
    hy_map_link_append_course (link, network, points);
    point = other_end (link, point);
    index = continuation (builder, index, point);
  }
  return hy_shape_new (points);
}

static void
meet (Meeting *meeting, int link)
{
  if (meeting->count < 2)
    meeting->links[meeting->count] = link;
  meeting->count++;
}

GPtrArray *
hy_chains_build (const HyNetwork *network, GArray *links, const gboolean *is_end)
{
  g_autofree Meeting *meetings = g_new0 (Meeting, hy_network_n_points (network) + 1);
  Builder builder = { links, meetings, is_end };
  GPtrArray *chains = hy_shapes_new ();

  for (int k = 0; k < (int) links->len; k++) {
    HyMapLink *link = link_at (&builder, k);

    link->chain = HY_NONE;
    meet (&meetings[link->from], k);
    meet (&meetings[link->to], k);
  }
  for (int k = 0; k < (int) links->len; k++)
    if (link_at (&builder, k)->chain == HY_NONE)
      g_ptr_array_add (chains, build_chain (&builder, network, k, (int) chains->len));
  return chains;
}
