/* What a row remembers. With more it is stronger, and fewer labels dominate each other. */
#include "solve/routing/price/cuts/cuts.h"

/* In the pickups' spacing. Else a route would evade the row by one more stop on its way. */
#define DETOUR 3.0

/* Remembers the stops between each first and second visit to a member. */
static void
remember_column (HyRow *row, const HyColumn *column)
{
  int opened = HY_NONE;

  for (int k = 0; k < column->n_stops; k++) {
    if (!hy_bits_has (&row->members, column->stops[k]))
      continue;
    for (int between = opened + 1; opened != HY_NONE && between < k; between++)
      hy_bits_add (&row->memory, column->stops[between]);
    opened = opened == HY_NONE ? k : HY_NONE;
  }
}

/* Remembers the pickups that lie nearly on the way between two members. */
static void
remember_ways (HyRow *row, const HyRoutingProblem *problem, const int *members, int n_members,
               double detour)
{
  for (int a = 0; a < n_members; a++) {
    const gint32 *from = hy_routing_distances (problem, members[a]);

    for (int b = 0; b < a; b++) {
      const gint32 *to = hy_routing_distances (problem, members[b]);

      for (int node = 1; node < problem->n_nodes; node++) {
        if ((double) from[node] + to[node] - from[members[b]] <= detour)
          hy_bits_add (&row->memory, node);
      }
    }
  }
}

void
hy_row_remember (HyRow *row, const HySolution *solution, const GArray *rows, gboolean everything)
{
  int nodes[HY_PRICE_MAX_NODES];

  row->memory = row->members;
  for (int node = 1; everything && node < solution->formulation->n_nodes; node++)
    hy_bits_add (&row->memory, node);
  remember_ways (row, solution->formulation->problem, nodes, hy_bits_list (&row->members, nodes),
                 DETOUR * solution->formulation->spacing);
  for (int c = 0; c < solution->n_columns; c++)
    remember_column (row, solution->columns[c]);
  for (guint r = 0; r < rows->len; r++) {
    const HyRow *twin = &g_array_index (rows, HyRow, r);

    if (twin->kind == row->kind && hy_bits_equal (&twin->members, &row->members))
      hy_bits_unite (&row->memory, &twin->memory);
  }
}
