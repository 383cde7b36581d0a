#include "draw/page/report-text.h"

#include <glib/gi18n-lib.h>

static void
add_heading (HyFlow *flow, const char *text)
{
  hy_flow_add (flow, &(HyFlowRow){ HY_FLOW_HEADING, { text } }, 3);
}

/* Frees `value`. */
static void
add_pair (HyFlow *flow, const char *name, char *value)
{
  hy_flow_add (flow, &(HyFlowRow){ HY_FLOW_PAIR, { name, value } }, 0);
  g_free (value);
}

static char *
format_cars (int cars)
{
  if (cars >= HY_UNLIMITED_CARS)
    return g_strdup (_ ("unlimited"));
  return g_strdup_printf (ngettext ("%d car", "%d cars", cars), cars);
}

static void
write_routing (HyFlow *flow, const HyPlan *plan)
{
  const char *names[] = { _ ("Inbound"), _ ("Outbound") };
  HyMetres cost = 0;
  gboolean is_solved = plan->scenario->yard == NULL;

  for (int d = 0; d < HY_N_DIRECTIONS; d++) {
    const HyRouting *routing = &plan->routing[d];
    int n = (int) routing->trains->len;
    g_autofree char *trains = g_strdup_printf (ngettext ("%d train", "%d trains", n), n);
    g_autofree char *km = hy_format_km (routing->km);

    if (hy_status_has_solution (routing->status))
      add_pair (flow, names[d], g_strdup_printf ("%s · %s", trains, km));
    else if (routing->status != HY_STATUS_ABSENT)
      add_pair (flow, names[d], hy_routing_describe_proof (routing));
    else if (n > 0)
      add_pair (flow, names[d], g_steal_pointer (&trains));
    is_solved &= routing->status == HY_STATUS_ABSENT || hy_status_has_solution (routing->status);
    cost += routing->cost;
  }
  if (is_solved) {
    add_pair (flow, _ ("Cost"), hy_format_km (cost));
    add_pair (flow, _ ("Quality"), hy_plan_describe_proof (plan));
  }
}

static void
write_result (HyFlow *flow, const HyPlan *plan)
{
  add_heading (flow, _ ("Result"));
  write_routing (flow, plan);
  if (hy_status_has_solution (plan->sequence.status))
    add_pair (flow,
              plan->sequence.status == HY_STATUS_OPTIMAL ? _ ("Least cut-width")
                                                         : _ ("Least cut-width found"),
              format_cars (plan->sequence.cut_width));
  if (!hy_plan_is_timed (plan))
    return;
  add_pair (flow, _ ("Yard peak"), format_cars (plan->peak_cars));
  add_pair (flow, _ ("Shunting ends"), hy_format_clock (plan->makespan));
  add_pair (flow, _ ("Late cars"), g_strdup_printf ("%d", plan->late_cars));
}

static void
write_train_rules (HyFlow *flow, const HyTrainRules *rules)
{
  add_pair (flow, _ ("Longest train"), format_cars (rules->max_cars));
  if (isfinite (rules->max_km))
    add_pair (flow, _ ("Longest route"), hy_format_km (hy_metres_from_km (rules->max_km)));
  if (isfinite (rules->max_km_factor))
    add_pair (flow, _ ("Longest route"),
              g_strdup_printf (_ ("%g × the way to the farthest station"), rules->max_km_factor));
  add_pair (flow, _ ("Speed"), g_strdup_printf (_ ("%g km/h"), rules->speed_kmh));
  add_pair (flow, _ ("Couple time"), g_strdup_printf (_ ("%g min"), rules->couple_minutes));
  add_pair (flow, _ ("Cost of a train"), hy_format_km (hy_metres_from_km (rules->cost_km)));
  add_pair (flow, _ ("Split loads"),
            g_strdup (rules->split == HY_SPLIT_FREE ? _ ("allowed") : _ ("only where needed")));
}

static void
write_scenario (HyFlow *flow, const HyScenario *scenario)
{
  const HyYardRules *yard = &scenario->yard_rules;
  int cars = 0;

  add_heading (flow, _ ("Scenario"));
  if (scenario->hub != HY_NONE)
    add_pair (flow, _ ("Hub"), g_strdup (hy_network_label (scenario->network, scenario->hub)));
  for (int k = 0; k < (int) scenario->shipments->len; k++)
    cars += hy_scenario_shipment (scenario, k)->cars;
  if (scenario->yard == NULL) {
    add_pair (flow, _ ("Traffic"), format_cars (cars));
    write_train_rules (flow, &scenario->train_rules);
  }
  add_pair (flow, _ ("Capacity"), format_cars (yard->capacity));
  add_pair (flow, _ ("Shunting"),
            yard->exponent == 1
                ? g_strdup_printf (_ ("%g min + %g min per car"), yard->setup_minutes,
                                   yard->minutes_per_car)
                : g_strdup_printf (_ ("%g min + %g min × cars^%g"), yard->setup_minutes,
                                   yard->minutes_per_car, yard->exponent));
}

static void
write_trouble (HyFlow *flow, const HyPlan *plan)
{
  const char *reasons[] = { plan->routing[HY_INBOUND].reason, plan->routing[HY_OUTBOUND].reason,
                            hy_plan_is_timed (plan) ? NULL : plan->schedule.reason };

  add_heading (flow, _ ("Trouble"));
  if (hy_plan_is_sound (plan)) {
    hy_flow_add (flow, &(HyFlowRow){ HY_FLOW_PARAGRAPH, { _ ("The plan breaks no limit.") } }, 0);
    return;
  }
  for (gsize k = 0; k < G_N_ELEMENTS (reasons); k++)
    if (reasons[k] != NULL)
      hy_flow_add (flow, &(HyFlowRow){ HY_FLOW_PARAGRAPH, { reasons[k] }, .is_alarming = TRUE }, 0);
  for (guint k = 0; k < plan->violations->len; k++)
    hy_flow_add (flow,
                 &(HyFlowRow){ HY_FLOW_PARAGRAPH,
                               { g_array_index (plan->violations, HyViolation, k).message },
                               .is_alarming = TRUE },
                 0);
  if (plan->advice != NULL)
    hy_flow_add (flow, &(HyFlowRow){ HY_FLOW_PARAGRAPH, { plan->advice } }, 0);
}

static void
write_phases (HyFlow *flow, const HyPlan *plan)
{
  hy_flow_add (flow,
               &(HyFlowRow){ HY_FLOW_HEADING,
                             { _ ("Shunting phases"), _ ("Start"), _ ("End"), _ ("Cars") } },
               3);
  for (guint p = 0; p < plan->phases->len; p++) {
    const HyPhase *phase = &g_array_index (plan->phases, HyPhase, p);
    g_autoptr (GString) ids = g_string_new (NULL);
    g_autofree char *start = hy_format_clock (phase->start);
    g_autofree char *end = hy_format_clock (phase->end);
    g_autofree char *cars = g_strdup_printf ("%d", phase->cars);

    for (guint k = 0; k < phase->trains->len; k++)
      g_string_append_printf (ids, "%s%s", k > 0 ? ", " : "",
                              hy_plan_train (plan, g_array_index (phase->trains, int, k))->id);
    hy_flow_add (flow, &(HyFlowRow){ HY_FLOW_TABLE, { ids->str, start, end, cars } }, 0);
  }
}

void
hy_report_write_summary (HyFlow *flow, const HyScene *scene)
{
  const HyPlan *plan = scene->plan;

  if (plan == NULL) {
    write_scenario (flow, scene->scenario);
    return;
  }
  write_result (flow, plan);
  /* The settings that the figures hold for, even if they have changed since. */
  write_scenario (flow, plan->scenario);
  hy_flow_next_column_on_page (flow);
  write_trouble (flow, plan);
  if (hy_plan_is_timed (plan))
    write_phases (flow, plan);
}
