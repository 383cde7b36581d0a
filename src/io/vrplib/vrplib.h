/* VRPLIB (TSPLIB) files as open routes to the depot: one unit is a kilometre. */
#pragma once

#include "io/base/source.h"

gboolean hy_vrplib_is_likely (const HySource *source);
HyScenario *hy_vrplib_read (HySource *source, const HyLoadOptions *options, HyReport *report,
                            GError **error);
