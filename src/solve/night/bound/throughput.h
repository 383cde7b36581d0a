/* Energetic reasoning: what can start no sooner than one time and must end by another has only the
 * time between them. */
#pragma once

#include "solve/night/bound/passages.h"

/* The parts of the hub that serve only so many cars or trains an hour. */
typedef enum {
  HY_BOTTLENECK_HUMP,
  HY_BOTTLENECK_ARRIVALS, /* by the headway */
  HY_BOTTLENECK_DEPARTURES,
  HY_BOTTLENECK_ARRIVAL_TRACKS,
  HY_BOTTLENECK_DEPARTURE_TRACKS,
  HY_N_BOTTLENECKS
} HyBottleneck;

typedef struct {
  HyBottleneck bottleneck;
  HySeconds from, until;
  int cars, trains;
  HySeconds needed; /* by these */
} HyOverload;

static inline HySeconds
hy_overload_excess (const HyOverload *overload)
{
  return overload->needed - (overload->until - overload->from);
}

/* Whether it finds a span of time that is too short for its work. If so, it gives the worst. */
gboolean hy_throughput_find_overload (const HyPassages *passages, HyOverload *worst);

/* The same for the hump alone, with the set-ups of as many phases as the cars' staggered times call
 * for. It goes on from `worst`. */
gboolean hy_throughput_find_slow_phases (const HyPassages *passages, HyOverload *worst);

/* No phases compose that many cars in less time. */
HySeconds hy_least_phases_time (const HyYardRules *rules, int cars);
