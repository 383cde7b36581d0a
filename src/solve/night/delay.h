/* A train that runs late. */
#pragma once

#include "solve/night/night.h"

/* Pins the train, and holds it to be at the hub that much later than the timetable says. No time
 * changes, so the result is one for hy_delay_spread(), or for a solve to start from. */
HyResult *hy_delay_note (const HyResult *result, int train, HySeconds delay, GError **error);

/* What follows if nothing else changes: every train, phase and move keeps its place in its order,
 * and its time unless it must wait. It is the forward pass to evaluate/slack.h. */
HyResult *hy_delay_spread (const HyResult *result);
