/* The report's stages and the trains' times. Each takes a result that has its `yard`, and makes a
 * new one. */
#pragma once

#include "evaluate/result.h"
#include "solve/base/context.h"

HyResult *hy_timetable_add_sequence (const HyResult *result, const HySolveContext *context);
HyResult *hy_timetable_add_schedule (const HyResult *result, const HySolveContext *context);
/* The report's grouping, on the schedule's arrivals if it has any and else on the earliest. */
HyResult *hy_timetable_group (const HyResult *result);

/* Takes the phases, and sets every time from those at the hub. An inbound train is timed back from
 * its arrival, so it starts no earlier than it must and never waits. */
HyResult *hy_timetable_set (const HyResult *result, const HySeconds *times, GArray *phases);
/* The same, but takes a copy of the result's plan that has its yard's work.
 */
HyResult *hy_timetable_set_times (const HyResult *result, HyPlan *plan, const HySeconds *times);
