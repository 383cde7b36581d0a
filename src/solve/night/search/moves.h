/* Random changes to the trains of one direction. */
#pragma once

#include "solve/night/search/working.h"

/* Fills in the working plan's `change`. FALSE if the draw led to none. */
gboolean hy_moves_propose (HyWorkingPlan *working, HyDirection direction, HyRandom *random);
