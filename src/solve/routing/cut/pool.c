/* GLPK forgets a row when it leaves the subtree, and the pool hands it to the other subtrees. */
#include "solve/routing/cut/separation.h"

#include <math.h>

#define POOL_SIZE 300

struct HyCutPool {
  GQueue recent; /* HyInequality, the last violated first */
  GPtrArray *chosen;
};

typedef struct {
  HyInequality *inequality;
  double merit;
} Candidate;

HyCutPool *
hy_cut_pool_new (void)
{
  HyCutPool *pool = g_new0 (HyCutPool, 1);

  pool->chosen = g_ptr_array_new_with_free_func (hy_inequality_unref);
  return pool;
}

void
hy_cut_pool_free (HyCutPool *pool)
{
  g_queue_clear_full (&pool->recent, hy_inequality_unref);
  g_ptr_array_unref (pool->chosen);
  g_free (pool);
}

static void
take_violated (HyCutPool *pool, const HySupport *support, GPtrArray *found)
{
  for (GList *item = pool->recent.head, *next; item != NULL; item = next) {
    next = item->next;
    if (hy_inequality_violation (item->data, support) > HY_LEAST_VIOLATION) {
      g_ptr_array_add (found, item->data);
      g_queue_delete_link (&pool->recent, item);
    }
  }
}

static int
compare_candidates (gconstpointer a, gconstpointer b)
{
  const Candidate *first = a, *second = b;

  return (first->merit < second->merit) - (first->merit > second->merit);
}

/* Without repeats. Of two rows that are violated alike, the sparser comes first. */
static GArray *
rank (const GPtrArray *found, const HySupport *support)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (hy_inequality_hash, hy_inequality_equal);
  GArray *candidates = g_array_new (FALSE, FALSE, sizeof (Candidate));

  for (guint k = 0; k < found->len; k++) {
    Candidate candidate = { found->pdata[k] };

    if (g_hash_table_add (seen, candidate.inequality)) {
      candidate.merit = hy_inequality_violation (candidate.inequality, support) /
                        sqrt (candidate.inequality->n_nodes);
      g_array_append_val (candidates, candidate);
    }
  }
  g_array_sort (candidates, compare_candidates);
  return candidates;
}

const GPtrArray *
hy_cut_pool_separate (HyCutPool *pool, const HySupport *support, int most,
                      const HySolveContext *context)
{
  g_autoptr (GPtrArray) found = g_ptr_array_new_with_free_func (hy_inequality_unref);
  g_autoptr (GArray) candidates = NULL;

  take_violated (pool, support, found);
  hy_separate_components (support, found);
  hy_separate_by_shrinking (support, context, found);
  hy_separate_paths (support, found);
  candidates = rank (found, support);

  g_ptr_array_set_size (pool->chosen, 0);
  for (int k = 0; k < MIN ((int) candidates->len, most); k++) {
    HyInequality *inequality = g_array_index (candidates, Candidate, k).inequality;

    g_ptr_array_add (pool->chosen, hy_inequality_ref (inequality));
    g_queue_push_head (&pool->recent, hy_inequality_ref (inequality));
  }
  while (pool->recent.length > POOL_SIZE)
    hy_inequality_unref (g_queue_pop_tail (&pool->recent));
  return pool->chosen;
}
