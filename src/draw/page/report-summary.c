#include "draw/page/report-text.h"

#include <glib/gi18n-lib.h>

#include "present/duties.h"
#include "present/facts.h"
#include "present/focus.h"
#include "present/trains.h"
#include "present/trouble.h"
#include "present/verdict.h"

static void
add_heading (HyFlow *flow, const char *text)
{
  hy_flow_add (flow, &(HyFlowRow){ HY_FLOW_HEADING, { text } }, 3);
}

/* Takes the facts. */
static void
add_facts (HyFlow *flow, GArray *facts)
{
  for (guint k = 0; k < facts->len; k++) {
    const HyFact *fact = &g_array_index (facts, HyFact, k);

    hy_flow_add (flow,
                 &(HyFlowRow){ HY_FLOW_PAIR,
                               { fact->label, fact->value },
                               .is_alarming = fact->is_alarming,
                               .is_faint = fact->is_part,
                               .is_indented = fact->is_part },
                 0);
  }
  g_array_unref (facts);
}

static void
write_result (HyFlow *flow, const HyResult *result, gboolean is_stale)
{
  g_autofree char *verdict =
      is_stale ? g_strdup (_ ("out of date: solve again")) : hy_result_verdict (result);
  g_autofree char *cut_width =
      g_strdup_printf (ngettext ("%d car", "%d cars", result->cut_width), result->cut_width);
  g_autofree char *chain = hy_result_describe_tightest (result);
  HyStatus sequenced = result->claims.sequence.status;

  add_heading (flow, _ ("Result"));
  hy_flow_add (flow,
               &(HyFlowRow){ HY_FLOW_PARAGRAPH,
                             { verdict },
                             .is_alarming = is_stale || !hy_result_is_sound (result) },
               0);
  add_facts (flow, hy_facts_of_result (result));
  if (chain != NULL)
    hy_flow_add (flow, &(HyFlowRow){ HY_FLOW_PAIR, { _ ("Tightest chain"), chain } }, 0);
  if (hy_status_has_solution (sequenced))
    hy_flow_add (flow,
                 &(HyFlowRow){ HY_FLOW_PAIR,
                               { sequenced == HY_STATUS_OPTIMAL ? _ ("Least cut-width")
                                                                : _ ("Least cut-width found"),
                                 cut_width } },
                 0);
}

static void
write_scenario (HyFlow *flow, const HyScenario *scenario)
{
  add_heading (flow, _ ("Scenario"));
  add_facts (flow, hy_facts_of_scenario (scenario));
}

static void
write_closed_track (HyFlow *flow, const HyScene *scene, int index)
{
  const HyNetwork *network = scene->scenario->network;
  const HyTrack *track = hy_network_track (network, index);
  g_autoptr (GString) trains = g_string_new (NULL);
  g_autofree char *name = g_strdup_printf ("%s – %s", hy_network_label (network, track->from),
                                           hy_network_label (network, track->to));
  g_autofree char *text = NULL;

  for (int t = 0; hy_scene_is_stale (scene) && t < hy_result_n_trains (scene->result); t++)
    if (hy_train_uses_track (scene, t, index))
      g_string_append_printf (trains, "%s%s", trains->len > 0 ? ", " : "",
                              hy_result_train (scene->result, t)->id);
  /* Translators: a closed track, and a list of trains. */
  text = trains->len > 0 ? g_strdup_printf (_ ("%s, still used by %s"), name, trains->str)
                         : g_strdup (name);
  hy_flow_add (flow, &(HyFlowRow){ HY_FLOW_PARAGRAPH, { text }, .is_alarming = trains->len > 0 },
               0);
}

/* Those of the night as it is now. */
static void
write_closures (HyFlow *flow, const HyScene *scene)
{
  const HyNetwork *network = scene->scenario->network;
  const HySortingRules *sorting = &scene->scenario->yard_rules.sorting;
  int closed = 0;

  add_heading (flow, _ ("Closures"));
  for (int t = 0; t < hy_network_n_tracks (network); t++)
    if (hy_network_track (network, t)->closed) {
      write_closed_track (flow, scene, t);
      closed++;
    }
  for (int track = 1; track <= sorting->tracks; track++)
    if (!hy_sorting_rules_is_open (sorting, track)) {
      g_autofree char *name = g_strdup_printf (_ ("Classification track %d"), track);

      hy_flow_add (flow, &(HyFlowRow){ HY_FLOW_PARAGRAPH, { name } }, 0);
      closed++;
    }
  if (closed == 0)
    hy_flow_add (flow, &(HyFlowRow){ HY_FLOW_PARAGRAPH, { _ ("No track is closed.") } }, 0);
}

static void
write_trouble (HyFlow *flow, const HyResult *result, gboolean is_stale)
{
  g_autoptr (GArray) troubles = hy_result_troubles (result);

  add_heading (flow, _ ("Trouble"));
  if (is_stale)
    hy_flow_add (
        flow,
        &(HyFlowRow){ HY_FLOW_PARAGRAPH,
                      { _ ("The plan has not been checked against the night as it is now.") },
                      .is_alarming = TRUE },
        0);
  else if (hy_result_is_sound (result))
    hy_flow_add (flow, &(HyFlowRow){ HY_FLOW_PARAGRAPH, { _ ("The plan breaks no limit.") } }, 0);
  for (guint k = 0; k < troubles->len; k++) {
    const HyTrouble *trouble = &g_array_index (troubles, HyTrouble, k);

    hy_flow_add (
        flow,
        &(HyFlowRow){ HY_FLOW_PARAGRAPH, { trouble->message }, .is_alarming = !trouble->is_advice },
        0);
  }
}

static void
write_phases (HyFlow *flow, const HyResult *result)
{
  hy_flow_add (flow,
               &(HyFlowRow){ HY_FLOW_HEADING,
                             { _ ("Shunting phases"), _ ("Start"), _ ("End"), _ ("Cars") } },
               3);
  for (guint p = 0; p < result->plan->phases->len; p++) {
    const HyPhase *phase = hy_plan_phase (result->plan, p);
    g_autoptr (GString) ids = g_string_new (NULL);
    g_autofree char *start = hy_result_format_time (result, phase->start);
    g_autofree char *end = hy_result_format_time (result, phase->end);
    g_autofree char *cars = g_strdup_printf ("%d", hy_result_phase_cars (result, (int) p));

    for (guint k = 0; k < phase->trains->len; k++)
      g_string_append_printf (
          ids, "%s%s", k > 0 ? ", " : "",
          hy_result_train_label (result, g_array_index (phase->trains, int, k)));
    hy_flow_add (flow, &(HyFlowRow){ HY_FLOW_TABLE, { ids->str, start, end, cars } }, 0);
  }
}

static void
write_duties (HyFlow *flow, const HyResult *result)
{
  g_autoptr (GArray) duties = hy_result_summarise_duties (result);

  if (duties->len > 0)
    hy_flow_add (
        flow,
        &(HyFlowRow){ HY_FLOW_HEADING,
                      { _ ("Engines’ duties"), _ ("Start"), _ ("End"), _ ("Runs light") } },
        3);
  for (guint d = 0; d < duties->len; d++) {
    const HyDutySummary *duty = &g_array_index (duties, HyDutySummary, d);
    g_autofree char *next = hy_train_describe_next (result, duty->last_train);
    g_autofree char *trains = g_strdup_printf ("%u.  %s (→ %s)", d + 1, duty->trains, next);
    g_autofree char *start = hy_result_format_time (result, duty->start);
    g_autofree char *end = hy_result_format_time (result, duty->end);
    g_autofree char *light = hy_format_km (duty->light);

    hy_flow_add (flow, &(HyFlowRow){ HY_FLOW_TABLE, { trains, start, end, light } }, 0);
  }
}

void
hy_report_write_summary (HyFlow *flow, const HyScene *scene)
{
  const HyResult *result = scene->result;

  if (result == NULL) {
    write_scenario (flow, scene->scenario);
    write_closures (flow, scene);
    return;
  }
  write_result (flow, result, hy_scene_is_stale (scene));
  /* The settings that the figures hold for, even if they have changed since. */
  write_scenario (flow, result->scenario);
  hy_flow_next_column_on_page (flow);
  write_trouble (flow, result, hy_scene_is_stale (scene));
  write_closures (flow, scene);
  if (hy_result_is_timed (result) && result->replay == NULL)
    write_phases (flow, result);
  write_duties (flow, result);
}
