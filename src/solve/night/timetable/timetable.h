/* The yard's stages and the trains' times, for a checked plan that has its `yard`. */
#pragma once

#include "solve/night/night.h"

/* The report's sequence and schedule. `request` hears of the stages; it may be NULL. */
void hy_timetable_study_yard (HyPlan *plan, const HyNightRequest *request,
                              const HySolveContext *context);

/* The report's grouping, on the schedule's arrivals if it has any and else on the earliest. */
void hy_timetable_group (HyPlan *plan);

/* Takes the phases and sets every time. An outbound train leaves when its phase ends. An inbound
 * train is timed back from its arrival, so it starts no earlier than it must and never waits.
 * The plan needs another check afterwards. */
void hy_timetable_set (HyPlan *plan, const HySeconds *arrivals, GArray *phases);
