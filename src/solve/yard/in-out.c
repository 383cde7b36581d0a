#include "solve/yard/in-out.h"

static HyInOut *
allocate (int n_inbound, int n_trains, int n_links, HySeconds compose)
{
  HyInOut *graph = g_new0 (HyInOut, 1);

  graph->n_inbound = n_inbound;
  graph->n_trains = n_trains;
  graph->origin = g_new0 (int, n_trains + 1);
  graph->cars = g_new0 (int, n_trains + 1);
  graph->first = g_new0 (int, n_trains + 1);
  graph->links = g_new0 (HyLink, n_links + 1);
  graph->earliest = g_new0 (HySeconds, n_trains + 1);
  graph->latest = g_new0 (HySeconds, n_trains + 1);
  graph->compose = compose;
  return graph;
}

void
hy_in_out_free (HyInOut *graph)
{
  g_free (graph->origin);
  g_free (graph->cars);
  g_free (graph->first);
  g_free (graph->links);
  g_free (graph->earliest);
  g_free (graph->latest);
  g_free (graph);
}

static void
add_link (HyInOut *graph, int *next, int from, int to, int cars)
{
  graph->links[next[from]++] = (HyLink){ to, cars };
  graph->cars[from] += cars;
}

HyInOut *
hy_in_out_new_untimed (const HyYard *yard)
{
  int n = hy_yard_n_trains (yard), n_inbound = 0, n_kept = 0;
  g_autofree int *degree = g_new0 (int, n + 1);
  g_autofree int *number = g_new0 (int, n + 1);
  g_autofree int *next = g_new0 (int, n + 1);
  HyInOut *graph;

  for (guint k = 0; k < yard->transfers->len; k++) {
    degree[hy_yard_transfer (yard, k)->inbound]++;
    degree[hy_yard_transfer (yard, k)->outbound]++;
  }
  for (int t = 0; t < n; t++) {
    number[t] = n_kept;
    n_kept += degree[t] > 0;
    n_inbound += degree[t] > 0 && t < yard->n_inbound;
  }
  graph = allocate (n_inbound, n_kept, 2 * yard->transfers->len, 1);
  for (int t = 0; t < n; t++) {
    int kept = number[t];

    if (degree[t] == 0)
      continue;
    graph->origin[kept] = t;
    graph->earliest[kept] = -HY_UNLIMITED;
    graph->latest[kept] = HY_UNLIMITED;
    next[kept] = graph->first[kept];
    graph->first[kept + 1] = graph->first[kept] + degree[t];
  }
  for (guint k = 0; k < yard->transfers->len; k++) {
    const HyTransfer *transfer = hy_yard_transfer (yard, k);

    add_link (graph, next, number[transfer->inbound], number[transfer->outbound], transfer->cars);
    add_link (graph, next, number[transfer->outbound], number[transfer->inbound], transfer->cars);
  }
  return graph;
}

HyInOut *
hy_in_out_new (const HyYard *yard)
{
  HyInOut *graph = hy_in_out_new_untimed (yard);

  graph->compose = hy_yard_rules_compose_time (&yard->rules);
  for (int t = 0; t < graph->n_trains; t++) {
    graph->earliest[t] = yard->trains[graph->origin[t]].earliest;
    graph->latest[t] = yard->trains[graph->origin[t]].latest;
  }
  hy_in_out_fill_departures (graph, graph->earliest);
  for (int t = 0; t < graph->n_inbound; t++)
    HY_FOR_EACH_LINK (link, graph, t)
      if (graph->latest[link->train] < HY_UNLIMITED)
        graph->latest[t] = MIN (graph->latest[t], graph->latest[link->train] - graph->compose);
  return graph;
}

/* The graph on `trains`, which hold all their neighbours. `number` is the inverse of `trains`. */
static HyInOut *
renumber (const HyInOut *graph, const int *trains, int n_inbound, int n_trains, const int *number)
{
  HyInOut *part;
  int n_links = 0;

  for (int t = 0; t < n_trains; t++)
    n_links += hy_in_out_degree (graph, trains[t]);
  part = allocate (n_inbound, n_trains, n_links, graph->compose);
  n_links = 0;
  for (int t = 0; t < n_trains; t++) {
    part->origin[t] = graph->origin[trains[t]];
    part->cars[t] = graph->cars[trains[t]];
    part->earliest[t] = graph->earliest[trains[t]];
    part->latest[t] = graph->latest[trains[t]];
    HY_FOR_EACH_LINK (link, graph, trains[t])
      part->links[n_links++] = (HyLink){ number[link->train], link->cars };
    part->first[t + 1] = n_links;
  }
  return part;
}

HyInOut *
hy_in_out_mirror (const HyInOut *graph)
{
  int n = graph->n_trains;
  g_autofree int *reversed = g_new0 (int, n + 1);
  HyInOut *mirror;

  for (int t = 0; t < n; t++)
    reversed[t] = n - 1 - t;
  mirror = renumber (graph, reversed, n - graph->n_inbound, n, reversed);
  for (int t = 0; t < n; t++) {
    mirror->earliest[t] = -graph->latest[n - 1 - t];
    mirror->latest[t] = -graph->earliest[n - 1 - t];
  }
  return mirror;
}

static int
compare_numbers (const void *a, const void *b)
{
  return *(const int *) a - *(const int *) b;
}

/* Sets `number`, which is HY_NONE before, for the trains of the component. */
static HyInOut *
component_of (const HyInOut *graph, int root, int *trains, int *number)
{
  int n = 0, n_inbound = 0;

  trains[n++] = root;
  number[root] = 0;
  for (int k = 0; k < n; k++)
    HY_FOR_EACH_LINK (link, graph, trains[k])
      if (number[link->train] == HY_NONE) {
        number[link->train] = n;
        trains[n++] = link->train;
      }
  qsort (trains, n, sizeof *trains, compare_numbers);
  for (int k = 0; k < n; k++) {
    number[trains[k]] = k;
    n_inbound += trains[k] < graph->n_inbound;
  }
  return renumber (graph, trains, n_inbound, n, number);
}

static int
compare_largest_first (gconstpointer a, gconstpointer b)
{
  const HyInOut *first = *(HyInOut *const *) a, *second = *(HyInOut *const *) b;

  return second->first[second->n_inbound] - first->first[first->n_inbound];
}

GPtrArray *
hy_in_out_components (const HyInOut *graph)
{
  GPtrArray *components = g_ptr_array_new_with_free_func ((GDestroyNotify) hy_in_out_free);
  g_autofree int *trains = g_new0 (int, graph->n_trains + 1);
  g_autofree int *number = g_new0 (int, graph->n_trains + 1);

  for (int t = 0; t < graph->n_trains; t++)
    number[t] = HY_NONE;
  for (int t = 0; t < graph->n_trains; t++)
    if (number[t] == HY_NONE)
      g_ptr_array_add (components, component_of (graph, t, trains, number));
  g_ptr_array_sort (components, compare_largest_first);
  return components;
}

double
hy_in_out_average_inbound_cars (const HyInOut *graph)
{
  double cars = 0;

  for (int t = 0; t < graph->n_inbound; t++)
    cars += graph->cars[t];
  return cars / MAX (graph->n_inbound, 1);
}

gboolean
hy_in_out_has_deadlines (const HyInOut *graph)
{
  for (int t = 0; t < graph->n_inbound; t++)
    if (graph->latest[t] < HY_UNLIMITED)
      return TRUE;
  return FALSE;
}

void
hy_in_out_fill_departures (const HyInOut *graph, HySeconds *times)
{
  for (int t = graph->n_inbound; t < graph->n_trains; t++) {
    times[t] = graph->earliest[t];
    HY_FOR_EACH_LINK (link, graph, t)
      times[t] = MAX (times[t], times[link->train] + graph->compose);
  }
}

static int
compare_keys (gconstpointer a, gconstpointer b, gpointer data)
{
  const gint64 *keys = data;
  gint64 first = keys[*(const int *) a], second = keys[*(const int *) b];

  return (first > second) - (first < second);
}

void
hy_in_out_sort_inbound (const HyInOut *graph, const gint64 *keys, int *order)
{
  for (int t = 0; t < graph->n_inbound; t++)
    order[t] = t;
  g_qsort_with_data (order, graph->n_inbound, sizeof *order, compare_keys, (gpointer) keys);
}
