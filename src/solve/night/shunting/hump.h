/* The yard's work as one decision: the order in which outbound trains are composed, cut into
 * phases.
 *
 * Given that, each phase is best started as early as its cars can be there, and the yard is
 * emptiest if each inbound train comes just when a phase first needs it. So one pass along the
 * order gives the least lateness and the least peak at once. With a headway or a brake test that
 * is no longer so, and spacing.h takes over. */
#pragma once

#include "model/claim.h"
#include "model/plan.h"
#include "solve/base/bits.h"
#include "solve/base/random.h"

/* As HyYardTrain. Both directions count from 0 here. */
typedef struct {
  HySeconds earliest, latest;
  int cars;
  int yard_cars; /* without those of the hub's own station */
} HyHumpTrain;

typedef struct {
  int train;
  gboolean ends_phase; /* the last turn always does */
} HyTurn;

typedef struct {
  int n_turns; /* one for each outbound train with cars */
  HyTurn *turns;
} HyHumpOrder;

typedef struct HySpacing HySpacing;

typedef struct {
  int n_trains[HY_N_DIRECTIONS];
  HyHumpTrain *trains[HY_N_DIRECTIONS];
  int n_words;           /* in a set of inbound trains */
  guint64 *feeders;      /* a set for each outbound train: those that bring its cars */
  guint64 *hurried;      /* a set: those with a `latest`, which cannot be held for long */
  guint64 *arrived;      /* scratch */
  HySeconds *phase_time; /* by cars */
  int limit;             /* the occupancy from which overflow counts */
  HySpacing *spacing;    /* NULL without a headway, a brake test and holds */
  HyHold *holds[HY_N_DIRECTIONS];
  gboolean has_holds;
} HyHump;

typedef struct {
  HySeconds late; /* summed over the late trains */
  int n_late;
  int peak;
  gint64 overflow; /* cars above the limit, summed over the phases */
  HySeconds makespan;
  HySeconds slack; /* of the tightest train */
  int n_moved;     /* from the times that they wish for */
} HyOutcome;

/* More counts as no better. */
#define HY_AMPLE_SLACK HY_DAY

static inline void
hy_outcome_add_delay (HyOutcome *outcome, HySeconds delay)
{
  outcome->late += MAX (delay, 0);
  outcome->n_late += delay > 0;
  outcome->slack = MIN (outcome->slack, -delay);
}

/* With trains that have no cars and open windows. The first ones of each direction have the holds
 * of the plan's. No phase may compose more than `cars`. */
HyHump *hy_hump_new (const HyPlan *plan, int n_inbound, int n_outbound, int cars);
HyHump *hy_hump_new_for_yard (const HyPlan *plan, const HyYard *yard);
void hy_hump_free (HyHump *hump);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyHump, hy_hump_free)

static inline guint64 *
hy_hump_feeders (const HyHump *hump, int outbound)
{
  return hump->feeders + (gsize) outbound * hump->n_words;
}

/* Sets a train's window, and narrows it by its hold. */
static inline void
hy_hump_set_window (HyHump *hump, HyDirection direction, int index, HySeconds earliest,
                    HySeconds latest)
{
  HyHumpTrain *train = &hump->trains[direction][index];
  HyHold hold = hump->holds[direction][index];

  train->earliest = direction == HY_INBOUND ? hy_hold_earliest (hold, earliest) : earliest;
  train->latest = hy_hold_latest (hold, latest);
  if (direction == HY_INBOUND)
    hy_words_put (hump->hurried, index, train->latest < HY_UNLIMITED);
}

/* The latest time to which an inbound train may be held. */
static inline HySeconds
hy_hump_train_deadline (const HyHumpTrain *train)
{
  return MAX (train->earliest, train->latest);
}

HyOutcome hy_hump_evaluate (HyHump *hump, const HyHumpOrder *order);

/* What plans with violations are ranked by: seconds of delay, and some minutes for each car above
 * the capacity. It is 0 exactly if nothing is violated. */
gint64 hy_outcome_penalty (const HyOutcome *outcome, int capacity);

/* Empty, with room for `n_outbound` turns. */
void hy_hump_order_init (HyHumpOrder *order, int n_outbound);
void hy_hump_order_clear (HyHumpOrder *order);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (HyHumpOrder, hy_hump_order_clear)

void hy_hump_order_assign (HyHumpOrder *order, const HyHumpOrder *source);
/* From HyPhase, whose trains go by the yard's numbers. */
void hy_hump_order_read (HyHumpOrder *order, int n_inbound, const GArray *phases);
int hy_hump_order_find (const HyHumpOrder *order, int train);
void hy_hump_order_remove (HyHumpOrder *order, int place);
/* In a phase of its own, or, with `may_share`, perhaps in a neighbour's. */
void hy_hump_order_insert (HyHumpOrder *order, int place, int train, gboolean may_share,
                           HyRandom *random);
/* One small random change. Without `may_share`, it joins no phases. */
void hy_hump_order_perturb (HyHumpOrder *order, gboolean may_share, HyRandom *random);
