/* The rows of the linear program over routes with their loads. */
#pragma once

#include "solve/base/bits.h"
#include "solve/split/route.h"

#define HY_SPLIT_MOST_NODES 1024

typedef struct {
  guint64 words[HY_SPLIT_MOST_NODES / HY_WORD_BITS];
} HySplitSet;

static inline gboolean
hy_split_set_has (const HySplitSet *set, int node)
{
  return hy_words_have (set->words, node);
}

static inline void
hy_split_set_add (HySplitSet *set, int node)
{
  hy_words_put (set->words, node, TRUE);
}

typedef enum {
  HY_SPLIT_LEGS,    /* that lead from a node of `from` to one of `to` */
  HY_SPLIT_LOTS,    /* of `lot` cars that the stops at `node` take, each stop rounded up */
  HY_SPLIT_URGENT,  /* cars, up to `lot` a stop, taken at `node` within the deadline of `rank` */
  HY_SPLIT_HURRIED, /* cars of the routes that arrive no sooner than `since` and are due by `until`
                     */
} HySplitCountKind;

/* What a row counts, which is a whole number in any real plan. */
typedef struct {
  HySplitCountKind kind;
  int node, lot, rank;
  int since, until;
  HySplitSet from, to;
} HySplitCount;

typedef struct {
  HySplitCount count;
  double lower, upper;
} HySplitRow;

HySplitCount hy_split_count_entries (const HySplitSet *stations);
HySplitCount hy_split_count_leg (int from, int to);
HySplitCount hy_split_count_cars (int node);
HySplitCount hy_split_count_stops (int node);
HySplitCount hy_split_count_trains (int n_nodes);
gboolean hy_split_count_equal (const HySplitCount *a, const HySplitCount *b);
int hy_split_count_on_route (const HySplitCount *count, const HySplitRoute *route);

static inline int
hy_split_lots (int cars, int lot)
{
  return (cars + lot - 1) / lot;
}

/* For the kinds that count at one node. */
static inline int
hy_split_count_at_stop (const HySplitCount *count, const HySplitStop *stop)
{
  if (count->kind == HY_SPLIT_LOTS)
    return hy_split_lots (stop->cars, count->lot);
  return stop->rank >= count->rank ? MIN (stop->cars, count->lot) : 0;
}

static inline gboolean
hy_split_times_lie_within (const HySplitTimes *times, int since, int until)
{
  return times->arrival >= since && times->deadline <= until;
}
