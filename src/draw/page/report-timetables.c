#include "draw/page/report-text.h"

#include <glib/gi18n-lib.h>

#include "evaluate/slack.h"
#include "present/shown.h"
#include "present/trains.h"

/* The first two times may be HY_NONE, and `due` HY_UNLIMITED. */
static void
add_call (HyFlow *flow, const HyResult *result, const char *place, HySeconds arrive,
          HySeconds depart, int cars, HySeconds due, gboolean is_late)
{
  g_autofree char *arrival = arrive != HY_NONE ? hy_result_format_time (result, arrive) : NULL;
  g_autofree char *departure = depart != HY_NONE ? hy_result_format_time (result, depart) : NULL;
  g_autofree char *deadline = due < HY_UNLIMITED ? hy_result_format_time (result, due) : NULL;
  g_autofree char *count = g_strdup_printf ("%d", cars);

  hy_flow_add (flow,
               &(HyFlowRow){ HY_FLOW_TABLE,
                             { place, arrival, departure, count, deadline },
                             .is_alarming = is_late },
               0);
}

/* That of an inbound train's cars for the hub's own station, or a yard file's latest departure. */
static HySeconds
due_at_hub (const HyResult *result, int number)
{
  gboolean ends_here =
      hy_result_train (result, number)->direction == HY_INBOUND || result->traffic == NULL;

  return result->yard != NULL && ends_here ? result->yard->trains[number].latest : HY_UNLIMITED;
}

static gboolean
has_due_times (const HyResult *result, HyDirection direction)
{
  HY_FOR_EACH_TRAIN (t, result->plan, direction) {
    if (due_at_hub (result, t) < HY_UNLIMITED)
      return TRUE;
    for (int k = 0; k < hy_train_n_stops (hy_result_train (result, t)); k++)
      if (hy_result_stop (result, t, k)->due < HY_UNLIMITED)
        return TRUE;
  }
  return FALSE;
}

static void
add_hub_call (HyFlow *flow, const HyResult *result, int number)
{
  const HyScenario *scenario = result->scenario;
  const HyTrain *train = hy_result_train (result, number);
  HySeconds time = hy_result_is_timed (result) ? hy_train_hub_time (train) : HY_NONE;
  gboolean inbound = hy_result_train (result, number)->direction == HY_INBOUND;

  add_call (
      flow, result,
      scenario->hub != HY_NONE ? hy_network_label (scenario->network, scenario->hub) : _ ("Yard"),
      inbound ? time : HY_NONE, inbound ? HY_NONE : time, hy_result_run (result, number)->load.cars,
      due_at_hub (result, number), hy_train_delay (result, number, scenario->hub) > 0);
}

static void
add_origins (HyFlow *flow, const HyResult *result, int number)
{
  g_autoptr (GString) origins = g_string_new (NULL);
  g_autofree char *text = NULL;

  for (guint k = 0; result->yard != NULL && k < result->yard->transfers->len; k++) {
    const HyTransfer *transfer = hy_yard_transfer (result->yard, k);

    if (transfer->outbound == number)
      g_string_append_printf (origins, "%s%s\u00a0(%d)", origins->len > 0 ? ", " : "",
                              hy_result_train_label (result, transfer->inbound), transfer->cars);
  }
  if (origins->len == 0)
    return;
  text = g_strdup_printf (_ ("Cars from %s"), origins->str);
  hy_flow_add (flow, &(HyFlowRow){ HY_FLOW_PARAGRAPH, { text }, .is_faint = TRUE }, 0);
}

static char *
describe_totals (const HyResult *result, int number)
{
  g_autofree char *cars = hy_train_format_load (result, number, HY_BY_CARS, TRUE);
  g_autofree char *km = hy_format_km (hy_shown_train_km (result, number));
  g_autofree char *slack = hy_format_slack (hy_train_slack (result, number));
  GString *text = g_string_new (cars);

  if (hy_train_n_stops (hy_result_train (result, number)) > 0)
    g_string_append_printf (text, " · %s", km);
  if (*slack != '\0')
    g_string_append_printf (g_string_append (text, " · "), _ ("slack %s"), slack);
  return g_string_free (text, FALSE);
}

static void
add_sizes (HyFlow *flow, const HyResult *result, int number)
{
  g_autofree char *metres = hy_train_format_load (result, number, HY_BY_METRES, TRUE);
  g_autofree char *tonnes = hy_train_format_load (result, number, HY_BY_TONNES, TRUE);
  g_autofree char *fullness = hy_train_describe_fullness (result, number);
  g_autofree char *text =
      g_strjoin (" · ", metres, tonnes, *fullness != '\0' ? fullness : NULL, NULL);

  hy_flow_add (flow, &(HyFlowRow){ HY_FLOW_PARAGRAPH, { text }, .is_faint = TRUE }, 0);
}

static void
write_train (HyFlow *flow, const HyScene *scene, int number)
{
  const HyResult *result = scene->result;
  const HyTrain *train = hy_result_train (result, number);
  gboolean inbound = hy_result_train (result, number)->direction == HY_INBOUND;
  gboolean timed = hy_result_is_timed (result);
  int n = hy_train_n_stops (train);
  g_autofree char *totals = describe_totals (result, number);

  hy_flow_add (
      flow,
      &(HyFlowRow){ HY_FLOW_TRAIN, { totals }, hy_tag_for_train (scene, number), .is_faint = TRUE },
      n + (inbound ? 1 : 3) + hy_result_has_sizes (result));
  if (hy_result_has_sizes (result))
    add_sizes (flow, result, number);
  if (!inbound)
    add_hub_call (flow, result, number);
  for (int k = 0; k < n; k++) {
    const HyCall *stop = hy_train_stop (train, k);

    add_call (flow, result, hy_network_label (result->scenario->network, stop->station),
              timed ? stop->arrive : HY_NONE, timed ? stop->depart : HY_NONE, stop->cars,
              hy_result_stop (result, number, k)->due,
              hy_train_delay (result, number, stop->station) > 0);
  }
  if (inbound)
    add_hub_call (flow, result, number);
  else
    add_origins (flow, result, number);
}

void
hy_report_write_timetables (HyFlow *flow, const HyScene *scene)
{
  const char *headings[] = { _ ("Inbound trains"), _ ("Outbound trains") };

  for (int d = 0; d < HY_N_DIRECTIONS; d++) {
    int n = (int) hy_plan_count_trains (scene->result->plan, d);

    if (n == 0)
      continue;
    hy_flow_add (flow,
                 &(HyFlowRow){ HY_FLOW_HEADING,
                               { headings[d], _ ("Arrival"), _ ("Departure"), _ ("Cars"),
                                 has_due_times (scene->result, d) ? _ ("Due") : NULL } },
                 4);
    for (int k = 0; k < n; k++)
      write_train (flow, scene, hy_plan_train_number (scene->result->plan, d, k));
    hy_flow_next_column_on_page (flow);
  }
}
