/* What a plan's cost is made of. */
#pragma once

#include "evaluate/result.h"

typedef enum {
  HY_COST_RUNNING,
  HY_COST_STOPS,
  HY_COST_TRAINS,
} HyCostPart;

#define HY_N_COST_PARTS 3

/* Of one direction, or with HY_NONE of both. The parts add up to the cost. */
HyMetres hy_result_cost_part (const HyResult *result, int direction, HyCostPart part);
