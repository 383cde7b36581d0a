#include "cli/print-plan.h"

#include <glib/gi18n-lib.h>

#include "cli/columns.h"
#include "evaluate/slack.h"
#include "present/changes-text.h"
#include "present/duties.h"
#include "present/facts.h"
#include "present/limit-text.h"
#include "present/moves.h"
#include "present/trains.h"
#include "present/trouble.h"
#include "present/verdict.h"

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
list_stops (const HyResult *result, const HyTrain *train)
{
  GString *list = g_string_new (NULL);

  for (int k = 0; k < hy_train_n_stops (train); k++) {
    const HyCall *stop = hy_train_stop (train, k);

    g_string_append_printf (list, "%s%s (%d)", k > 0 ? ", " : "",
                            hy_network_label (result->scenario->network, stop->station),
                            stop->cars);
  }
  return g_string_free (list, FALSE);
}

static char *
list_trains (const HyResult *result, const GArray *numbers)
{
  GString *list = g_string_new (NULL);

  for (guint k = 0; k < numbers->len; k++)
    g_string_append_printf (list, "%s%s", k > 0 ? " " : "",
                            hy_result_train_label (result, g_array_index (numbers, int, k)));
  return g_string_free (list, FALSE);
}

/* A column that says nothing is left empty. */
static void
print_trains (const HyResult *result, HyDirection direction, gboolean timed)
{
  gboolean sized = hy_result_has_sizes (result);
  gboolean has_slack = timed && hy_result_slack (result)->tightest != HY_NONE;
  HyColumns *columns = hy_columns_new ("lrrrrrlrl");

  if (hy_plan_count_trains (result->plan, direction) > 0)
    hy_columns_add_headings (columns,
                             (const char *[]){ _ ("Train"), _ ("Cars"), sized ? _ ("Length") : "",
                                               sized ? _ ("Weight") : "", sized ? _ ("Full") : "",
                                               _ ("km"), timed ? _ ("At the hub") : "",
                                               has_slack ? _ ("Slack") : "", _ ("Stops") });
  HY_FOR_EACH_TRAIN (t, result->plan, direction) {
    const HyTrain *train = hy_result_train (result, t);

    hy_columns_add (columns, "%s", hy_train_label (train));
    hy_columns_add (columns, "%d", hy_result_run (result, t)->load.cars);
    for (HyMeasure m = HY_BY_METRES; m <= HY_BY_TONNES; m++)
      hy_columns_take (columns, sized ? hy_train_format_load (result, t, m, FALSE) : g_strdup (""));
    hy_columns_take (columns, sized ? hy_train_describe_fullness (result, t) : g_strdup (""));
    hy_columns_add (columns, "%.3f", hy_metres_to_km (hy_result_run (result, t)->km));
    hy_columns_take (columns, timed ? hy_result_format_time (result, hy_train_hub_time (train))
                                    : g_strdup (""));
    hy_columns_take (columns, hy_format_slack (timed ? hy_train_slack (result, t) : HY_UNLIMITED));
    hy_columns_take (columns, list_stops (result, train));
  }
  hy_columns_print_and_free (columns);
}

static void
print_routes (const HyResult *result, HyDirection direction, gboolean timed)
{
  HyStatus status = result->claims.routes[direction].status;
  const char *title = direction == HY_INBOUND ? _ ("Inbound") : _ ("Outbound");
  g_autofree char *proof = hy_result_describe_proof (result, direction);
  guint n = hy_plan_count_trains (result->plan, direction);

  if (hy_status_has_failed (status))
    g_print ("%s: %s\n\n", title, proof);
  if (!hy_status_has_solution (status))
    return;
  print_line (
      ngettext ("%s: %u train, %.3f km, cost %.3f, %s", "%s: %u trains, %.3f km, cost %.3f, %s", n),
      title, n, hy_metres_to_km (result->km[direction]), hy_metres_to_km (result->cost[direction]),
      proof);
  print_trains (result, direction, timed);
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
print_sequence (const HyResult *result)
{
  g_autofree char *least = describe_least (result->cut_width, result->claims.sequence.bound);
  g_autofree char *order = list_trains (result, result->plan->sequence);

  print_line (_ ("Least cut-width: %s"), least);
  g_print ("  %s\n\n", order);
}

static void
print_schedule (const HyResult *result, gboolean with_times)
{
  const HyClaim *schedule = &result->claims.schedule;

  if (result->claims.least_peak != HY_NONE) {
    g_autofree char *least = describe_least (result->claims.least_peak, schedule->bound);

    print_line (_ ("Least capacity at a constant composing time: %s"), least);
  }
  if (!hy_status_has_solution (schedule->status)) {
    print_line (_ ("No schedule at a constant composing time: %s"),
                schedule->reason != NULL ? schedule->reason : "");
  } else if (with_times) {
    const HySeconds *times = (const HySeconds *) result->plan->schedule->data;
    g_autofree int *order = hy_yard_order_by_time (result->yard, times);
    HyColumns *columns = hy_columns_new ("ll");

    print_line (_ ("Schedule, with a peak of %d:"), result->schedule_peak);
    for (int k = 0; k < hy_result_n_trains (result); k++) {
      hy_columns_take (columns, hy_result_format_time (result, times[order[k]]));
      hy_columns_add (columns,
                      order[k] < result->yard->n_inbound ? _ ("%s arrives") : _ ("%s leaves"),
                      hy_result_train_label (result, order[k]));
    }
    hy_columns_print_and_free (columns);
  }
  g_print ("\n");
}

static void
print_grouping (const HyResult *result)
{
  g_autofree char *end = hy_result_format_time (result, result->makespan);
  HyColumns *columns = hy_columns_new ("llrl");

  print_line (_ ("Shunting ends at %s"), end);
  hy_columns_add_headings (columns,
                           (const char *[]){ _ ("Start"), _ ("End"), _ ("Cars"), _ ("Trains") });
  for (guint p = 0; p < result->plan->phases->len; p++) {
    const HyPhase *phase = hy_plan_phase (result->plan, p);

    hy_columns_take (columns, hy_result_format_time (result, phase->start));
    hy_columns_take (columns, hy_result_format_time (result, phase->end));
    hy_columns_add (columns, "%d", hy_result_phase_cars (result, (int) p));
    hy_columns_take (columns, list_trains (result, phase->trains));
  }
  hy_columns_print_and_free (columns);
  g_print ("\n");
}

static void
print_work (const HyResult *result)
{
  g_autofree char *work = hy_work_describe (result), *proof = hy_work_describe_proof (result);
  HyColumns *columns = hy_columns_new ("rlllrl");

  print_line ("%s; %s", work, proof);
  hy_columns_add_headings (columns, (const char *[]){ _ ("No."), _ ("Start"), _ ("End"), _ ("Move"),
                                                      _ ("Cars"), _ ("Yard tracks") });
  for (int m = 0; m < result->replay->n_moves; m++) {
    hy_columns_add (columns, "%d", m + 1);
    hy_columns_take (columns,
                     hy_result_format_time (result, hy_moves_at (result->plan->moves, m)->start));
    hy_columns_take (columns, hy_result_format_time (result, result->replay->moves[m].end));
    hy_columns_take (columns, hy_move_title (result, m));
    hy_columns_add (columns, "%d", result->replay->moves[m].cars);
    hy_columns_take (columns, hy_move_list_tracks (result, m));
  }
  hy_columns_print_and_free (columns);
  g_print ("\n");
}

static void
print_duties (const HyResult *result)
{
  g_autoptr (GArray) duties = hy_result_summarise_duties (result);
  HyColumns *columns;

  if (duties->len == 0)
    return;
  print_line ("%s", _ ("Engines’ duties"));
  columns = hy_columns_new ("rllrll");
  hy_columns_add_headings (columns,
                           (const char *[]){ _ ("Duty"), _ ("Start"), _ ("End"), _ ("Runs light"),
                                             _ ("Trains"), _ ("Next train") });
  for (guint d = 0; d < duties->len; d++) {
    const HyDutySummary *duty = &g_array_index (duties, HyDutySummary, d);

    hy_columns_add (columns, "%u", d + 1);
    hy_columns_take (columns, hy_result_format_time (result, duty->start));
    hy_columns_take (columns, hy_result_format_time (result, duty->end));
    hy_columns_take (columns, hy_format_km (duty->light));
    hy_columns_add (columns, "%s", duty->trains);
    hy_columns_take (columns, hy_train_describe_next (result, duty->last_train));
  }
  hy_columns_print_and_free (columns);
  g_print ("\n");
}

static void
print_summary (const HyResult *result)
{
  g_autoptr (GArray) facts = hy_facts_of_result (result);
  g_autofree char *chain = hy_result_describe_tightest (result);
  HyRouteLimit limit = hy_route_limit_of_result (result);
  g_autofree char *length = hy_route_limit_format (&limit);
  HyColumns *columns = hy_columns_new ("ll");

  for (guint k = 0; k < facts->len; k++) {
    const HyFact *fact = &g_array_index (facts, HyFact, k);

    hy_columns_add (columns, "%s%s", fact->is_part ? "  " : "", fact->label);
    hy_columns_add (columns, "%s", fact->value);
  }
  if (length != NULL) {
    hy_columns_add (columns, "%s", _ ("Route limit"));
    hy_columns_add (columns, "%s", length);
  }
  if (chain != NULL) {
    hy_columns_add (columns, "%s", _ ("Tightest chain"));
    hy_columns_add (columns, "%s", chain);
  }
  hy_columns_print_and_free (columns);
}

void
hy_print_verdict (const HyResult *result)
{
  g_autofree char *verdict = hy_result_verdict (result);

  if (hy_result_is_sound (result) && hy_result_cost (result) < HY_UNLIMITED)
    print_line (_ ("Total cost %.3f, %s"), hy_metres_to_km (hy_result_cost (result)), verdict);
  else if (hy_result_is_sound (result) && result->replay != NULL)
    print_line (_ ("Work %.1f min, %s"), hy_seconds_to_minutes (result->replay->work), verdict);
  else if (hy_result_is_sound (result))
    print_line (_ ("Cut-width %d, %s"), result->cut_width, verdict);
  else
    print_line (_ ("Not workable: %s"), verdict);
}

static void
print_findings (const HyResult *result)
{
  hy_print_verdict (result);
  hy_print_violations (result, g_print);
  if (hy_result_is_sound (result) && hy_result_is_timed (result))
    print_line ("%s", _ ("No violations"));
  print_summary (result);
  g_print ("\n");
}

void
hy_print_violations (const HyResult *result, void (*print) (const char *format, ...))
{
  g_autoptr (GArray) troubles = hy_result_troubles (result);

  for (guint k = 0; k < troubles->len; k++)
    print (g_array_index (troubles, HyTrouble, k).is_advice ? "%s\n" : "! %s\n",
           g_array_index (troubles, HyTrouble, k).message);
}

void
hy_print_changes (const HyChanges *changes)
{
  g_autofree char *text = hy_changes_describe (changes);

  g_print ("%s\n", text);
}

void
hy_print_plan (const HyResult *result, HyResultSections sections, const HyChanges *changes)
{
  gboolean timed = hy_result_is_timed (result) && (sections & HY_RESULT_TIMETABLE) != 0;

  if (timed || !hy_result_is_timed (result))
    print_findings (result);
  if (changes != NULL) {
    hy_print_changes (changes);
    g_print ("\n");
  }
  if (sections & HY_RESULT_INBOUND)
    print_routes (result, HY_INBOUND, timed);
  if (sections & HY_RESULT_OUTBOUND)
    print_routes (result, HY_OUTBOUND, timed);
  if ((sections & HY_RESULT_SEQUENCE) && hy_status_has_solution (result->claims.sequence.status))
    print_sequence (result);
  if ((sections & HY_RESULT_SCHEDULE) && result->claims.schedule.status != HY_STATUS_ABSENT)
    print_schedule (result, !timed);
  if ((sections & HY_RESULT_GROUPING) && hy_result_is_timed (result) &&
      result->plan->phases->len > 0)
    print_grouping (result);
  if ((sections & HY_RESULT_GROUPING) && result->replay != NULL)
    print_work (result);
  if (timed)
    print_duties (result);
}
