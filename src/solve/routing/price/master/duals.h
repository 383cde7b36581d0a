/* The master's dual values, in the form that pricing needs. All in metres. */
#pragma once

#include "solve/routing/price/master/row.h"

#define HY_MAX_SUBSET_ROWS 256

/* A set of the subset rows that have a price. */
typedef struct {
  guint64 words[HY_MAX_SUBSET_ROWS / HY_WORD_BITS];
} HySubsetRows;

typedef struct {
  const HyFormulation *formulation;
  double *arc_costs; /* reduced */
  double objective;
  double rounding; /* more than floating point can be off by, in a bound or a reduced cost */
  /* The subset rows that have a price. */
  int n_words; /* of a HySubsetRows, that they take up */
  double penalties[HY_MAX_SUBSET_ROWS];
  HySubsetRows shared; /* those that stay odd from their first visit on */
  HySubsetRows member_of[HY_PRICE_MAX_NODES];
  HySubsetRows memory_of[HY_PRICE_MAX_NODES];
} HyDuals;

HyDuals *hy_duals_new (const HyFormulation *formulation);
void hy_duals_free (HyDuals *duals);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyDuals, hy_duals_free)

/* `values` has one for each pickup, then one for each HyRow. Any values give true bounds: those of
 * the wrong sign count as 0. */
void hy_duals_set (HyDuals *duals, const GArray *rows, const double *values);
/* The Lagrangian bound, given that no route has a reduced cost below `least_reduced_cost`. */
double hy_duals_bound (const HyDuals *duals, double least_reduced_cost);
/* Exact if it is below `threshold`. */
double hy_duals_reduced_cost (const HyDuals *duals, const HyNodeNumber *stops, int n_stops,
                              double threshold);

static inline double
hy_duals_arc_cost (const HyDuals *duals, int from, int to)
{
  return duals->arc_costs[from * duals->formulation->n_nodes + to];
}

/* The penalties of the subset rows in one word of a set. */
static inline double
hy_duals_penalty (const HyDuals *duals, int word, guint64 rows)
{
  double sum = 0;

  for (; rows != 0; rows &= rows - 1)
    sum += duals->penalties[hy_word_lowest (word, rows)];
  return sum;
}

/* Updates the subset rows that a path has visited an odd number of times, and returns the price. */
static inline double
hy_duals_visit (const HyDuals *duals, HySubsetRows *odd, int node)
{
  double sum = 0;

  for (int w = 0; w < duals->n_words; w++) {
    guint64 members = duals->member_of[node].words[w];

    sum += hy_duals_penalty (duals, w, odd->words[w] & members);
    odd->words[w] = ((odd->words[w] & duals->memory_of[node].words[w]) ^ members) |
                    (members & duals->shared.words[w]);
  }
  return sum;
}
