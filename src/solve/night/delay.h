/* A train that runs late. */
#pragma once

#include "evaluate/document.h"
#include "solve/night/night.h"

/* What follows from a timed plan's holds if nothing else changes: the yard keeps its order of work,
 * and all keep their times unless they must wait. The forward pass to evaluate/slack.h.
 */
HyResult *hy_delay_spread (const HyResult *result);

/* Pins a train of the document's plan, holds it to be at the hub no sooner than `time`, and spreads
 * that. */
gboolean hy_delay_train (HyDocument *document, int train, HySeconds time, GError **error);
