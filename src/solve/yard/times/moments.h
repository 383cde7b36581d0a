/* A sorted set of times, as a GArray of HySeconds. */
#pragma once

#include "model/units.h"

/* Starts with `n` times; call hy_moments_sort() after adding the last one. */
GArray *hy_moments_new (const HySeconds *times, int n);
/* Also drops repeats. */
void hy_moments_sort (GArray *moments);
/* The index of the last moment at or before `time`, or -1. */
int hy_moments_floor (const GArray *moments, HySeconds time);

static inline HySeconds
hy_moment (const GArray *moments, int index)
{
  return g_array_index (moments, HySeconds, index);
}
