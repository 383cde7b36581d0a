/* A train that runs late. */
#pragma once

#include "evaluate/document.h"
#include "solve/night/night.h"

/* Pins a train of the document's plan, and holds it to be at the hub no sooner than `time`. The
 * plan then shows what follows if nothing else changes: every train, phase and move keeps its place
 * in its order, and its time unless it must wait. This is the forward pass to evaluate/slack.h. */
gboolean hy_delay_train (HyDocument *document, int train, HySeconds time, GError **error);
