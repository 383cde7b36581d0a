/* The pass along the hump's order where trains keep a headway, wait for their brake test, or hold
 * their times.
 *
 * Inbound trains get their times in the order in which they are needed, each the first that is
 * free. One that would take the yard above the hump's limit waits for the departures that make
 * room. Outbound trains leave in the order of their turns, around those that hold a time. The
 * outcome's peak is never below the true one. */
#pragma once

#include "solve/night/shunting/hump.h"

HySpacing *hy_spacing_new (const HyYardRules *rules, int n_inbound, int n_outbound);
void hy_spacing_free (HySpacing *spacing);
HySeconds hy_spacing_headway (const HySpacing *spacing);

/* If given, `times` gets that of every inbound train, and then of those with a turn. */
HyOutcome hy_spacing_evaluate (HyHump *hump, const HyHumpOrder *order, HySeconds *times);
