/* An earlier plan's trains, with the cars that their stations have tonight. */
#pragma once

#include "solve/night/instance.h"

/* Routes and cars for the directions that the instance wants, named as in `earlier`. Cars stay on
 * their trains as far as they fit, and the others go where they add the least. Only with a fixed
 * fleet or a station out of reach does that break a limit. NULL if a pin no longer fits, or the
 * fleet is too small even so. The instance must have been measured. */
HyPlan *hy_carry_over (const HyInstance *instance, const HyPlan *earlier, gboolean keeps_pins);
