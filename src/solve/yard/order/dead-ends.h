/* The states of the exact search from which no schedule can be completed. */
#pragma once

#include "solve/yard/order/replay.h"

/* The yard just after an arrival. */
typedef struct {
  const guint64 *arrived; /* a bit for each inbound train */
  HySeconds now;
  const HyDeparture *departures; /* of the complete trains still in the yard, by time */
  int n_departures;
} HyYardState;

typedef struct HyDeadEnds HyDeadEnds;

/* For sets of `n_words` words. */
HyDeadEnds *hy_dead_ends_new (int n_words);
void hy_dead_ends_free (HyDeadEnds *dead_ends);
/* Whether the memory allowed is used up. Nothing more may be added then. */
gboolean hy_dead_ends_are_full (const HyDeadEnds *dead_ends);

/* A set of arrived trains that fails whatever the clock says. */
void hy_dead_ends_add_set (HyDeadEnds *dead_ends, const guint64 *arrived);
gboolean hy_dead_ends_have_set (const HyDeadEnds *dead_ends, const guint64 *arrived);

/* A state that fails for lack of time. Its set must not have been added as failing always. */
void hy_dead_ends_add_state (HyDeadEnds *dead_ends, const HyYardState *state);
/* Whether a state with the same set has failed though it was no later and its yard no fuller. */
gboolean hy_dead_ends_have_state (const HyDeadEnds *dead_ends, const HyYardState *state);
