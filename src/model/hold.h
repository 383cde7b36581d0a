/* What a train keeps of its time at the hub. Its other times follow from that one. */
#pragma once

#include "model/units.h"

typedef enum {
  HY_HOLD_NONE,
  HY_HOLD_EXACT,
  HY_HOLD_NOT_BEFORE, /* it runs late */
  HY_HOLD_WISHED,     /* not before, and if possible not after. Only while times are being kept */
} HyHoldKind;

typedef struct {
  HyHoldKind kind;
  HySeconds time;
} HyHold;

#define HY_NO_HOLD ((HyHold){ HY_HOLD_NONE })

static inline HySeconds
hy_hold_earliest (HyHold hold, HySeconds otherwise)
{
  return hold.kind != HY_HOLD_NONE ? MAX (hold.time, otherwise) : otherwise;
}

static inline HySeconds
hy_hold_latest (HyHold hold, HySeconds otherwise)
{
  return hold.kind == HY_HOLD_EXACT ? MIN (hold.time, otherwise) : otherwise;
}

/* Whether `time` breaks no rule, but is not the one wished for. */
static inline gboolean
hy_hold_is_moved (HyHold hold, HySeconds time)
{
  return hold.kind == HY_HOLD_WISHED && time != hold.time;
}
