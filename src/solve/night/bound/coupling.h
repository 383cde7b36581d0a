/* A bound on both directions together, where each station's cars ride one train. */
#pragma once

#include "solve/night/bound/side.h"

/* Both sides have a clock. Like theirs, the bound and `enough` leave out the fixed costs. It is
 * HY_UNLIMITED if no routes can keep the clock, and no more than `enough`. */
HyMetres hy_couple_sides (const HyTimedSide *sides, const HyPassages *passages, HyMetres enough,
                          const HySolveContext *context);
