/* Two nights and their plans, with what differs between them. */
#pragma once

#include "evaluate/changes.h"
#include "evaluate/route-limit.h"
#include "model/differences.h"

typedef struct {
  HyScenario *scenarios[HY_N_SIDES];
  HyResult *results[HY_N_SIDES]; /* each may be NULL, or out of date */
  GArray *differences;           /* HyDifference */
  HyChanges *changes;            /* NULL unless both sides have trains */
} HyComparison;

HyComparison *hy_comparison_new (HyScenario *const scenarios[HY_N_SIDES],
                                 HyResult *const results[HY_N_SIDES]);
void hy_comparison_free (HyComparison *comparison);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyComparison, hy_comparison_free)

gboolean hy_comparison_is_stale (const HyComparison *comparison, HyWhen side);
/* That of the plan, which its figures hold for; without one, the scenario's. */
HyRouteLimit hy_comparison_route_limit (const HyComparison *comparison, HyWhen side);

/* The train number on one side of a pair of `changes`, or HY_NONE. */
static inline int
hy_pair_train (const HyTrainPair *pair, HyWhen side)
{
  return side == HY_BEFORE ? pair->earlier : pair->later;
}

/* A train's call at one station, in both plans. */
typedef struct {
  int station[HY_N_SIDES]; /* in each plan's network; HY_NONE in a yard file */
  int cars[HY_N_SIDES];    /* at the hub, the whole train's. HY_NONE on a side without the call */
  HySeconds arrive[HY_N_SIDES], depart[HY_N_SIDES]; /* or HY_NONE */
  gboolean is_at_hub;
} HyCallPair;

/* HyCallPair: the later train's calls in turn, and then those that it no longer makes. */
GArray *hy_comparison_pair_calls (const HyComparison *comparison, const HyTrainPair *pair);
gboolean hy_call_pair_differs (const HyCallPair *calls);
