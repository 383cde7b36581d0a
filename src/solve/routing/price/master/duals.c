#include "solve/routing/price/master/duals.h"

#include <math.h>
#include <string.h>

/* Relative to the sum of all magnitudes, with room for thousands of additions. */
#define ROUNDING 1e-11
#define NEGLIGIBLE_DUAL 1e-7

HyDuals *
hy_duals_new (const HyFormulation *formulation)
{
  HyDuals *duals = g_new0 (HyDuals, 1);

  duals->formulation = formulation;
  duals->arc_costs = g_new0 (double, formulation->n_nodes * formulation->n_nodes);
  return duals;
}

void
hy_duals_free (HyDuals *duals)
{
  g_free (duals->arc_costs);
  g_free (duals);
}

static void
price_arcs (HyDuals *duals, const HyRow *row, double value)
{
  int n = duals->formulation->n_nodes;
  int members[HY_PRICE_MAX_NODES];
  int n_members = hy_bits_list (&row->members, members);

  for (int k = 0; k < n_members; k++) {
    double *from_member = duals->arc_costs + members[k] * n;

    if (row->kind == HY_ROW_STARTS) {
      duals->arc_costs[members[k]] -= value;
    } else if (row->kind == HY_ROW_ENDS) {
      from_member[0] -= value;
    } else {
      for (int other = 0; other < n_members; other++)
        from_member[members[other]] -= value;
    }
  }
}

static void
price_subset (HyDuals *duals, const HyRow *row, double value, int index)
{
  duals->penalties[index] = -value;
  duals->n_words = index / 64 + 1;
  hy_words_put (duals->shared.words, index, row->kind == HY_ROW_SHARED);
  for (int node = 1; node < duals->formulation->n_nodes; node++) {
    if (hy_bits_has (&row->members, node))
      hy_words_put (duals->member_of[node].words, index, TRUE);
    if (hy_bits_has (&row->memory, node))
      hy_words_put (duals->memory_of[node].words, index, TRUE);
  }
}

void
hy_duals_set (HyDuals *duals, const GArray *rows, const double *values)
{
  int n = duals->formulation->n_nodes, n_subsets = 0;
  double magnitude = 0;

  duals->objective = 0;
  duals->n_words = 0;
  memset (duals->member_of, 0, sizeof (HySubsetRows) * n);
  memset (duals->memory_of, 0, sizeof (HySubsetRows) * n);
  for (int from = 0; from < n; from++) {
    duals->arc_costs[from * n] = 0;
    for (int to = 1; to < n; to++)
      duals->arc_costs[from * n + to] =
          (double) hy_formulation_cost (duals->formulation, from, to) - values[to - 1];
  }
  for (int node = 1; node < n; node++) {
    duals->objective += values[node - 1];
    magnitude += fabs (values[node - 1]);
  }
  for (guint r = 0; r < rows->len; r++) {
    const HyRow *row = &g_array_index (rows, HyRow, r);
    double value = values[n - 1 + r];
    double side = value > 0 ? row->lower : row->upper;

    if (fabs (value) < NEGLIGIBLE_DUAL || isinf (side))
      continue;
    if (!hy_row_has_memory (row))
      price_arcs (duals, row, value);
    else if (value < 0 && n_subsets < HY_MAX_SUBSET_ROWS)
      price_subset (duals, row, value, n_subsets++);
    else
      continue;
    duals->objective += value * side;
    magnitude += fabs (value) * (fabs (side) + 1);
  }
  duals->rounding = ROUNDING * (magnitude + 1);
}

double
hy_duals_bound (const HyDuals *duals, double least_reduced_cost)
{
  return duals->objective + duals->formulation->max_trains * MIN (least_reduced_cost, 0) -
         duals->rounding;
}

double
hy_duals_reduced_cost (const HyDuals *duals, const HyNodeNumber *stops, int n_stops,
                       double threshold)
{
  double cost = hy_duals_arc_cost (duals, 0, stops[0]);
  HySubsetRows odd = { 0 };

  for (int k = 1; k < n_stops; k++)
    cost += hy_duals_arc_cost (duals, stops[k - 1], stops[k]);
  cost += hy_duals_arc_cost (duals, stops[n_stops - 1], 0);
  for (int k = 0; k < n_stops && cost < threshold; k++)
    cost += hy_duals_visit (duals, &odd, stops[k]);
  return cost;
}
