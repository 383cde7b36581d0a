/* How much later each train could be with no delivery late: docs/engines.md. */
#pragma once

#include "evaluate/result.h"

/* A train's slack, and the way by which a longer delay makes a delivery late. */
typedef struct {
  HySeconds slack; /* negative if it is late already; HY_UNLIMITED if nothing is due */
  int phase;       /* the first that the delay holds up, or HY_NONE */
  int train;       /* that delivers late, or HY_NONE if nothing is due */
  int stop;        /* of that train; HY_NONE at the hub and in a yard file */
} HyChain;

struct HySlack {
  HyChain *chains; /* by train number */
  int tightest;    /* the train with the least slack, or HY_NONE if nothing is due */
};

/* NULL unless the plan is timed. The first call computes it. Any thread may call it. */
const HySlack *hy_result_slack (const HyResult *result);
void hy_slack_free (HySlack *slack);

/* HY_UNLIMITED if the plan is not timed, too. */
HySeconds hy_train_slack (const HyResult *result, int train);
/* Where a chain ends, or HY_NONE in a yard file; and by when. */
int hy_chain_station (const HyResult *result, const HyChain *chain);
HySeconds hy_chain_due (const HyResult *result, const HyChain *chain);

/* The trains that use a siding, in the order of their humps or forms, and of their times at the
 * hub. With n sidings, a train takes the one that the nth before it leaves. */
typedef struct {
  int n[HY_N_DIRECTIONS];
  int *by_move[HY_N_DIRECTIONS], *by_time[HY_N_DIRECTIONS];
} HySidingQueues;

/* For a result with moves. `order` has all trains by their times. */
HySidingQueues hy_siding_queues (const HyResult *result, const int *order);
void hy_siding_queues_clear (HySidingQueues *queues);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (HySidingQueues, hy_siding_queues_clear)
