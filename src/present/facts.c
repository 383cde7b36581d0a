#include "present/facts.h"

#include <glib/gi18n-lib.h>

#include "evaluate/engines.h"
#include "evaluate/slack.h"
#include "present/figures.h"
#include "present/limit-text.h"
#include "present/moves.h"
#include "present/shown.h"
#include "present/trains.h"
#include "present/verdict.h"

static void
clear_fact (gpointer data)
{
  g_free (((HyFact *) data)->value);
  g_free (((HyFact *) data)->detail);
}

static GArray *
facts_new (void)
{
  GArray *facts = g_array_new (FALSE, FALSE, sizeof (HyFact));

  g_array_set_clear_func (facts, clear_fact);
  return facts;
}

/* Takes the texts. */
static void
add (GArray *facts, HyFact fact)
{
  g_array_append_val (facts, fact);
}

static void
add_figure (GArray *facts, const HyResult *result, HyFigure figure, const char *detail)
{
  if (hy_figure_value (figure, result) != HY_NONE)
    add (facts, (HyFact){ hy_figure_label (figure), hy_figure_format (figure, result),
                          g_strdup (detail) });
}

static void
add_routes (GArray *facts, const HyResult *result, HyDirection direction)
{
  int trains = hy_plan_count_trains (result->plan, direction);
  g_autofree char *km = hy_format_km (hy_shown_direction_km (result, direction));
  g_autofree char *proof = hy_result_describe_proof (result, direction);

  if (hy_status_has_solution (result->claims.routes[direction].status))
    add (facts, (HyFact){ direction == HY_INBOUND ? _ ("Inbound") : _ ("Outbound"),
                          g_strdup_printf (ngettext ("%d train · %s", "%d trains · %s", trains),
                                           trains, km),
                          g_strdup_printf (_ ("Cost %.3f km, %s"),
                                           hy_metres_to_km (result->cost[direction]), proof) });
}

/* Of the whole cost for HY_NONE. */
static char *
format_cost (const HyResult *result, int part)
{
  g_autofree char *km =
      hy_figure_format (part == HY_NONE ? HY_FIGURE_COST : HY_FIGURE_KM + part, result);
  g_autofree char *money = NULL;

  if (hy_figure_value (HY_FIGURE_MONEY, result) != HY_NONE)
    money = hy_format_money (result->scenario, hy_shown_money (result, part));
  return g_strjoin (" · ", km, money, NULL);
}

static char *
explain_cost (const HyResult *result)
{
  const char *meaning = _ ("The distance, with each stop and each train counted in kilometres too");
  HyClaim night = hy_result_night_claim (result);

  if (night.status != HY_STATUS_FEASIBLE || night.bound == 0)
    return g_strdup (meaning);
  /* Translators: %s says what the cost is. */
  return g_strdup_printf (_ ("%s. No plan without violations costs less than %.3f km"), meaning,
                          hy_metres_to_km (night.bound));
}

static void
add_cost (GArray *facts, const HyResult *result)
{
  if (hy_figure_value (HY_FIGURE_COST, result) == HY_NONE)
    return;
  add (facts, (HyFact){ hy_figure_label (HY_FIGURE_COST), format_cost (result, HY_NONE),
                        explain_cost (result) });
  for (int part = 0; part < HY_N_COST_PARTS; part++)
    add (facts, (HyFact){ hy_figure_label (HY_FIGURE_KM + part), format_cost (result, part),
                          .is_part = TRUE });
}

static void
add_timetable (GArray *facts, const HyResult *result)
{
  int capacity = result->scenario->yard_rules.capacity, late = result->late_cars;

  if (capacity == HY_UNLIMITED_CARS)
    add_figure (facts, result, HY_FIGURE_PEAK, NULL);
  else
    add (facts, (HyFact){ hy_figure_label (HY_FIGURE_PEAK),
                          g_strdup_printf (ngettext ("%d of %d car", "%d of %d cars", capacity),
                                           result->peak_cars, capacity),
                          .is_alarming = result->peak_cars > capacity });
  add_figure (facts, result, HY_FIGURE_SHUNTING_END, NULL);
  if (result->replay != NULL) {
    g_autofree char *work = hy_work_describe (result), *proof = hy_work_describe_proof (result);
    g_autofree char *detail = g_strjoin ("; ", work, proof, NULL);

    add_figure (facts, result, HY_FIGURE_WORK, detail);
  }
  add (facts,
       (HyFact){ _ ("Deliveries"),
                 late == 0 ? g_strdup (_ ("all on time"))
                           : g_strdup_printf (ngettext ("%d car late", "%d cars late", late), late),
                 .is_alarming = late > 0 });
}

static void
add_engines (GArray *facts, const HyEngines *engines)
{
  g_autofree char *km = hy_format_km (engines->light);

  add (
      facts,
      (HyFact){
          hy_figure_label (HY_FIGURE_ENGINES),
          /* Translators: a number of engines, and how far they run without a train. */
          g_strdup_printf (_ ("%d · %s light"), engines->count, km),
          g_strdup (_ (
              "The fewest that can run this night every day, and how far they run without a train")) });
}

static void
add_slack (GArray *facts, const HyResult *result)
{
  char *chain = hy_result_describe_tightest (result);
  HySeconds least;

  if (chain == NULL)
    return;
  least = hy_train_slack (result, hy_result_slack (result)->tightest);
  add (facts, (HyFact){ _ ("Least slack"), hy_format_slack (least), chain, least < 0 });
}

GArray *
hy_facts_of_result (const HyResult *result)
{
  GArray *facts = facts_new ();

  for (int d = 0; d < HY_N_DIRECTIONS; d++)
    add_routes (facts, result, d);
  add_cost (facts, result);
  if (hy_result_engines (result) != NULL)
    add_engines (facts, hy_result_engines (result));
  if (hy_result_is_timed (result))
    add_timetable (facts, result);
  add_slack (facts, result);
  return facts;
}

char *
hy_setting_format (const HySetting *setting, gconstpointer record, const HyScenario *scenario)
{
  double value = setting->type != HY_TEXT ? hy_setting_get (setting, record) : 0;

  if (hy_setting_is_blank (setting, record))
    return g_strdup ("");
  switch (setting->type) {
  case HY_TEXT:
    return g_strdup (hy_setting_text (setting, record));
  case HY_CLOCK:
    return hy_format_clock ((HySeconds) value);
  case HY_STATION:
    return g_strdup (hy_network_label (scenario->network, (int) value));
  case HY_CHOICE:
    return g_strdup (setting->choices[(int) value].keyword);
  default:
    return g_strdup_printf ("%.10g", setting->type == HY_LENGTH ? value / HY_KM : value);
  }
}

char *
hy_setting_describe (const HySetting *setting, gconstpointer record, const HyScenario *scenario)
{
  g_autofree char *text = hy_setting_format (setting, record, scenario);

  if (hy_setting_is_blank (setting, record))
    return g_strdup (_ (setting->blank));
  if (setting->type == HY_CHOICE)
    return g_strdup (_ (setting->choices[(int) hy_setting_get (setting, record)].label));
  return setting->unit != NULL ? g_strjoin (" ", text, _ (setting->unit), NULL)
                               : g_steal_pointer (&text);
}

static void
add_setting (GArray *facts, const HySetting *setting, const HyScenario *scenario)
{
  char *value = NULL;

  /* What holds in the end, also where it is given as a multiple. */
  if (g_str_equal (setting->attribute, "max-km")) {
    HyRouteLimit limit = hy_route_limit_of_scenario (scenario);

    value = hy_route_limit_format (&limit);
  }
  add (facts,
       (HyFact){ setting->type == HY_STATION ? _ ("Hub") : _ (setting->label),
                 value != NULL ? value : hy_setting_describe (setting, scenario, scenario) });
}

GArray *
hy_facts_of_scenario (const HyScenario *scenario)
{
  GArray *facts = facts_new ();
  int cars = 0;

  for (int k = 0; k < (int) scenario->shipments->len; k++)
    cars += hy_scenario_shipment (scenario, k)->cars;
  if (scenario->yard == NULL)
    add (facts,
         (HyFact){ _ ("Traffic"), g_strdup_printf (ngettext ("%d car", "%d cars", cars), cars) });
  HY_FOR_EACH_SETTING (setting, hy_settings ())
    if (setting->owner == HY_OF_SCENARIO && !g_str_equal (setting->element, "humpyard") &&
        hy_setting_applies (setting, scenario, 0) &&
        !((setting->flags & HY_RARE) && hy_setting_is_blank (setting, scenario)) &&
        !((setting->flags & HY_FORMAT_2) && hy_setting_is_initial (setting, scenario)) &&
        g_strcmp0 (setting->element, hy_scenario_sorts (scenario) ? "shunting" : "sorting") != 0)
      add_setting (facts, setting, scenario);
  return facts;
}
