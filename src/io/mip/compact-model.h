/* One direction's routing as a mixed-integer program that any general solver reads. */
#pragma once

#include "model/scenario.h"

/* In CPLEX LP format. The objective is the cost in km, with loads split only where needed. */
GBytes *hy_compact_model_new (const HyScenario *scenario, HyDirection direction, GError **error);
