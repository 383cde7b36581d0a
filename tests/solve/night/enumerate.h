/* The best plans of tiny nights, by trying everything. Shares no code with the searches. */
#pragma once

#include "model/plan.h"

#define TEST_MOST_CARS 6

typedef struct {
  gint64 penalty;     /* the least; the rest is over the timetables without any */
  HySeconds makespan; /* or HY_UNLIMITED */
  int peak;           /* or HY_UNLIMITED_CARS */
  HySeconds slack;    /* with a headway or a brake test, which give only this and whether there is a
                         penalty */
} TestTimings;

/* Counts through all `n` digits below `base`; FALSE after the last. */
gboolean test_next_digits (int *digits, int n, int base);

/* Over all phases, and all arrivals at a train's earliest time or at a phase's end. */
TestTimings test_enumerate_timings (const HyYard *yard);

typedef struct {
  HyMetres routes_cost; /* without the yard; HY_UNLIMITED without routes */
  HyMetres cost;        /* of the cheapest plan that breaks nothing; or HY_UNLIMITED */
  int peak;             /* the lowest of those within the extra cost */
  HySeconds slack;      /* the most among the cheapest, as in TestTimings */
} TestOptimum;

/* Over all ways to put each single car on a train, all orders of stops, and all timings. */
TestOptimum test_enumerate_night (HyScenario *scenario, double extra_percent);

typedef struct {
  int fewest;        /* changed trains of a plan that breaks nothing; HY_NONE if there is none */
  int fewest_routes; /* the same without the yard */
  HyMetres costs[2 * TEST_MOST_CARS + 1]; /* of the cheapest with at most so many changes */
} TestSteps;

/* Over the same plans. `earlier` has the scenario's points. */
TestSteps test_enumerate_changes (HyScenario *scenario, const HyPlan *earlier);
