#include "present/figures.h"

#include <glib/gi18n-lib.h>

#include "evaluate/engines.h"
#include "present/shown.h"

const char *
hy_figure_label (HyFigure figure)
{
  static const char *const labels[HY_N_FIGURES] = {
    N_ ("Inbound trains"), N_ ("Outbound trains"), N_ ("Cost"),          N_ ("Running"),
    N_ ("Stops"),          N_ ("Trains"),          N_ ("In money"),      N_ ("Engines"),
    N_ ("Light running"),  N_ ("Yard peak"),       N_ ("Shunting ends"), N_ ("Yard work"),
    N_ ("Late cars"),      N_ ("Violations"),
  };

  return _ (labels[figure]);
}

static gint64
count_trains (const HyResult *result, HyDirection direction)
{
  int count = hy_plan_count_trains (result->plan, direction);

  return count > 0 ? count : HY_NONE;
}

static gint64
cost_figure (HyFigure figure, const HyResult *result)
{
  if (hy_result_cost (result) == HY_UNLIMITED)
    return HY_NONE;
  if (figure == HY_FIGURE_MONEY)
    return result->scenario->train_rules.price_per_km > 0 ? hy_shown_money (result, HY_NONE)
                                                          : HY_NONE;
  return figure == HY_FIGURE_COST
             ? hy_shown_metres (hy_result_cost (result))
             : hy_shown_cost_part (result, (HyCostPart) (figure - HY_FIGURE_KM));
}

gint64
hy_figure_value (HyFigure figure, const HyResult *result)
{
  if (result == NULL)
    return HY_NONE;
  switch (figure) {
  case HY_FIGURE_INBOUND_TRAINS:
    return count_trains (result, HY_INBOUND);
  case HY_FIGURE_OUTBOUND_TRAINS:
    return count_trains (result, HY_OUTBOUND);
  case HY_FIGURE_COST:
  case HY_FIGURE_KM:
  case HY_FIGURE_STOP_COST:
  case HY_FIGURE_TRAIN_COST:
  case HY_FIGURE_MONEY:
    return cost_figure (figure, result);
  case HY_FIGURE_ENGINES:
    return hy_result_engines (result) != NULL ? hy_result_engines (result)->count : HY_NONE;
  case HY_FIGURE_LIGHT_KM:
    return hy_result_engines (result) != NULL ? hy_shown_metres (hy_result_engines (result)->light)
                                              : HY_NONE;
  case HY_FIGURE_PEAK:
    return hy_result_is_timed (result) ? result->peak_cars : HY_NONE;
  case HY_FIGURE_SHUNTING_END:
    return hy_result_is_timed (result) && result->makespan > 0 ? hy_shown_seconds (result->makespan)
                                                               : HY_NONE;
  case HY_FIGURE_WORK:
    return result->replay != NULL ? hy_shown_seconds (result->replay->work) : HY_NONE;
  case HY_FIGURE_LATE_CARS:
    return hy_result_is_timed (result) ? result->late_cars : HY_NONE;
  default:
    return result->violations->len;
  }
}

static char *
format_amount (HyFigure figure, gint64 value, const HyScenario *scenario)
{
  switch (figure) {
  case HY_FIGURE_KM:
  case HY_FIGURE_COST:
  case HY_FIGURE_STOP_COST:
  case HY_FIGURE_TRAIN_COST:
  case HY_FIGURE_LIGHT_KM:
    return hy_format_km (value);
  case HY_FIGURE_MONEY:
    return hy_format_money (scenario, value);
  case HY_FIGURE_WORK:
  case HY_FIGURE_SHUNTING_END:
    return hy_format_duration (value);
  case HY_FIGURE_PEAK:
    return g_strdup_printf (ngettext ("%d car", "%d cars", value), (int) value);
  default:
    return g_strdup_printf ("%d", (int) value);
  }
}

char *
hy_figure_format (HyFigure figure, const HyResult *result)
{
  gint64 value = hy_figure_value (figure, result);

  if (result == NULL || value == HY_NONE)
    return g_strdup ("–");
  return figure == HY_FIGURE_SHUNTING_END ? hy_result_format_time (result, value)
                                          : format_amount (figure, value, result->scenario);
}

char *
hy_figure_format_change (HyFigure figure, const HyResult *from, const HyResult *to)
{
  gint64 before = hy_figure_value (figure, from), after = hy_figure_value (figure, to);
  g_autofree char *amount = NULL;

  if (before == HY_NONE || after == HY_NONE || before == after ||
      (figure == HY_FIGURE_MONEY &&
       g_strcmp0 (from->scenario->currency, to->scenario->currency) != 0))
    return g_strdup ("");
  amount = format_amount (figure, ABS (after - before), to->scenario);
  return g_strconcat (after > before ? "+" : "−", amount, NULL);
}
