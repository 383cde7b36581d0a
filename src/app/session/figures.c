#include "app/session/figures.h"

#include <glib/gi18n-lib.h>

const char *
hy_figure_label (HyFigure figure)
{
  static const char *const labels[HY_N_FIGURES] = {
    N_ ("Inbound trains"), N_ ("Outbound trains"), N_ ("Distance"),  N_ ("Cost"),
    N_ ("Yard peak"),      N_ ("Shunting ends"),   N_ ("Late cars"), N_ ("Violations"),
  };

  return _ (labels[figure]);
}

static gint64
count_trains (const HyPlan *plan, HyDirection direction)
{
  guint count = plan->routing[direction].trains->len;

  return count > 0 ? (gint64) count : HY_NONE;
}

static gint64
sum_routes (const HyPlan *plan, HyFigure figure)
{
  gint64 sum = HY_NONE;

  for (int d = 0; d < HY_N_DIRECTIONS; d++) {
    const HyRouting *routing = &plan->routing[d];

    if (hy_status_has_solution (routing->status))
      sum = MAX (sum, 0) + (figure == HY_FIGURE_KM ? routing->km : routing->cost);
    else if (routing->status != HY_STATUS_ABSENT)
      return HY_NONE;
  }
  return sum;
}

gint64
hy_figure_value (HyFigure figure, const HyPlan *plan)
{
  switch (figure) {
  case HY_FIGURE_INBOUND_TRAINS:
    return count_trains (plan, HY_INBOUND);
  case HY_FIGURE_OUTBOUND_TRAINS:
    return count_trains (plan, HY_OUTBOUND);
  case HY_FIGURE_KM:
  case HY_FIGURE_COST:
    return sum_routes (plan, figure);
  case HY_FIGURE_PEAK:
    return hy_plan_is_timed (plan) ? plan->peak_cars : HY_NONE;
  case HY_FIGURE_SHUNTING_END:
    return hy_plan_is_timed (plan) && plan->phases->len > 0 ? plan->makespan : HY_NONE;
  case HY_FIGURE_LATE_CARS:
    return hy_plan_is_timed (plan) ? plan->late_cars : HY_NONE;
  default:
    return plan->violations->len;
  }
}

char *
hy_figure_format (HyFigure figure, gint64 value)
{
  if (value == HY_NONE)
    return g_strdup ("–");
  switch (figure) {
  case HY_FIGURE_KM:
  case HY_FIGURE_COST:
    return hy_format_km (value);
  case HY_FIGURE_SHUNTING_END:
    return hy_format_clock (value);
  case HY_FIGURE_PEAK:
    return g_strdup_printf (ngettext ("%d car", "%d cars", value), (int) value);
  default:
    return g_strdup_printf ("%d", (int) value);
  }
}

char *
hy_figure_format_change (HyFigure figure, gint64 from, gint64 to)
{
  g_autofree char *amount = NULL;

  if (from == HY_NONE || to == HY_NONE || from == to)
    return g_strdup ("");
  amount = figure == HY_FIGURE_SHUNTING_END ? hy_format_duration (ABS (to - from))
                                            : hy_figure_format (figure, ABS (to - from));
  return g_strconcat (to > from ? "+" : "−", amount, NULL);
}
