/* Fills the table, from the lightest walks to the heaviest. */
#include "solve/routing/bound/walk-table-private.h"

#include <float.h>
#include <math.h>

#define WORK_PER_ARC 2
#define WORK_PER_ARRIVAL 20
#define WORK_PER_STATE 12

/* The walks to one pickup, cheapest first. None remembers all that a cheaper one does. */
typedef struct {
  Walk walks[MAX_WIDTH + 1];
  int n;
  float ceiling; /* from this cost on, a walk is of no use */
} Front;

/* The last walk that there is room for forgets all, and so stands for those left out. */
static inline void
admit (Front *front, Walk walk, int width)
{
  int place = 0, kept;
  Walk next = walk;

  for (; front->walks[place].cost <= walk.cost; place++) {
    if ((front->walks[place].memory & ~walk.memory) == 0)
      return;
  }
  kept = place;
  for (int k = place; k < front->n; k++) {
    Walk other = front->walks[k];

    if ((walk.memory & ~other.memory) != 0) {
      front->walks[kept++] = next;
      next = other;
    }
  }
  front->walks[kept++] = next;
  front->n = MIN (kept, width);
  front->walks[front->n - 1].memory = 0;
  front->ceiling = front->walks[front->n - 1].cost;
}

/* In the narrowest table, a front has the cheapest walk and the cheapest from another tail. */
static inline void
try_without_return (Front *front, const Walk *walks, int tail, int head, float distance)
{
  int k = walks[0].tail == head;
  Walk walk = { walks[k].cost + distance, tail, k };

  if (walk.cost >= front->ceiling || tail == front->walks[0].tail)
    return;
  if (walk.cost < front->walks[0].cost) {
    front->walks[1] = front->walks[0];
    front->walks[0] = walk;
  } else {
    front->walks[1] = walk;
  }
  front->ceiling = front->walks[1].cost;
}

static inline void
try_core (const HyWalkTable *table, Front *front, gsize before, int head)
{
  const GArray *core = table->cores->pdata[head];
  gint64 work = WORK_PER_STATE + (gint64) WORK_PER_ARC * core->len;

  for (const Arc *arc = (Arc *) core->data; arc < (Arc *) core->data + core->len; arc++) {
    const Walk *walks = table->walks + (before + arc->tail) * table->width;

    if (table->width == HY_NARROWEST_WIDTH) {
      work += WORK_PER_ARC;
      try_without_return (front, walks, arc->tail, head, arc->distance);
      continue;
    }
    if (table->least[before + arc->tail] + arc->distance >= front->ceiling)
      continue;
    for (int k = 0; walks[k].cost + arc->distance < front->ceiling; k++) {
      guint8 memory = walks[k].memory;

      work += WORK_PER_ARRIVAL;
      if (!(memory & arc->blocker))
        admit (front,
               (Walk){ walks[k].cost + arc->distance, arc->tail, k,
                       arc->carried[0][memory & 15] | arc->carried[1][memory >> 4] },
               table->width);
      if (memory == 0)
        break;
    }
  }
  hy_work_done += work;
}

static void
try_any_arc (const HyWalkTable *table, Front *front, gsize before, int tail, int head,
             float distance)
{
  const Walk *walks = table->walks + (before + tail) * table->width;
  guint8 blocker;

  if (table->width == HY_NARROWEST_WIDTH) {
    try_without_return (front, walks, tail, head, distance);
    return;
  }
  blocker = neighbour_bit (table, tail, head);
  for (int k = 0; walks[k].cost + distance < front->ceiling; k++) {
    hy_work_done += (gint64) 2 * WORK_PER_ARRIVAL;
    if (!(walks[k].memory & blocker))
      admit (
          front,
          (Walk){ walks[k].cost + distance, tail, k, carry (table, walks[k].memory, tail, head) },
          table->width);
    if (walks[k].memory == 0)
      break;
  }
}

/* The core has set a cost to beat, which rules most districts out. */
static void
try_districts (const HyWalkTable *table, Front *front, int weight_before, int head)
{
  const HyDistricts *districts = table->districts;
  const gint32 *distances = hy_routing_distances (table->problem, head);
  const gint32 *to_districts = districts->distances + (gsize) head * districts->n;
  const float *cheapest = table->cheapest + (gsize) weight_before * districts->n;
  gsize before = state_at (table, weight_before, 0);
  int n_tried = 0;

  for (int d = 0; d < districts->n; d++) {
    if (cheapest[d] + (float) to_districts[d] >= front->ceiling)
      continue;
    n_tried += districts->starts[d + 1] - districts->starts[d];
    for (int k = districts->starts[d]; k < districts->starts[d + 1]; k++) {
      int tail = districts->nodes[k];

      if (table->least[before + tail] + (float) distances[tail] < front->ceiling && tail != head)
        try_any_arc (table, front, before, tail, head, (float) distances[tail]);
    }
  }
  hy_work_done += districts->n + WORK_PER_ARC * n_tried;
}

static void
note_cheapest (const HyWalkTable *table, int weight)
{
  const HyDistricts *districts = table->districts;

  for (int d = 0; d < districts->n; d++) {
    float least = INFINITY;

    for (int k = districts->starts[d]; k < districts->starts[d + 1]; k++)
      least = MIN (least, table->least[state_at (table, weight, districts->nodes[k])]);
    table->cheapest[(gsize) weight * districts->n + d] = least;
  }
}

static void
find_walks (HyWalkTable *table, int weight, int node, float toll, gboolean on_all_arcs)
{
  gsize state = state_at (table, weight, node);
  int weight_before = weight - table->weights[node];
  Front front;

  front.n = table->width == HY_NARROWEST_WIDTH ? 2 : 1;
  front.ceiling = weight_before >= 0 ? (float) table->problem->distance[node] : INFINITY;
  front.walks[0] = front.walks[1] = (Walk){ front.ceiling };
  if (weight_before > 0) {
    try_core (table, &front, state_at (table, weight_before, 0), node);
    if (on_all_arcs)
      try_districts (table, &front, weight_before, node);
  }
  table->least[state] = front.walks[0].cost + toll;
  if (on_all_arcs && weight_before >= 0)
    table->largest = MAX (table->largest, fabsf (front.walks[0].cost) + fabsf (toll) +
                                              (float) table->problem->distance[node]);
  for (int k = 0; k < front.n; k++) {
    front.walks[k].cost += toll;
    table->walks[state * table->width + k] = front.walks[k];
  }
}

gboolean
hy_walk_table_fill (HyWalkTable *table, const double *tolls, gboolean on_all_arcs,
                    const HySolveContext *context)
{
  table->largest = 0;
  for (int weight = 0; weight <= table->capacity; weight++) {
    for (int k = 0; k < table->problem->n_nodes - 1; k++) {
      int node = table->order[k];

      if ((on_all_arcs || k == 0) && hy_solve_context_should_stop (context))
        return FALSE;
      find_walks (table, weight, node, (float) tolls[node], on_all_arcs);
    }
    if (on_all_arcs)
      note_cheapest (table, weight);
  }
  return TRUE;
}

double
hy_walk_table_cost (const HyWalkTable *table, int last_stop)
{
  /* Each stop rounds two terms and two sums. */
  double rounding = 4.0 * FLT_EPSILON * table->capacity * table->largest;

  return table->least[state_at (table, table->capacity, last_stop)] - rounding;
}

int
hy_walk_table_trace (const HyWalkTable *table, int last_stop, int *stops)
{
  int n_stops = 0;

  for (int node = last_stop, weight = table->capacity, k = 0; node != 0 && weight > 0;) {
    const Walk *walk = &table->walks[state_at (table, weight, node) * table->width + k];

    stops[n_stops++] = node;
    weight -= table->weights[node];
    node = walk->tail;
    k = walk->parent;
  }
  return n_stops;
}
