#include "solve/routing/bound/walk-table.h"

#include "solve/routing/bound/districts.h"
#include "solve/routing/bound/weights.h"

#include <float.h>
#include <math.h>

#define CORE_NEIGHBOURS 10
/* A train runs outwards anyway, so this share of an arc's progress does not count against it. */
#define PROGRESS_REBATE 0.6
#define N_NEIGHBOURS 8
#define MAX_WIDTH 16
#define WORK_PER_ARC 2
#define WORK_PER_ARRIVAL 20
#define WORK_PER_STATE 12

typedef struct {
  float cost;
  guint16 tail;  /* 0 for the hub */
  guint8 parent; /* among the tail's walks */
  guint8 memory; /* of the pickup's neighbours */
} Walk;

/* What becomes of a memory along an arc. */
typedef struct {
  int tail;
  float distance;
  guint8 blocker;        /* the head, as the tail remembers it */
  guint8 carried[2][16]; /* by the memory's low and high half */
} Arc;

/* The walks to one pickup, cheapest first. None remembers all that a cheaper one does. */
typedef struct {
  Walk walks[MAX_WIDTH + 1];
  int n;
  float ceiling; /* from this cost on, a walk is of no use */
} Front;

struct HyWalkTable {
  const HyRoutingProblem *problem;
  int capacity, width;
  int *weights;
  int *order; /* the pickups by weight, so that one after another looks at the same walks */
  int (*neighbours)[N_NEIGHBOURS + 1]; /* by pickup: itself, the nearest others, and then 0 */
  GPtrArray *cores;                    /* for each pickup, a GArray of Arc into it */
  Walk *walks;   /* `width` for each weight and pickup; the last in use remembers nothing */
  float *least;  /* by weight, then by pickup: the first walk's cost */
  float largest; /* magnitude of a cost */
  HyDistricts *districts;
  float *cheapest; /* by weight, then by district; only in a fill on all arcs */
};

static inline gsize
state_at (const HyWalkTable *table, int weight, int node)
{
  return (gsize) weight * table->problem->n_nodes + node;
}

static guint8
neighbour_bit (const HyWalkTable *table, int node, int other)
{
  guint bit = 0;

  for (int k = 0; k < N_NEIGHBOURS; k++)
    bit |= (guint) (table->neighbours[node][k + 1] == other) << k;
  return other != 0 ? bit : 0;
}

static guint8
carry (const HyWalkTable *table, guint memory, int tail, int head)
{
  guint8 carried = neighbour_bit (table, head, tail);

  for (; memory != 0; memory &= memory - 1)
    carried |= neighbour_bit (table, head, table->neighbours[tail][1 + __builtin_ctz (memory)]);
  return carried;
}

void
hy_walk_table_join_core (HyWalkTable *table, int tail, int head)
{
  GArray *core = table->cores->pdata[head];
  Arc arc = { tail, (float) hy_routing_distance (table->problem, head, tail) };

  for (guint a = 0; a < core->len; a++) {
    if (g_array_index (core, Arc, a).tail == tail)
      return;
  }
  arc.blocker = neighbour_bit (table, tail, head);
  for (guint half = 0; half < 16; half++) {
    arc.carried[0][half] = carry (table, half, tail, head);
    arc.carried[1][half] = carry (table, half << 4, tail, head);
  }
  g_array_append_val (core, arc);
}

static void
start_core (HyWalkTable *table, int head, gint32 *scores)
{
  const HyRoutingProblem *problem = table->problem;
  const gint32 *distances = hy_routing_distances (problem, head);
  float rebate = (float) PROGRESS_REBATE;
  g_autofree int *tails = g_new (int, CORE_NEIGHBOURS + 1);
  int found;

  /* Halved, so that the sum fits. */
  for (int tail = 0; tail < problem->n_nodes; tail++)
    scores[tail] = distances[tail] / 2 + (gint32) (rebate / 2 * (float) problem->distance[tail]);
  found = hy_nearest_pickups (scores, problem->n_nodes, head, NULL, tails, CORE_NEIGHBOURS + 1);
  for (int k = 1; k < found; k++)
    hy_walk_table_join_core (table, tails[k], head);
}

HyWalkTable *
hy_walk_table_new (const HyRoutingProblem *problem, const HySolveContext *context)
{
  g_autoptr (HyWalkTable) table = g_new0 (HyWalkTable, 1);
  g_autofree gint32 *scores = g_new (gint32, problem->n_nodes);
  int n = problem->n_nodes;

  table->problem = problem;
  table->weights = g_new0 (int, n);
  table->neighbours = g_malloc0_n (n, sizeof *table->neighbours);
  table->cores = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  table->capacity = hy_weigh_pickups (problem, table->weights);
  if (table->capacity > HY_MAX_WALK_STOPS || n > G_MAXUINT16)
    return NULL;
  for (int node = 0; node < n; node++) {
    if (hy_solve_context_should_stop (context))
      return NULL;
    hy_nearest_pickups (hy_routing_distances (problem, node), n, node, NULL,
                        table->neighbours[node], N_NEIGHBOURS + 1);
    g_ptr_array_add (table->cores, g_array_new (FALSE, FALSE, sizeof (Arc)));
  }
  for (int node = 1; node < n; node++) {
    hy_work_done += (gint64) 5 * n;
    if (hy_solve_context_should_stop (context))
      return NULL;
    start_core (table, node, scores);
  }
  table->order = g_new (int, n);
  for (int weight = 1, k = 0; k < n - 1; weight++) {
    for (int node = 1; node < n; node++) {
      if (table->weights[node] == weight)
        table->order[k++] = node;
    }
  }
  table->least = g_new0 (float, state_at (table, table->capacity + 1, 0));
  table->districts = hy_districts_new (problem);
  table->cheapest = g_new0 (float, (gsize) (table->capacity + 1) * table->districts->n);
  hy_walk_table_set_width (table, 1);
  return g_steal_pointer (&table);
}

void
hy_walk_table_free (HyWalkTable *table)
{
  g_free (table->weights);
  g_free (table->order);
  g_free (table->neighbours);
  g_ptr_array_unref (table->cores);
  g_free (table->walks);
  g_free (table->least);
  g_clear_pointer (&table->districts, hy_districts_free);
  g_free (table->cheapest);
  g_free (table);
}

double
hy_walk_table_share (const HyWalkTable *table, int node)
{
  return (double) table->weights[node] / table->capacity;
}

void
hy_walk_table_set_width (HyWalkTable *table, int n_walks)
{
  table->width = MIN (n_walks, MAX_WIDTH);
  g_free (table->walks);
  table->walks = g_new (Walk, state_at (table, table->capacity + 1, 0) * table->width);
}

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

static inline void
try_core (const HyWalkTable *table, Front *front, gsize before, int head)
{
  const GArray *core = table->cores->pdata[head];
  gint64 work = WORK_PER_STATE + (gint64) WORK_PER_ARC * core->len;

  for (const Arc *arc = (Arc *) core->data; arc < (Arc *) core->data + core->len; arc++) {
    const Walk *walks = table->walks + (before + arc->tail) * table->width;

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
  guint8 blocker = neighbour_bit (table, tail, head);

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

  front.n = 1;
  front.ceiling = weight_before >= 0 ? (float) table->problem->distance[node] : INFINITY;
  front.walks[0] = (Walk){ front.ceiling };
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
