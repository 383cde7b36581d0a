#include "evaluate/costs.h"

HyMetres
hy_result_cost_part (const HyResult *result, int direction, HyCostPart part)
{
  HyMetres train_cost = hy_metres_from_km (result->scenario->train_rules.cost_km), sum = 0;

  for (int d = 0; d < HY_N_DIRECTIONS; d++) {
    HyMetres trains = hy_plan_count_trains (result->plan, d) * train_cost;
    const HyMetres parts[] = { result->km[d], result->cost[d] - result->km[d] - trains, trains };

    if (direction == HY_NONE || direction == d)
      sum += parts[part];
  }
  return sum;
}
