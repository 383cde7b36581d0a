#include "solve/yard/order/frontier.h"

static guint64 *
needs_of (const HyFrontier *frontier, int goal)
{
  return &frontier->needs[(gsize) goal * frontier->n_words];
}

static void
add_need (HyFrontier *frontier, int goal, int inbound)
{
  needs_of (frontier, goal)[inbound / 64] |= (guint64) 1 << (inbound % 64);
  frontier->lacking[goal] += frontier->graph->cars[inbound];
}

static gboolean
has_own_deadline (const HyInOut *graph, int inbound)
{
  HY_FOR_EACH_LINK (link, graph, inbound)
    if (graph->latest[link->train] - graph->compose <= graph->latest[inbound])
      return FALSE;
  return TRUE;
}

HyFrontier *
hy_frontier_new (const HyInOut *graph)
{
  HyFrontier *frontier = g_new0 (HyFrontier, 1);

  frontier->graph = graph;
  frontier->n_words = graph->n_inbound / 64 + 1;
  frontier->arrived = g_new0 (guint64, frontier->n_words);
  frontier->order = g_new0 (int, graph->n_inbound + 1);
  frontier->goals = g_new0 (int, graph->n_trains + 1);
  frontier->needs = g_new0 (guint64, (gsize) frontier->n_words * graph->n_trains + 1);
  frontier->lacking = g_new0 (int, graph->n_trains + 1);
  for (int t = 0; t < graph->n_inbound; t++) {
    add_need (frontier, t, t);
    if (has_own_deadline (graph, t))
      frontier->goals[frontier->n_goals++] = t;
  }
  for (int t = graph->n_inbound; t < graph->n_trains; t++) {
    HY_FOR_EACH_LINK (link, graph, t)
      add_need (frontier, t, link->train);
    frontier->goals[frontier->n_goals++] = t;
  }
  return frontier;
}

void
hy_frontier_free (HyFrontier *frontier)
{
  g_free (frontier->arrived);
  g_free (frontier->order);
  g_free (frontier->goals);
  g_free (frontier->needs);
  g_free (frontier->lacking);
  g_free (frontier);
}

static gboolean
lies_within (const HyFrontier *frontier, const HyBlock *inner, const HyBlock *outer)
{
  const guint64 *inner_needs = needs_of (frontier, inner->goal);
  const guint64 *outer_needs = needs_of (frontier, outer->goal);

  for (int w = 0; w < frontier->n_words; w++)
    if ((inner_needs[w] & ~(outer_needs[w] | frontier->arrived[w])) != 0)
      return FALSE;
  return TRUE;
}

/* Adds `block` to `n` blocks of which none lies within another. Returns their new number. */
static int
keep_minimal (const HyFrontier *frontier, HyBlock *blocks, int n, HyBlock block)
{
  for (int k = 0; k < n;) {
    if (blocks[k].arriving <= block.arriving) {
      if (lies_within (frontier, &blocks[k], &block)) {
        if (blocks[k].arriving == block.arriving)
          blocks[k].growth -= block.arriving - block.growth;
        return n;
      }
    } else if (lies_within (frontier, &block, &blocks[k])) {
      blocks[k] = blocks[--n];
      continue;
    }
    k++;
  }
  blocks[n] = block;
  return n + 1;
}

static void
sort_by_growth (HyBlock *blocks, int n)
{
  for (int k = 1; k < n; k++) {
    HyBlock block = blocks[k];
    int place = k;

    for (; place > 0 && blocks[place - 1].growth > block.growth; place--)
      blocks[place] = blocks[place - 1];
    blocks[place] = block;
  }
}

gboolean
hy_frontier_list_blocks (const HyFrontier *frontier, int capacity, HyEffort *effort, GArray *blocks)
{
  const HyInOut *graph = frontier->graph;
  int first = blocks->len, n = 0;
  HyBlock *added;

  added = &g_array_index (g_array_set_size (blocks, first + frontier->n_goals), HyBlock, first);
  for (int k = 0; k < frontier->n_goals; k++) {
    int goal = frontier->goals[k], arriving = frontier->lacking[goal];
    int leaving = goal < graph->n_inbound ? 0 : graph->cars[goal];

    if (arriving == 0 || frontier->waiting + arriving > capacity)
      continue;
    if (!hy_effort_spend (effort, (gint64) n * (frontier->n_words + 1)))
      return FALSE;
    n = keep_minimal (frontier, added, n, (HyBlock){ goal, arriving, arriving - leaving });
  }
  sort_by_growth (added, n);
  g_array_set_size (blocks, first + n);
  return hy_effort_spend (effort, frontier->n_goals);
}

void
hy_frontier_peek (const HyFrontier *frontier, const HyBlock *block, guint64 *arrived)
{
  for (int w = 0; w < frontier->n_words; w++)
    arrived[w] = frontier->arrived[w] | needs_of (frontier, block->goal)[w];
}

int
hy_frontier_advance (HyFrontier *frontier, const HyBlock *block, int *completed)
{
  const HyInOut *graph = frontier->graph;
  int n_completed = 0;

  for (int w = 0; w < frontier->n_words; w++) {
    guint64 fresh = needs_of (frontier, block->goal)[w] & ~frontier->arrived[w];

    frontier->arrived[w] |= fresh;
    for (; fresh != 0; fresh &= fresh - 1) {
      int train = 64 * w + __builtin_ctzll (fresh), cars = graph->cars[train];

      frontier->order[frontier->n_arrived++] = train;
      frontier->lacking[train] = 0;
      HY_FOR_EACH_LINK (link, graph, train)
        if ((frontier->lacking[link->train] -= cars) == 0)
          completed[n_completed++] = link->train;
    }
  }
  frontier->waiting += block->growth;
  return n_completed;
}

void
hy_frontier_retreat (HyFrontier *frontier, const HyBlock *block, int n_arrived)
{
  const HyInOut *graph = frontier->graph;

  while (frontier->n_arrived > n_arrived) {
    int train = frontier->order[--frontier->n_arrived], cars = graph->cars[train];

    frontier->arrived[train / 64] &= ~((guint64) 1 << (train % 64));
    frontier->lacking[train] = cars;
    HY_FOR_EACH_LINK (link, graph, train)
      frontier->lacking[link->train] += cars;
  }
  frontier->waiting -= block->growth;
}
