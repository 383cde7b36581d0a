#include "solve/split/row.h"

HySplitCount
hy_split_count_entries (const HySplitSet *stations)
{
  HySplitCount count = { .to = *stations };

  for (gsize w = 0; w < G_N_ELEMENTS (stations->words); w++)
    count.from.words[w] = ~stations->words[w];
  return count;
}

HySplitCount
hy_split_count_leg (int from, int to)
{
  HySplitCount count = { HY_SPLIT_LEGS };

  hy_split_set_add (&count.from, from);
  hy_split_set_add (&count.to, to);
  return count;
}

HySplitCount
hy_split_count_cars (int node)
{
  return (HySplitCount){ HY_SPLIT_LOTS, node, 1 };
}

HySplitCount
hy_split_count_stops (int node)
{
  HySplitSet station = { { 0 } };

  hy_split_set_add (&station, node);
  return hy_split_count_entries (&station);
}

HySplitCount
hy_split_count_trains (int n_nodes)
{
  HySplitSet stations = { { 0 } };

  for (int v = 1; v < n_nodes; v++)
    hy_split_set_add (&stations, v);
  return hy_split_count_entries (&stations);
}

gboolean
hy_split_count_equal (const HySplitCount *a, const HySplitCount *b)
{
  return a->kind == b->kind && a->node == b->node && a->lot == b->lot && a->rank == b->rank &&
         a->since == b->since && a->until == b->until &&
         memcmp (&a->to, &b->to, sizeof a->to) == 0 &&
         memcmp (&a->from, &b->from, sizeof a->from) == 0;
}

int
hy_split_count_on_route (const HySplitCount *count, const HySplitRoute *route)
{
  int sum = 0;

  if (count->kind == HY_SPLIT_HURRIED)
    return hy_split_times_lie_within (&route->times, count->since, count->until) ? route->fewest
                                                                                 : 0;
  for (int k = 0, inner = 0; k < route->n_stops; inner = route->stops[k++].node) {
    const HySplitStop *stop = &route->stops[k];

    if (count->kind == HY_SPLIT_LEGS)
      sum += hy_split_set_has (&count->to, stop->node) && hy_split_set_has (&count->from, inner);
    else if (stop->node == count->node)
      sum += hy_split_count_at_stop (count, stop);
  }
  return sum;
}
