/* Whether the length limit lets some trains serve a set of pickups.
 *
 * Precisely, it counts visits: runs of consecutive stops within the set. A visit's first stop is at
 * least its reach from the hub, so this holds without the triangle inequality. */
#pragma once

#include "solve/routing/price/formulation.h"

#define HY_LARGEST_SPANNED_SET 48

/* TRUE only if the set needs more than `n_visits`, which must be less than `n`. */
gboolean hy_length_needs_more_visits (const HyFormulation *formulation, const int *pickups, int n,
                                      int n_visits);
