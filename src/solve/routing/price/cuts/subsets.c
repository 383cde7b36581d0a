/* Tries all triples of pickups, and finds sets of five by local search. */
#include "solve/routing/price/cuts/cuts.h"
#include "solve/routing/price/cuts/shortlist.h"

#include <math.h>

#define MIN_VIOLATION 0.05
#define MAX_OVERLAP 3
#define EFFORT_PER_SUM 15
#define LARGE_SIZE 5
/* A larger set makes a denser row, and costs more in pricing. */
#define LARGE_SET_WEIGHT 0.8

/* Of the columns, only as many as fit a HyBits count here: those with the largest values. */
typedef struct {
  const HySolution *solution;
  int n_nodes;
  HyBits visitors[HY_PRICE_MAX_NODES];
  double *together; /* by pair of pickups */
  GArray *shortlist;
  HyWorkClock *clock;
} Separation;

/* The value of the columns that are in both sets. */
static double
common_value (const Separation *separation, const HyBits *a, const HyBits *b)
{
  double value = 0;

  for (int w = 0; w < HY_BITS_WORDS; w++) {
    for (guint64 both = a->words[w] & b->words[w]; both != 0; both &= both - 1)
      value += separation->solution->values[hy_word_lowest (w, both)];
  }
  hy_work_done += EFFORT_PER_SUM;
  return value;
}

/* Adds a pickup to the columns' parities, or takes it out. */
static HyBits
toggle (const Separation *separation, HyBits odd, int node)
{
  for (int w = 0; w < HY_BITS_WORDS; w++)
    odd.words[w] ^= separation->visitors[node].words[w];
  return odd;
}

static void
try_triples (Separation *separation, int a)
{
  int n = separation->n_nodes;
  const double *with_a = separation->together + a * n;

  for (int b = a + 1; b < n; b++) {
    const double *with_b = separation->together + b * n;
    HyBits odd = toggle (separation, separation->visitors[a], b);

    for (int c = b + 1; c < n; c++) {
      HyCutCandidate candidate = { 0 };

      if (with_a[b] + with_a[c] + with_b[c] < 1 + MIN_VIOLATION)
        continue;
      candidate.score = with_a[b] + common_value (separation, &odd, &separation->visitors[c]) - 1;
      if (candidate.score < MIN_VIOLATION)
        continue;
      hy_bits_add (&candidate.members, a);
      hy_bits_add (&candidate.members, b);
      hy_bits_add (&candidate.members, c);
      g_array_append_val (separation->shortlist, candidate);
    }
    hy_work_done += n - b;
  }
}

/* The outsider that completes the most pairs, short of merely doubling a member; or 0. */
static int
best_addition (const Separation *separation, const HyBits *members, const HyBits *odd, double *gain)
{
  int best = 0;

  *gain = 0;
  for (int node = 1; node < separation->n_nodes; node++) {
    double value;

    if (hy_bits_has (members, node) || !hy_bits_intersect (odd, &separation->visitors[node]))
      continue;
    value = common_value (separation, odd, &separation->visitors[node]);
    if (value > *gain && !hy_bits_equal (odd, &separation->visitors[node])) {
      *gain = value;
      best = node;
    }
  }
  hy_work_done += 2 * separation->n_nodes;
  return best;
}

static void
try_large_set (Separation *separation, int seed)
{
  HyCutCandidate candidate = { 0 };
  HyBits odd = separation->visitors[seed];
  int nodes[LARGE_SIZE] = { seed };
  double pairs = 0, gain;

  hy_bits_add (&candidate.members, seed);
  for (int k = 1; k < LARGE_SIZE; k++) {
    nodes[k] = best_addition (separation, &candidate.members, &odd, &gain);
    if (nodes[k] == 0)
      return;
    hy_bits_add (&candidate.members, nodes[k]);
    odd = toggle (separation, odd, nodes[k]);
    pairs += gain;
  }
  for (int k = 0, n_failures = 0; n_failures < LARGE_SIZE; k = (k + 1) % LARGE_SIZE) {
    HyBits without = toggle (separation, odd, nodes[k]);
    double loss = common_value (separation, &without, &separation->visitors[nodes[k]]);
    int other = best_addition (separation, &candidate.members, &without, &gain);

    n_failures++;
    if (gain > loss + HY_NEGLIGIBLE_VALUE) {
      hy_bits_flip (&candidate.members, nodes[k]);
      hy_bits_add (&candidate.members, other);
      odd = toggle (separation, without, other);
      nodes[k] = other;
      pairs += gain - loss;
      n_failures = 0;
    }
  }
  candidate.score = LARGE_SET_WEIGHT * (pairs - (LARGE_SIZE - 1) / 2.0);
  if (candidate.score >= MIN_VIOLATION)
    g_array_append_val (separation->shortlist, candidate);
}

static HyRow
subset_row (const HyBits *members)
{
  int nodes[HY_PRICE_MAX_NODES];
  int most_pairs = hy_bits_list (members, nodes) / 2;

  return (HyRow){ HY_ROW_SUBSET, TRUE, *members, .lower = -INFINITY, .upper = most_pairs };
}

GArray *
hy_cuts_find_subsets (const HySolution *solution, const GArray *rows, int max_cuts,
                      gboolean full_memory, HyWorkClock *clock)
{
  int n = solution->formulation->n_nodes;
  g_autoptr (GArray) shortlist = hy_shortlist_new ();
  g_autofree double *together = g_new0 (double, n *n);
  Separation separation = { solution, n, .together = together, shortlist, clock };
  GArray *cuts = g_array_new (FALSE, FALSE, sizeof (HyRow));

  for (int c = 0; c < MIN (solution->n_columns, HY_BITS_SIZE); c++) {
    int nodes[HY_PRICE_MAX_NODES];
    int n_visited = hy_bits_list (&solution->columns[c]->visited, nodes);

    for (int a = 0; a < n_visited; a++) {
      hy_bits_add (&separation.visitors[nodes[a]], c);
      for (int b = a + 1; b < n_visited; b++)
        together[nodes[a] * n + nodes[b]] += solution->values[c];
    }
  }
  for (int node = 1; node < n && hy_work_clock_spend (clock, 0); node++) {
    try_triples (&separation, node);
    try_large_set (&separation, node);
  }
  hy_shortlist_choose (shortlist, max_cuts, MAX_OVERLAP);
  for (guint c = 0; c < shortlist->len; c++) {
    const HyBits *members = &g_array_index (shortlist, HyCutCandidate, c).members;
    HyRow row = subset_row (members);

    hy_row_remember (&row, solution, rows, full_memory);
    g_array_append_val (cuts, row);
  }
  return cuts;
}
