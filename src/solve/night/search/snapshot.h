/* A point of the search space, kept for later. Immutable once shared. */
#pragma once

#include "evaluate/result.h"
#include "solve/night/search/space.h"
#include "solve/night/shunting/hump.h"

typedef struct {
  int node, cars;
} HyVisit;

typedef struct {
  gint64 penalty;
  HyMetres cost; /* of the directions searched */
  int peak;
  HySeconds slack; /* of the tightest train, where that counts; else 0 */
  int changes;     /* trains, where that counts; else 0 */
} HyScore;

typedef struct {
  int *first_call; /* by slot, into `calls`; one more entry ends the last */
  HyVisit *calls;  /* from the hub outwards */
  int *slot_of;    /* by lot; HY_NONE for the hub's own cars */
} HySideSnapshot;

typedef struct {
  HyScore score;
  HySideSnapshot sides[HY_N_DIRECTIONS];
  HyHumpOrder order; /* of outbound slots */
} HySnapshot;

/* All zero; the caller allocates the arrays. */
HySnapshot *hy_snapshot_new (void);
/* The space's starting plan, without a score. */
HySnapshot *hy_snapshot_new_for_start (const HySpace *space);
HySnapshot *hy_snapshot_ref (HySnapshot *snapshot);
void hy_snapshot_unref (HySnapshot *snapshot);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HySnapshot, hy_snapshot_unref)

/* Whether it uses nearly all of a direction's slots, and there could be more. */
gboolean hy_snapshot_is_cramped (const HySnapshot *snapshot, const HySpace *space);

/* The routes that were searched, with only their pinned trains named; for the night, the cars too.
 */
HyPlan *hy_snapshot_to_plan (const HySnapshot *snapshot, const HySpace *space);
/* Of a search for the night: timed, without sequence and schedule. With `lower_peak` its trains are
 * held back to the snapshot's peak, and otherwise only to the yard's capacity. */
HyResult *hy_snapshot_to_result (const HySnapshot *snapshot, const HySpace *space,
                                 const HyClaims *claims, gboolean lower_peak);
