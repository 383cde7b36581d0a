/* Parts that are rounded so that they add up to their rounded whole. Each is off by less than the
 * last digit shown, and is the same wherever it appears. */
#pragma once

#include "evaluate/costs.h"

/* Part `index` of `n` as a multiple of `step`, such that all add up to `whole`, which is their sum
 * rounded either way. Those with the largest remainders are rounded up. */
gint64 hy_shown_share (const gint64 *parts, int n, int index, gint64 step, gint64 whole);

/* The cost is divided into its parts, the running among the directions, and theirs among the
 * trains. */
HyMetres hy_shown_cost_part (const HyResult *result, HyCostPart part);
HyMetres hy_shown_direction_km (const HyResult *result, HyDirection direction);
HyMetres hy_shown_train_km (const HyResult *result, int train);
/* What the train's engine runs light after it, as a part of all light running. */
HyMetres hy_shown_light_km (const HyResult *result, int train);

/* The price of the kilometres shown, in hundredths; of the whole cost for HY_NONE. */
gint64 hy_shown_money (const HyResult *result, int part);
/* "1520.50 CHF" */
char *hy_format_money (const HyScenario *scenario, gint64 hundredths);
