#pragma once

#include "solve/routing/bound/districts.h"
#include "solve/routing/bound/walk-table.h"

#define N_NEIGHBOURS 8
#define MAX_WIDTH 16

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

static inline guint8
neighbour_bit (const HyWalkTable *table, int node, int other)
{
  guint bit = 0;

  for (int k = 0; k < N_NEIGHBOURS; k++)
    bit |= (guint) (table->neighbours[node][k + 1] == other) << k;
  return other != 0 ? bit : 0;
}

static inline guint8
carry (const HyWalkTable *table, guint memory, int tail, int head)
{
  guint8 carried = neighbour_bit (table, head, tail);

  for (; memory != 0; memory &= memory - 1)
    carried |= neighbour_bit (table, head, table->neighbours[tail][1 + __builtin_ctz (memory)]);
  return carried;
}
