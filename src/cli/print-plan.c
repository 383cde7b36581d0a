#include "cli/print-plan.h"

#include <glib/gi18n-lib.h>

#include "cli/columns.h"

static void G_GNUC_PRINTF (1, 2) print_line (const char *format, ...)
{
  g_autofree char *line = NULL;
  va_list arguments;

  va_start (arguments, format);
  line = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  g_print ("%s\n", line);
}

static char *
list_stops (const HyPlan *plan, const HyTrain *train)
{
  GString *list = g_string_new (NULL);

  for (guint k = 0; k < train->stops->len; k++) {
    const HyStop *stop = hy_train_stop (train, k);

    g_string_append_printf (list, "%s%s (%d)", k > 0 ? ", " : "",
                            hy_network_label (plan->scenario->network, stop->station), stop->cars);
  }
  return g_string_free (list, FALSE);
}

static char *
list_trains (const HyPlan *plan, const GArray *numbers)
{
  GString *list = g_string_new (NULL);

  for (guint k = 0; k < numbers->len; k++)
    g_string_append_printf (list, "%s%s", k > 0 ? " " : "",
                            hy_plan_train (plan, g_array_index (numbers, int, k))->id);
  return g_string_free (list, FALSE);
}

static void
print_routing (const HyPlan *plan, HyDirection direction, gboolean timed)
{
  const HyRouting *routing = &plan->routing[direction];
  const char *title = direction == HY_INBOUND ? _ ("Inbound") : _ ("Outbound");
  g_autofree char *proof = hy_routing_describe_proof (routing);
  HyColumns *columns;

  if (routing->status == HY_STATUS_ABSENT)
    return;
  if (!hy_status_has_solution (routing->status)) {
    g_print ("%s: %s\n  %s\n\n", title, proof, routing->reason != NULL ? routing->reason : "");
    return;
  }
  print_line (ngettext ("%s: %u train, %.3f km, cost %.3f, %s",
                        "%s: %u trains, %.3f km, cost %.3f, %s", routing->trains->len),
              title, routing->trains->len, hy_metres_to_km (routing->km),
              hy_metres_to_km (routing->cost), proof);
  columns = hy_columns_new ("lrrll");
  if (routing->trains->len > 0)
    hy_columns_add_headings (columns,
                             (const char *[]){ _ ("Train"), _ ("Cars"), _ ("km"),
                                               timed ? _ ("At the hub") : "", _ ("Stops") });
  for (guint t = 0; t < routing->trains->len; t++) {
    const HyTrain *train = routing->trains->pdata[t];

    hy_columns_add (columns, "%s", train->id);
    hy_columns_add (columns, "%d", train->cars);
    hy_columns_add (columns, "%.1f", hy_metres_to_km (train->km));
    hy_columns_take (columns, timed ? hy_format_clock (train->hub_time) : g_strdup (""));
    hy_columns_take (columns, list_stops (plan, train));
  }
  hy_columns_print_and_free (columns);
  g_print ("\n");
}

static char *
describe_least (int value, int bound)
{
  if (bound == value)
    return g_strdup_printf (ngettext ("%d car, proved optimal", "%d cars, proved optimal", value),
                            value);
  return g_strdup_printf (ngettext ("%d car; no fewer than %d are possible",
                                    "%d cars; no fewer than %d are possible", value),
                          value, bound);
}

static void
print_sequence (const HyPlan *plan)
{
  g_autofree char *least = describe_least (plan->sequence.cut_width, plan->sequence.bound);
  g_autofree char *order = list_trains (plan, plan->sequence.order);

  print_line (_ ("Least cut-width: %s"), least);
  g_print ("  %s\n\n", order);
}

static void
print_schedule (const HyPlan *plan, gboolean with_times)
{
  const HySchedule *schedule = &plan->schedule;

  if (schedule->least_peak != HY_NONE) {
    g_autofree char *least = describe_least (schedule->least_peak, schedule->bound);

    print_line (_ ("Least capacity at a constant composing time: %s"), least);
  }
  if (!hy_status_has_solution (schedule->status)) {
    print_line (_ ("No schedule at a constant composing time: %s"),
                schedule->reason != NULL ? schedule->reason : "");
  } else if (with_times) {
    const HySeconds *times = (const HySeconds *) schedule->times->data;
    g_autofree int *order = hy_yard_order_by_time (plan->yard, times);
    HyColumns *columns = hy_columns_new ("ll");

    print_line (_ ("Schedule, with a peak of %d:"), schedule->peak);
    for (int k = 0; k < hy_plan_n_trains (plan); k++) {
      hy_columns_take (columns, hy_format_clock (times[order[k]]));
      hy_columns_add (columns,
                      order[k] < plan->yard->n_inbound ? _ ("%s arrives") : _ ("%s leaves"),
                      hy_plan_train (plan, order[k])->id);
    }
    hy_columns_print_and_free (columns);
  }
  g_print ("\n");
}

static void
print_grouping (const HyPlan *plan)
{
  g_autofree char *end = hy_format_clock (plan->makespan);
  HyColumns *columns = hy_columns_new ("llrl");

  print_line (_ ("Shunting ends at %s"), end);
  hy_columns_add_headings (columns,
                           (const char *[]){ _ ("Start"), _ ("End"), _ ("Cars"), _ ("Trains") });
  for (guint p = 0; p < plan->phases->len; p++) {
    const HyPhase *phase = &g_array_index (plan->phases, HyPhase, p);

    hy_columns_take (columns, hy_format_clock (phase->start));
    hy_columns_take (columns, hy_format_clock (phase->end));
    hy_columns_add (columns, "%d", phase->cars);
    hy_columns_take (columns, list_trains (plan, phase->trains));
  }
  hy_columns_print_and_free (columns);
  g_print ("\n");
}

static void
print_verdict (const HyPlan *plan)
{
  int capacity = plan->scenario->yard_rules.capacity;
  g_autofree char *proof = hy_plan_describe_proof (plan);

  if (plan->scenario->yard == NULL)
    print_line (_ ("Total cost %.3f, %s"),
                hy_metres_to_km (plan->routing[HY_INBOUND].cost + plan->routing[HY_OUTBOUND].cost),
                proof);
  if (capacity < HY_UNLIMITED_CARS)
    print_line (_ ("Yard peak: %d of a capacity of %d"), plan->peak_cars, capacity);
  else
    print_line (_ ("Yard peak: %d"), plan->peak_cars);
  if (plan->violations->len == 0)
    print_line ("%s", _ ("No violations"));
}

void
hy_print_violations (const HyPlan *plan, void (*print) (const char *format, ...))
{
  for (guint k = 0; k < plan->violations->len; k++)
    print ("! %s\n", g_array_index (plan->violations, HyViolation, k).message);
  if (plan->advice != NULL)
    print ("%s\n", plan->advice);
}

void
hy_print_plan (const HyPlan *plan, HyResultSections sections)
{
  gboolean timed = hy_plan_is_timed (plan) && (sections & HY_RESULT_TIMETABLE) != 0;

  if (sections & HY_RESULT_INBOUND)
    print_routing (plan, HY_INBOUND, timed);
  if (sections & HY_RESULT_OUTBOUND)
    print_routing (plan, HY_OUTBOUND, timed);
  if ((sections & HY_RESULT_SEQUENCE) && hy_status_has_solution (plan->sequence.status))
    print_sequence (plan);
  if ((sections & HY_RESULT_SCHEDULE) && plan->schedule.status != HY_STATUS_ABSENT)
    print_schedule (plan, !timed);
  if ((sections & HY_RESULT_GROUPING) && hy_plan_is_timed (plan) && plan->phases->len > 0)
    print_grouping (plan);
  if (timed)
    print_verdict (plan);
  if (timed || !hy_plan_is_timed (plan))
    hy_print_violations (plan, g_print);
}
