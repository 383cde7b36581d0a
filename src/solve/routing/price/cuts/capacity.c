/* Grows a set from each pickup along the solution's flows, and tries its close variants. */
#include "solve/routing/price/cuts/cuts.h"
#include "solve/routing/price/cuts/length.h"
#include "solve/routing/price/cuts/shortlist.h"

#include <math.h>

#define MIN_VIOLATION 0.02
#define MIN_LENGTH_VIOLATION 0.1
#define MAX_CUTS 30
#define MAX_OVERLAP 3
/* Smaller sets make sparser rows. */
#define SIZE_PENALTY 0.002
#define EFFORT_PER_MOVE 4

/* Which pickups a set favours, beside those with much flow to it. */
typedef enum {
  GROWTH_PLAIN,
  GROWTH_LARGE,
  GROWTH_FAR,
  N_GROWTHS,
} Growth;

typedef struct {
  const HySolution *solution;
  const HyRoutingProblem *problem;
  const HyCapacity *capacity;
  HyBits members;
  int size;
  int nodes[HY_PRICE_MAX_NODES];
  gint64 demand;
  double entering;                  /* trains */
  double links[HY_PRICE_MAX_NODES]; /* each pickup's flow to and from members */
} Set;

static void
add_member (Set *set, int node)
{
  hy_bits_add (&set->members, node);
  set->nodes[set->size++] = node;
  set->demand += set->capacity->demands[node];
  set->entering += 1 - set->links[node];
  for (int other = 1; other < set->problem->n_nodes; other++)
    set->links[other] += hy_solution_flow (set->solution, node, other);
}

/* Notes the most violated set that differs from this one in one pickup. */
static void
try_variants (const Set *set, GArray *shortlist)
{
  gint64 limit = set->capacity->limit, needed = hy_capacity_trains_for (set->capacity, set->demand);
  gint64 room = needed * limit - set->demand;
  int best_node = 0;
  double best = MIN_VIOLATION;

  for (int node = 1; node < set->problem->n_nodes; node++) {
    gint64 own = set->capacity->demands[node];
    double violation = (double) needed - set->entering;

    if (hy_bits_has (&set->members, node))
      violation += 1 - set->links[node] - (room + own >= limit);
    else
      violation += set->links[node] - 1 + (own > room);
    if (violation > best) {
      best = violation;
      best_node = node;
    }
  }
  if (best_node != 0) {
    HyCutCandidate candidate = { set->members, best - SIZE_PENALTY * set->size };

    hy_bits_flip (&candidate.members, best_node);
    g_array_append_val (shortlist, candidate);
  }
}

static void
try_length (const Set *set, GArray *shortlist)
{
  int trains = (int) (set->entering + MIN_LENGTH_VIOLATION);

  if (set->size > HY_LARGEST_SPANNED_SET || trains < 1 || trains >= set->size ||
      trains < hy_capacity_trains_for (set->capacity, set->demand) ||
      !hy_length_needs_more_visits (set->solution->formulation, set->nodes, set->size, trains))
    return;
  g_array_append_vals (shortlist,
                       &(HyCutCandidate){ set->members,
                                          trains + 1 - set->entering - SIZE_PENALTY * set->size,
                                          trains + 1 },
                       1);
}

/* The outsider with the most flow to the set, where each unit of load counts `pull` and each
 * metre from the hub `far_pull`; or 0. */
static int
closest_outsider (const Set *set, double pull, double far_pull)
{
  double best = 0;
  int closest = 0;

  for (int node = 1; node < set->problem->n_nodes; node++) {
    double score = set->links[node] + pull * (double) set->capacity->demands[node] +
                   far_pull * set->problem->distance[node];

    if (set->links[node] > HY_NEGLIGIBLE_VALUE && score > best &&
        !hy_bits_has (&set->members, node)) {
      best = score;
      closest = node;
    }
  }
  return closest;
}

static void
grow_from (const HySolution *solution, int seed, int c, Growth growth, GHashTable *seen,
           GArray *shortlist)
{
  const HyFormulation *formulation = solution->formulation;
  Set set = { solution, formulation->problem, &formulation->capacities->of[c] };
  double far_pull = growth == GROWTH_FAR ? 1 / (double) set.problem->max_length : 0;
  double pull = growth == GROWTH_LARGE ? 1 / (double) set.capacity->limit : 0;

  for (int node = seed; node != 0; node = closest_outsider (&set, pull, far_pull)) {
    add_member (&set, node);
    /* From here on it would grow as it did from another seed. */
    if (!g_hash_table_add (seen,
                           GSIZE_TO_POINTER (hy_bits_hash (&set.members, N_GROWTHS * c + growth))))
      break;
    try_variants (&set, shortlist);
    if (formulation->reach != NULL &&
        g_hash_table_add (seen, GSIZE_TO_POINTER (hy_bits_hash (&set.members, G_MAXINT))))
      try_length (&set, shortlist);
    hy_work_done += (gint64) set.problem->n_nodes * EFFORT_PER_MOVE;
  }
}

HyRow
hy_capacity_row (const HyCapacities *capacities, const HyCutCandidate *candidate)
{
  int nodes[HY_PRICE_MAX_NODES];
  int size = hy_bits_list (&candidate->members, nodes);
  gint64 trains = MAX (hy_capacities_trains_needed (capacities, nodes, size), candidate->trains);

  return (HyRow){ HY_ROW_INSIDE, .is_cut = TRUE, .members = candidate->members, .lower = -INFINITY,
                  .upper = (double) (size - trains) };
}

GArray *
hy_cuts_find_capacity (const HySolution *solution, HyWorkClock *clock)
{
  const HyFormulation *formulation = solution->formulation;
  g_autoptr (GArray) shortlist = hy_shortlist_new ();
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);
  GArray *cuts = g_array_new (FALSE, FALSE, sizeof (HyRow));

  for (int seed = 1; seed < formulation->n_nodes && hy_work_clock_spend (clock, 0); seed++) {
    for (int c = 0; c < formulation->capacities->n; c++) {
      grow_from (solution, seed, c, GROWTH_PLAIN, seen, shortlist);
      grow_from (solution, seed, c, GROWTH_LARGE, seen, shortlist);
    }
    if (formulation->reach != NULL)
      grow_from (solution, seed, 0, GROWTH_FAR, seen, shortlist);
  }
  hy_shortlist_choose (shortlist, MAX_CUTS, MAX_OVERLAP);
  for (guint c = 0; c < shortlist->len; c++) {
    HyRow row =
        hy_capacity_row (formulation->capacities, &g_array_index (shortlist, HyCutCandidate, c));

    g_array_append_val (cuts, row);
  }
  return cuts;
}
