/* The in-out graph as the searches need it: adjacency lists over the trains that have transfers.
 * Inbound trains are numbered from 0, outbound trains from `n_inbound`. */
#pragma once

#include "model/yard.h"

typedef struct {
  int train, cars;
} HyLink;

typedef struct {
  int n_inbound, n_trains;
  int *origin; /* the train's number in the yard */
  int *cars;   /* those that cross the yard; at least 1 */
  int *first;  /* train t has links[first[t]] up to links[first[t + 1] - 1] */
  HyLink *links;
  /* Each window is narrowed by those of the train's neighbours. An open end is +-HY_UNLIMITED. */
  HySeconds *earliest, *latest;
  HySeconds compose;
} HyInOut;

#define HY_FOR_EACH_LINK(link, graph, train)                                                       \
  for (const HyLink *(link) = &(graph)->links[(graph)->first[train]],                              \
                    *link##_end = &(graph)->links[(graph)->first[(train) + 1]];                    \
       (link) < link##_end; (link)++)

HyInOut *hy_in_out_new (const HyYard *yard);
/* With open windows and a composing time of 1, so that only the order counts. */
HyInOut *hy_in_out_new_untimed (const HyYard *yard);
/* The same problem with time running backwards, so that the sides swap. Train t becomes train
 * n_trains - 1 - t. */
HyInOut *hy_in_out_mirror (const HyInOut *graph);
void hy_in_out_free (HyInOut *graph);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyInOut, hy_in_out_free)

/* HyInOut: the connected components, those with the most transfers first. */
GPtrArray *hy_in_out_components (const HyInOut *graph);

static inline int
hy_in_out_degree (const HyInOut *graph, int train)
{
  return graph->first[train + 1] - graph->first[train];
}

/* Steps for one pass over all trains and transfers. */
static inline gint64
hy_in_out_size (const HyInOut *graph)
{
  return graph->n_trains + graph->first[graph->n_inbound];
}

double hy_in_out_average_inbound_cars (const HyInOut *graph);
gboolean hy_in_out_has_deadlines (const HyInOut *graph);
/* Given the inbound trains' `times`, lets each outbound train leave as early as it can. */
void hy_in_out_fill_departures (const HyInOut *graph, HySeconds *times);
/* Fills `order` with the inbound trains by rising `keys`, and by number at a tie. */
void hy_in_out_sort_inbound (const HyInOut *graph, const gint64 *keys, int *order);
