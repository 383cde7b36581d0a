/* How one scenario differs from another. Records are told apart by their ids and their stations'
 * ids, so their order does not matter. Where names stand on the map is left out. */
#pragma once

#include "model/settings.h"

typedef enum {
  HY_BEFORE,
  HY_AFTER,
} HyWhen;

#define HY_N_SIDES 2

typedef struct {
  HyOwner owner;         /* HY_OF_OTHER for a classification track that was closed or opened */
  int index[HY_N_SIDES]; /* of the record, or HY_NONE on the side that lacks it; that track's number
                          */
  const HySetting *setting; /* that has another value; NULL for all others */
} HyDifference;

/* HyDifference, by owner. Within one, as `after` lists the records, and then those removed. */
GArray *hy_scenario_differences (const HyScenario *before, const HyScenario *after);

/* The later side that has the record. */
static inline HyWhen
hy_difference_side (const HyDifference *difference)
{
  return difference->index[HY_AFTER] != HY_NONE ? HY_AFTER : HY_BEFORE;
}

/* The network, the shipments, a yard's trains and the closures of `inputs`, under the settings that
 * bear on plans of `rules`. */
HyScenario *hy_scenario_join (const HyScenario *inputs, const HyScenario *rules);
