/* Nights whose due times only just hold, or only just fail. */
#pragma once

#include "nights.h"
#include "solve/night/instance.h"

/* Small enough to enumerate. By its seed it has the rules of format 2, feeders, a fixed fleet, a
 * slow hump or a table of distances. It has a due time only for single shipments. */
HyScenario *test_scenario_tiny (guint32 seed);

/* The night of a plan without violations, with its due times, its capacity and its sidings
 * tightened as far as that plan allows. */
HyScenario *test_scenario_tighten (const HyResult *result);

/* Measured, for both directions. */
HyInstance *test_instance_new (HyScenario *scenario);

/* Of a direct proof that there is no plan without violations; or NULL. */
char *test_find_reason (HyScenario *scenario);
/* Sets the latest due time that is proved too early, and gives the reason; or NULL. */
char *test_move_due_time_to_the_edge (HyScenario *scenario);

/* A few stations and a yard that is planned move by move, without due times. */
HyScenario *test_scenario_sorting (guint32 seed);
