#include "present/shown.h"

#include <math.h>

#include "evaluate/engines.h"

#define HUNDREDTHS 100

gint64
hy_shown_share (const gint64 *parts, int n, int index, gint64 step, gint64 whole)
{
  gint64 own = parts[index] % step, spare = whole;

  for (int k = 0; k < n; k++) {
    gint64 remainder = parts[k] % step;

    spare -= parts[k] - remainder;
    if (remainder > own || (remainder == own && k < index))
      spare -= step;
  }
  return parts[index] - own + (spare > 0 ? step : 0);
}

HyMetres
hy_shown_cost_part (const HyResult *result, HyCostPart part)
{
  HyMetres parts[HY_N_COST_PARTS], cost = 0;

  for (int k = 0; k < HY_N_COST_PARTS; k++)
    cost += parts[k] = hy_result_cost_part (result, HY_NONE, k);
  return hy_shown_share (parts, HY_N_COST_PARTS, part, HY_SHOWN_METRES, hy_shown_metres (cost));
}

HyMetres
hy_shown_direction_km (const HyResult *result, HyDirection direction)
{
  if (result->traffic == NULL)
    return 0;
  return hy_shown_share (result->km, HY_N_DIRECTIONS, direction, HY_SHOWN_METRES,
                         hy_shown_cost_part (result, HY_COST_RUNNING));
}

HyMetres
hy_shown_train_km (const HyResult *result, int train)
{
  HyDirection direction = hy_result_train (result, train)->direction;
  int first = hy_plan_train_number (result->plan, direction, 0);
  int n = hy_plan_count_trains (result->plan, direction);
  g_autofree HyMetres *parts = g_new0 (HyMetres, n + 1);

  for (int k = 0; k < n; k++)
    parts[k] = hy_result_run (result, first + k)->km;
  return hy_shown_share (parts, n, train - first, HY_SHOWN_METRES,
                         hy_shown_direction_km (result, direction));
}

HyMetres
hy_shown_light_km (const HyResult *result, int train)
{
  const HyEngines *engines = hy_result_engines (result);
  int n = hy_result_n_trains (result);
  g_autofree HyMetres *parts = g_new0 (HyMetres, n + 1);

  for (int t = 0; t < n; t++)
    parts[t] = engines->links[t].light;
  return hy_shown_share (parts, n, train, HY_SHOWN_METRES, hy_shown_metres (engines->light));
}

gint64
hy_shown_money (const HyResult *result, int part)
{
  double price = result->scenario->train_rules.price_per_km * HUNDREDTHS;
  gint64 sum = 0, before = 0;
  HyMetres metres = 0;

  /* Each part is the step from one rounded subtotal to the next. */
  for (int k = 0; k < HY_N_COST_PARTS && (part == HY_NONE || k <= part); k++) {
    metres += hy_shown_cost_part (result, k);
    before = sum;
    sum = llround (fmin (hy_metres_to_km (metres) * price, (double) HY_UNLIMITED));
  }
  return part == HY_NONE ? sum : sum - before;
}

char *
hy_format_money (const HyScenario *scenario, gint64 hundredths)
{
  const char *currency = scenario->currency;

  return g_strdup_printf ("%.2f%s%s", (double) hundredths / HUNDREDTHS, currency != NULL ? " " : "",
                          currency != NULL ? currency : "");
}
