#include "evaluate/route-limit.h"

#include <math.h>

static HyRouteLimit
limit_of_traffic (const HyTrainRules *rules, const HyTraffic *traffic)
{
  HyRouteLimit limit = { .max_km = rules->max_km, .max_km_factor = rules->max_km_factor };

  for (int d = 0; traffic != NULL && d < HY_N_DIRECTIONS; d++)
    if (traffic->farthest[d] != HY_NONE)
      limit.length[d] = traffic->length_limit[d];
  return limit;
}

HyRouteLimit
hy_route_limit_of_result (const HyResult *result)
{
  return limit_of_traffic (&result->scenario->train_rules, result->traffic);
}

HyRouteLimit
hy_route_limit_of_scenario (const HyScenario *scenario)
{
  const HyTrainRules *rules = &scenario->train_rules;
  HyMetres fixed = hy_metres_from_km (rules->max_km);
  g_autoptr (HyTraffic) traffic = NULL;

  if (scenario->yard != NULL || scenario->hub == HY_NONE)
    return limit_of_traffic (rules, NULL);
  if (!isfinite (rules->max_km_factor))
    return (HyRouteLimit){ { fixed, fixed }, rules->max_km, rules->max_km_factor };
  traffic = hy_traffic_new (scenario);
  return limit_of_traffic (rules, traffic);
}

HyMetres
hy_route_limit_longest (const HyRouteLimit *limit)
{
  return MAX (limit->length[HY_INBOUND], limit->length[HY_OUTBOUND]);
}

gboolean
hy_route_limit_has_moved (const HyRouteLimit *from, const HyRouteLimit *to)
{
  if (from->max_km != to->max_km || from->max_km_factor != to->max_km_factor)
    return FALSE;
  for (int d = 0; d < HY_N_DIRECTIONS; d++)
    if (from->length[d] > 0 && to->length[d] > 0 &&
        hy_shown_metres (from->length[d]) != hy_shown_metres (to->length[d]))
      return TRUE;
  return FALSE;
}

void
hy_route_limit_hold (const HyRouteLimit *limit, HyScenario *scenario)
{
  scenario->train_rules.max_km = hy_metres_to_km (hy_route_limit_longest (limit));
  scenario->train_rules.max_km_factor = INFINITY;
}
