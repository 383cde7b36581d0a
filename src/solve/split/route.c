#include "solve/split/route.h"

HySplitRoute *
hy_split_route_new (int n_stops)
{
  HySplitRoute *route = g_malloc0 (sizeof (HySplitRoute) + n_stops * sizeof (HySplitStop));

  route->n_stops = n_stops;
  return route;
}

HySplitRoute *
hy_split_route_copy (const HySplitRoute *route)
{
  return g_memdup2 (route, sizeof (HySplitRoute) + route->n_stops * sizeof (HySplitStop));
}

double
hy_split_route_km (const HySplitRoute *route, const HyRoutingProblem *problem)
{
  HyMetres cost = problem->train_cost;

  for (int k = 0, inner = 0; k < route->n_stops; inner = route->stops[k++].node)
    cost += hy_routing_distance (problem, inner, route->stops[k].node) + problem->stop_length;
  return hy_metres_to_km (cost);
}

gboolean
hy_split_route_time (HySplitRoute *route, const HySplitClock *clock, const int *deadlines)
{
  route->times = HY_SPLIT_AT_HUB;
  route->fewest = 0;
  for (int k = 0, inner = 0; k < route->n_stops; inner = route->stops[k++].node) {
    const HySplitStop *stop = &route->stops[k];
    int least = hy_split_stop_least_rank (stop, clock);

    route->fewest += stop->fewest;
    hy_split_times_run (&route->times, clock, inner, stop->node);
    hy_split_times_stop (&route->times, hy_split_clock_rank (clock, stop->node, least)->ready,
                         MIN (hy_split_clock_rank (clock, stop->node, stop->rank)->deadline,
                              deadlines != NULL ? deadlines[stop->node] : HY_SPLIT_NEVER));
  }
  return hy_split_times_delay (&route->times, clock, route->fewest) <= 0;
}

static void
clear_share (gpointer data)
{
  g_free (((HySplitShare *) data)->route);
}

GArray *
hy_split_shares_new (void)
{
  GArray *shares = g_array_new (FALSE, FALSE, sizeof (HySplitShare));

  g_array_set_clear_func (shares, clear_share);
  return shares;
}
