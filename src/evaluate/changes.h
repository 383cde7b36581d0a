/* What became of each train from one plan to another. The two may be for different scenarios, so
 * stations are told apart by their ids. */
#pragma once

#include "model/plan.h"

/* The last three are changes. A train that only carries other cars is kept. */
typedef enum {
  HY_FATE_KEPT,
  HY_FATE_MOVED, /* the same stops at other times */
  HY_FATE_OTHER_STOPS,
  HY_FATE_NEW,
  HY_FATE_GONE,
} HyFate;

typedef struct {
  int earlier, later; /* train numbers; HY_NONE for a train that is new, or gone */
  HyFate fate;
  int shared; /* stations at which both stop */
} HyTrainPair;

typedef struct {
  HyPlan *earlier, *later;
  /* HyTrainPair: by the later plan's train numbers, and then those that are gone. A direction that
   * the later plan has not routed is left out. */
  GArray *pairs;
  int changed[HY_N_DIRECTIONS];
  int moved;
  /* What a search for the fewest changes adds; otherwise HY_NONE. */
  int bound;             /* no plan changes fewer trains */
  HyMetres least_saving; /* by the cheapest plan found without regard to changes */
  HyMetres most_saving;
} HyChanges;

/* Pairs pinned trains by their ids, then trains with the same stops, then those that share the most
 * stations, and the rest by their ids. The later plan's trains need have none. */
HyChanges *hy_changes_new (const HyPlan *earlier, const HyPlan *later);
void hy_changes_free (HyChanges *changes);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyChanges, hy_changes_free)

/* Each of the earlier network's points in the later one, or HY_NONE. Free with g_free. */
int *hy_changes_map_points (const HyNetwork *earlier, const HyNetwork *later);

static inline int
hy_changes_count (const HyChanges *changes)
{
  return changes->changed[HY_INBOUND] + changes->changed[HY_OUTBOUND];
}

static inline const HyTrainPair *
hy_changes_pair (const HyChanges *changes, int index)
{
  return &g_array_index (changes->pairs, HyTrainPair, index);
}

/* A pair's train as it is, or as it was if it is gone. */
static inline const HyTrain *
hy_changes_train (const HyChanges *changes, int index)
{
  const HyTrainPair *pair = hy_changes_pair (changes, index);

  return pair->later != HY_NONE ? hy_plan_train (changes->later, pair->later)
                                : hy_plan_train (changes->earlier, pair->earlier);
}
