/* The times at which trains of one direction pass the hub's throat, a headway apart. */
#pragma once

#include "model/hold.h"

typedef struct {
  HySeconds headway;
  int n;
  HySeconds *times; /* rising, with room for every train */
} HySlots;

/* The first free time from `time` on, and its `place` among those taken. */
static inline HySeconds
hy_slots_find (const HySlots *slots, HySeconds time, int *place)
{
  int k = slots->n;

  while (k > 0 && slots->times[k - 1] > time - slots->headway)
    k--;
  for (; k < slots->n && slots->times[k] < time + slots->headway; k++)
    time = slots->times[k] + slots->headway;
  *place = k;
  return time;
}

static inline void
hy_slots_insert (HySlots *slots, int place, HySeconds time)
{
  for (int k = slots->n++; k > place; k--)
    slots->times[k] = slots->times[k - 1];
  slots->times[place] = time;
}

static inline HySeconds
hy_slots_take (HySlots *slots, HySeconds time)
{
  int place;

  time = hy_slots_find (slots, time, &place);
  hy_slots_insert (slots, place, time);
  return time;
}

/* Takes the times that `n` trains hold, the exact ones before those only wished for, and notes them
 * in `reserved`. A train gets HY_NONE there if it has no such time, or another has taken it. */
static inline void
hy_slots_reserve (HySlots *slots, const HyHold *holds, int n, HySeconds *reserved)
{
  static const HyHoldKind kinds[] = { HY_HOLD_EXACT, HY_HOLD_WISHED };
  int place;

  for (int t = 0; t < n; t++)
    reserved[t] = HY_NONE;
  for (gsize k = 0; k < G_N_ELEMENTS (kinds); k++)
    for (int t = 0; t < n; t++)
      if (holds[t].kind == kinds[k] &&
          hy_slots_find (slots, holds[t].time, &place) == holds[t].time)
        hy_slots_insert (slots, place, reserved[t] = holds[t].time);
}

/* The train's `reserved` time if it is `ready` by then, and else the first free one. */
static inline HySeconds
hy_slots_claim (HySlots *slots, HySeconds reserved, HySeconds ready)
{
  int place = 0;

  if (reserved != HY_NONE && ready <= reserved)
    return reserved;
  if (reserved != HY_NONE) {
    while (slots->times[place] != reserved)
      place++;
    for (slots->n--; place < slots->n; place++)
      slots->times[place] = slots->times[place + 1];
  }
  return hy_slots_take (slots, ready);
}
