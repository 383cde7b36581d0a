/* Grows a set from each pickup, by the pickups that add most load and fewest trains. */
#include "solve/routing/price/cuts/cuts.h"
#include "solve/routing/price/cuts/shortlist.h"

#define MIN_VIOLATION 0.05
#define MAX_SHARED_CUTS 20
#define MAX_OVERLAP 3
/* Smaller sets make sparser rows. */
#define SIZE_PENALTY 0.002
/* Of a load, on a set that grows mainly by its trains. */
#define SLIGHT_PULL 0.01
#define EFFORT_PER_PICKUP 4

typedef struct {
  const HySolution *solution;
  const HyCapacity *capacity;
  const GPtrArray *visitors; /* for each pickup, a GArray of the columns that serve it */
  HyBits members;
  int size;
  gint64 demand;
  double trains;                    /* that serve a member */
  double fresh[HY_PRICE_MAX_NODES]; /* the trains of each pickup that serve none */
  gboolean *is_counted;             /* by column */
} Set;

static void
add_member (Set *set, int node)
{
  const GArray *visitors = set->visitors->pdata[node];

  hy_bits_add (&set->members, node);
  set->size++;
  set->demand += set->capacity->demands[node];
  for (guint v = 0; v < visitors->len; v++) {
    int c = g_array_index (visitors, int, v);
    const HyColumn *column = set->solution->columns[c];

    if (set->is_counted[c])
      continue;
    set->is_counted[c] = TRUE;
    set->trains += set->solution->values[c];
    for (int k = 0; k < column->n_stops; k++)
      set->fresh[column->stops[k]] -= set->solution->values[c];
  }
}

/* Notes the most violated set with one pickup more, and returns the best to grow by; or 0. */
static int
try_outsiders (const Set *set, double pull, GArray *shortlist)
{
  gint64 needed = hy_capacity_trains_for (set->capacity, set->demand);
  gint64 room = needed * set->capacity->limit - set->demand;
  double most_violation = MIN_VIOLATION, best_score = -1;
  int violator = 0, best = 0;

  for (int node = 1; node < set->solution->formulation->n_nodes; node++) {
    gint64 own = set->capacity->demands[node];
    double violation = (double) (needed + (own > room)) - set->trains - set->fresh[node];
    double score = pull * (double) own - set->fresh[node];

    if (set->fresh[node] > 1 - MIN_VIOLATION || hy_bits_has (&set->members, node))
      continue;
    if (violation > most_violation) {
      most_violation = violation;
      violator = node;
    }
    if (score > best_score) {
      best_score = score;
      best = node;
    }
  }
  if (violator != 0) {
    HyCutCandidate candidate = { set->members, most_violation - SIZE_PENALTY * set->size };

    hy_bits_add (&candidate.members, violator);
    g_array_append_val (shortlist, candidate);
  }
  hy_work_done += (gint64) set->solution->formulation->n_nodes * EFFORT_PER_PICKUP;
  return best;
}

static void
grow_from (Set set, int seed, int variant, GHashTable *seen, GArray *shortlist)
{
  g_autofree gboolean *is_counted = set.is_counted = g_new0 (gboolean, set.solution->n_columns);
  double pull = (variant % 2 != 0 ? 1 : SLIGHT_PULL) / (double) set.capacity->limit;

  for (int node = 1; node < set.solution->formulation->n_nodes; node++)
    set.fresh[node] = 1;
  for (int node = seed; node != 0; node = try_outsiders (&set, pull, shortlist)) {
    add_member (&set, node);
    /* From here on it would grow as it did from another seed. */
    if (!g_hash_table_add (seen, GSIZE_TO_POINTER (hy_bits_hash (&set.members, variant))))
      break;
  }
}

static GPtrArray *
list_visitors (const HySolution *solution)
{
  GPtrArray *visitors = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);

  for (int node = 0; node < solution->formulation->n_nodes; node++)
    g_ptr_array_add (visitors, g_array_new (FALSE, FALSE, sizeof (int)));
  for (int c = 0; c < solution->n_columns; c++) {
    for (int k = 0; k < solution->columns[c]->n_stops; k++)
      g_array_append_val (visitors->pdata[solution->columns[c]->stops[k]], c);
  }
  return visitors;
}

GArray *
hy_cuts_find_shared (const HySolution *solution, int max_cuts, HyWorkClock *clock)
{
  const HyCapacities *capacities = solution->formulation->capacities;
  g_autoptr (GArray) shortlist = hy_shortlist_new ();
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);
  g_autoptr (GPtrArray) visitors = list_visitors (solution);
  GArray *cuts = g_array_new (FALSE, FALSE, sizeof (HyRow));

  for (int seed = 1; seed < solution->formulation->n_nodes && hy_work_clock_spend (clock, 0);
       seed++) {
    for (int variant = 0; variant < 2 * capacities->n; variant++)
      grow_from ((Set){ solution, &capacities->of[variant / 2], visitors }, seed, variant, seen,
                 shortlist);
  }
  hy_shortlist_choose (shortlist, MIN (max_cuts, MAX_SHARED_CUTS), MAX_OVERLAP);
  for (guint c = 0; c < shortlist->len; c++) {
    HyRow row = hy_capacity_row (capacities, &g_array_index (shortlist, HyCutCandidate, c));

    row.kind = HY_ROW_SHARED;
    for (int node = 1; node < solution->formulation->n_nodes; node++)
      hy_bits_add (&row.memory, node);
    g_array_append_val (cuts, row);
  }
  return cuts;
}
