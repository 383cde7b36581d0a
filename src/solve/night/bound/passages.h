/* When the cars can pass the hub in any plan without violations, whatever its routes. */
#pragma once

#include "solve/night/instance.h"

/* Cars that come from one end and go to one end. An end is a node of the instance, or a given
 * train. The hub's own cars have only one, and HY_NONE for the other. */
typedef struct {
  int ends[HY_N_DIRECTIONS];
  HyLoad load;
  /* The earliest arrival at the hub, and the latest departure. For the hub's own cars one of these
   * is when they are ready or due. The second may be HY_UNLIMITED. */
  HySeconds arrives, leaves;
  HySeconds ready, due; /* at the stations */
  /* The least time from the arrival until composing may start, and from then to the departure. */
  HySeconds before, after;
  /* These follow from all passages that must share a train with this one. */
  HySeconds last_arrival, first_departure;
  HySeconds first_composing, last_composing; /* when that starts */
} HyPassage;

typedef struct {
  int cars, crossing; /* all, and those that change trains */
  int most_trains;    /* that share them */
} HyPassageEnd;

typedef struct {
  const HyScenario *scenario;
  const HyInstance *instance; /* NULL for given trains */
  int n, n_ends;
  HyPassage *of;
  HyPassageEnd *ends[HY_N_DIRECTIONS];
} HyPassages;

/* The instance must be able to time routes. It or the given trains must outlive them. */
HyPassages *hy_passages_new (const HyInstance *instance);
HyPassages *hy_passages_new_for_yard (const HyScenario *scenario, const HyYard *yard);
void hy_passages_free (HyPassages *passages);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyPassages, hy_passages_free)

static inline gboolean
hy_passage_crosses (const HyPassage *passage)
{
  return passage->ends[HY_INBOUND] != HY_NONE && passage->ends[HY_OUTBOUND] != HY_NONE;
}

/* The least by which it is late; negative if it has time to spare. */
static inline HySeconds
hy_passage_delay (const HyPassage *passage)
{
  return passage->arrives + passage->before + passage->after - passage->leaves;
}

/* Whether all cars of that end ride one train. */
static inline gboolean
hy_passages_share_train (const HyPassages *passages, HyDirection direction, int end)
{
  return end != HY_NONE && passages->ends[direction][end].most_trains == 1;
}

/* Of a train of that direction, on the leg that leads outwards from node `inner` to `outer`. */
HySeconds hy_leg_run_time (const HyInstance *instance, HyDirection direction, int inner, int outer);

/* Whether no stop on the way can make a run quicker. */
gboolean hy_direct_runs_are_quickest (const HyInstance *instance);
