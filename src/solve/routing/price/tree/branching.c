#include "solve/routing/price/tree/branching.h"

#include "solve/routing/price/tree/clusters.h"

#define MIN_FRACTION 1e-4
/* Probes of candidates that did well before, and of new ones of each kind. */
#define KNOWN_PROBES 3
#define NEW_PROBES 2
/* A child that gains less than this share of the gap counts as gaining that much. */
#define LEAST_GAIN 1e-3
/* Until routes are listed, the cuts that follow a branching gain far more than a probe shows, and
 * the more the larger its set. So a child counts this share of the gap on top, and sets by size. */
#define HIDDEN_GAIN 0.05
#define LEAST_MOVE 0.1
#define REMEMBERED_PROBES 4

typedef enum {
  KIND_KNOWN,
  KIND_ENTERING,
  KIND_ENDING,
  KIND_LINK,
  N_KINDS,
} Kind;

typedef struct {
  HyRow row;
  double activity;
  double promise; /* comparable within a kind */
} Candidate;

/* Averages of the children's gains, in metres for each unit that the row had to move. */
typedef struct {
  guint64 key;
  double rates[2];
  int n_probes;
} Record;

struct HyBrancher {
  const HyFormulation *formulation;
  GArray *clusters;
  GHashTable *records;
  gboolean has_pool; /* at the node in hand */
  GArray *candidates[N_KINDS];
};

HyBrancher *
hy_brancher_new (const HyFormulation *formulation)
{
  HyBrancher *brancher = g_new0 (HyBrancher, 1);

  brancher->formulation = formulation;
  brancher->records = g_hash_table_new_full (g_int64_hash, g_int64_equal, g_free, NULL);
  for (Kind kind = 0; kind < N_KINDS; kind++)
    brancher->candidates[kind] = g_array_new (FALSE, FALSE, sizeof (Candidate));
  return brancher;
}

void
hy_brancher_free (HyBrancher *brancher)
{
  g_clear_pointer (&brancher->clusters, g_array_unref);
  g_hash_table_unref (brancher->records);
  for (Kind kind = 0; kind < N_KINDS; kind++)
    g_array_unref (brancher->candidates[kind]);
  g_free (brancher);
}

static double
size_weight (const HyBrancher *brancher, const HyRow *row)
{
  int members[HY_PRICE_MAX_NODES];

  return brancher->has_pool ? 1 : hy_bits_list (&row->members, members);
}

static void
consider (HyBrancher *brancher, Kind kind, const HyRow *row, double activity, double weight)
{
  double fraction = activity - floor (activity);
  Candidate candidate = { *row, activity, fraction * (1 - fraction) };
  guint64 key = hy_row_key (row);
  const Record *record = g_hash_table_lookup (brancher->records, &key);

  if (candidate.promise < MIN_FRACTION)
    return;
  candidate.promise *= record != NULL ? record->rates[0] * record->rates[1] : weight;
  candidate.promise *= size_weight (brancher, row);
  g_array_append_val (brancher->candidates[record != NULL ? KIND_KNOWN : kind], candidate);
}

static void
consider_clusters (HyBrancher *brancher, const HySolution *solution)
{
  static const HyRowKind kinds[] = { HY_ROW_INSIDE, HY_ROW_ENDS, HY_ROW_STARTS };

  if (brancher->clusters == NULL)
    brancher->clusters = hy_clusters_new (brancher->formulation->problem);
  for (guint c = 0; c < brancher->clusters->len; c++) {
    const HyCluster *cluster = &g_array_index (brancher->clusters, HyCluster, c);
    /* For the set of all pickups, each kind counts the fleet. */
    guint n_kinds = c + 1 < brancher->clusters->len ? G_N_ELEMENTS (kinds) : 1;

    for (guint k = 0; k < n_kinds; k++) {
      HyRow row = { n_kinds > 1 ? kinds[k] : HY_ROW_STARTS, .members = cluster->members };

      consider (brancher, k == 0 ? KIND_ENTERING : KIND_ENDING, &row,
                hy_solution_activity (solution, &row),
                n_kinds > 1 ? cluster->isolation : G_MAXFLOAT);
    }
  }
}

/* Pairs of pickups: as consecutive stops, or with `anywhere` on one route. */
static void
consider_links (HyBrancher *brancher, const HySolution *solution, gboolean anywhere)
{
  const HyRoutingProblem *problem = brancher->formulation->problem;
  const gint64 *demands = brancher->formulation->capacities->of[0].demands;
  HyRow row = { anywhere ? HY_ROW_SUBSET : HY_ROW_INSIDE };

  for (int node = 1; anywhere && node < problem->n_nodes; node++)
    hy_bits_add (&row.memory, node);
  for (int a = 1; a < problem->n_nodes; a++) {
    double together[HY_PRICE_MAX_NODES] = { 0 };

    for (int c = 0; anywhere && c < solution->n_columns; c++) {
      const HyColumn *column = solution->columns[c];

      for (int k = 0; k < column->n_stops && hy_bits_has (&column->visited, a); k++)
        together[column->stops[k]] += solution->values[c];
    }
    for (int b = a + 1; b < problem->n_nodes; b++) {
      double activity = anywhere ? together[b] : hy_solution_flow (solution, a, b);
      double weight = anywhere ? (double) demands[a] * (double) demands[b]
                               : (double) hy_routing_distance (problem, a, b) + 1;

      if (activity == 0)
        continue;
      row.members = (HyBits){ 0 };
      hy_bits_add (&row.members, a);
      hy_bits_add (&row.members, b);
      consider (brancher, KIND_LINK, &row, activity, weight);
    }
  }
}

static void
note_gains (HyBrancher *brancher, const Candidate *candidate, const double gains[2])
{
  guint64 key = hy_row_key (&candidate->row);
  Record *record = g_hash_table_lookup (brancher->records, &key);
  double fraction = candidate->activity - floor (candidate->activity);

  if (record == NULL) {
    record = g_new0 (Record, 1);
    record->key = key;
    g_hash_table_add (brancher->records, record);
  }
  record->n_probes++;
  for (int side = 0; side < 2; side++) {
    double rate = gains[side] / MAX (side == 0 ? fraction : 1 - fraction, LEAST_MOVE);

    record->rates[side] += (rate - record->rates[side]) / MIN (record->n_probes, REMEMBERED_PROBES);
  }
}

/* Returns the candidate's score. */
static double
probe (HyBrancher *brancher, HyMaster *master, const Candidate *candidate, double objective,
       double gap, HyBranch *branch)
{
  double gains[2];

  *branch = (HyBranch){ candidate->row, floor (candidate->activity) };
  hy_master_probe (master, &branch->row, branch->split, branch->estimates);
  for (int side = 0; side < 2; side++)
    gains[side] = CLAMP (branch->estimates[side] - objective, LEAST_GAIN * gap, gap);
  note_gains (brancher, candidate, gains);
  for (int side = 0; side < 2 && !brancher->has_pool; side++)
    gains[side] += HIDDEN_GAIN * gap * fabs (candidate->activity - branch->split - side);
  return gains[0] * gains[1] * size_weight (brancher, &branch->row);
}

static int
compare_promise (gconstpointer a, gconstpointer b)
{
  const Candidate *first = a, *second = b;

  return (first->promise < second->promise) - (first->promise > second->promise);
}

gboolean
hy_brancher_choose (HyBrancher *brancher, HyMaster *master, HyMetres cutoff, gboolean has_pool,
                    HyBranch *branch)
{
  g_autoptr (HySolution) solution = hy_master_solution (master);
  double objective = hy_master_objective (master);
  double gap = MAX ((double) cutoff - objective, 1), best = 0;

  for (Kind kind = 0; kind < N_KINDS; kind++)
    g_array_set_size (brancher->candidates[kind], 0);
  brancher->has_pool = has_pool;
  consider_clusters (brancher, solution);
  if (has_pool)
    consider_links (brancher, solution, TRUE);
  if (brancher->candidates[KIND_LINK]->len == 0)
    consider_links (brancher, solution, FALSE);
  for (Kind kind = 0; kind < N_KINDS; kind++) {
    GArray *candidates = brancher->candidates[kind];
    guint n_probes = kind == KIND_KNOWN ? KNOWN_PROBES : NEW_PROBES;

    g_array_sort (candidates, compare_promise);
    for (guint c = 0; c < MIN (candidates->len, n_probes) && best < gap * gap; c++) {
      HyBranch probed;
      double score = probe (brancher, master, &g_array_index (candidates, Candidate, c), objective,
                            gap, &probed);

      if (score > best) {
        best = score;
        *branch = probed;
      }
    }
  }
  return best > 0;
}
