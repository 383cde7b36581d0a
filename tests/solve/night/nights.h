/* What the tests of whole nights share. */
#pragma once

#include "solve/night/night.h"
#include "support/scenarios.h"

/* Only a night that nothing can mend uses it up. Others end by a proof or by ceasing to gain. */
#define TEST_AMPLE_WORK 1500

HyResult *test_solve_request (HyScenario *scenario, HyNightRequest request);
HyResult *test_solve (HyScenario *scenario, HyGoal goal);

/* A random night whose due times and capacity bind. Some stations are feeders. */
HyScenario *test_scenario_tight (guint32 seed, int n_stations, HySplit split);

/* Turning, a headway, a brake test, slow tracks, and shipments with sizes and times of their own.
 */
void test_add_railway_rules (HyScenario *scenario, guint32 seed);

static inline HyMetres
test_routes_bound (const HyResult *result)
{
  return result->claims.routes[HY_INBOUND].bound + result->claims.routes[HY_OUTBOUND].bound;
}

int test_count_violations (const HyResult *result, HyViolationKind kind);
/* From the violations' own figures, as the searches rank plans. */
gint64 test_penalty (const HyResult *result);
/* The number of the first train of that direction that stops there, or HY_NONE. */
int test_train_at (const HyResult *result, HyDirection direction, int station);
/* Timed, with all stages, breaking at most due times and the capacity, and never idle on the way.
 */
void test_assert_whole (const HyResult *result);

#define test_assert_mentions(text, part)                                                           \
  G_STMT_START                                                                                     \
  {                                                                                                \
    if (strstr (text, part) == NULL)                                                               \
      g_assert_cmpstr (text, ==, part);                                                            \
  }                                                                                                \
  G_STMT_END

/* Like hy_night_solve(), for the fewest changes to `start`. */
HyResult *test_replan (HyScenario *scenario, const HyResult *start, gboolean keeps_inbound,
                       HyChanges **changes);
/* A random night without violations. By the seed it has the rules of format 2, and sorts. */
HyResult *test_result_booked (guint32 seed);
