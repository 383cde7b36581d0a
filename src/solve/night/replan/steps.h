/* The stages that start from an earlier plan. */
#pragma once

#include "solve/night/replan/few-changes.h"
#include "solve/night/steps.h"

/* Makes the earlier plan the night's `start`, unless it is that as it stands. */
void hy_night_carry_over (HyNight *night, const HySolveContext *context);
void hy_night_inherit_bounds (HyNight *night, const HySolveContext *context);
/* Mends and times the start with few changes. If it then breaks nothing, it is the fallback. */
void hy_night_fit (HyNight *night, const HySolveContext *context);
/* Once the plan in hand is the cheapest found, goes back to the fitted one with its bounds. */
void hy_night_return_to_fit (HyNight *night, const HySolveContext *context);
void hy_night_inherit_names (HyNight *night, const HySolveContext *context);
void hy_night_keep_times (HyNight *night, const HySolveContext *context);

/* For a yard file: the earlier plan's holds, and with them a first timetable. */
void hy_night_recall_holds (HyNight *night, const HySolveContext *context);
void hy_night_fit_yard (HyNight *night, const HySolveContext *context);

HyFewChanges hy_night_few_changes (const HyNight *night);
/* Of the plan in hand, against the earlier one. */
HyChanges *hy_night_changes (const HyNight *night);
