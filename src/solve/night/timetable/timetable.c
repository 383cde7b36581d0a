#include "solve/night/timetable/timetable.h"

#include "solve/night/progress.h"
#include "solve/yard/stages.h"

/* Of the time for both; the schedule also gets what the sequence leaves. */
#define SEQUENCE_SHARE 0.6

void
hy_timetable_study_yard (HyPlan *plan, const HyNightRequest *request, const HySolveContext *context)
{
  HySolveContext share = hy_solve_context_share (context, SEQUENCE_SHARE);

  hy_sequence_clear (&plan->sequence);
  hy_schedule_clear (&plan->schedule);
  if (request != NULL)
    hy_progress_stage (request, HY_STAGE_SEQUENCE, plan);
  plan->sequence = hy_sequence_solve (plan->yard, &share);
  if (request != NULL)
    hy_progress_stage (request, HY_STAGE_SCHEDULE, plan);
  plan->schedule = hy_schedule_solve (plan->yard, &plan->sequence, context);
}

void
hy_timetable_group (HyPlan *plan)
{
  const HyYard *yard = plan->yard;
  g_autofree HySeconds *arrivals = g_new0 (HySeconds, yard->n_inbound + 1);

  for (int t = 0; t < yard->n_inbound; t++)
    arrivals[t] = hy_status_has_solution (plan->schedule.status)
                      ? g_array_index (plan->schedule.times, HySeconds, t)
                      : yard->trains[t].earliest;
  hy_timetable_set (plan, arrivals, hy_grouping_solve (yard, arrivals));
}

static void
time_inbound_stops (const HyTrainRules *rules, HyTrain *train)
{
  HySeconds now = train->hub_time;

  for (int k = (int) train->stops->len - 1; k >= 0; k--) {
    HyStop *stop = hy_train_stop (train, k);

    stop->depart = now - hy_train_rules_run_time (rules, stop->leg);
    stop->arrive = now = stop->depart - hy_train_rules_couple_time (rules);
  }
}

static void
time_outbound_stops (const HyTrainRules *rules, HyTrain *train)
{
  HySeconds now = train->hub_time;

  for (guint k = 0; k < train->stops->len; k++) {
    HyStop *stop = hy_train_stop (train, k);

    stop->arrive = now + hy_train_rules_run_time (rules, stop->leg);
    stop->depart = now = stop->arrive + hy_train_rules_couple_time (rules);
  }
}

void
hy_timetable_set (HyPlan *plan, const HySeconds *arrivals, GArray *phases)
{
  const HyTrainRules *rules = &plan->scenario->train_rules;

  g_clear_pointer (&plan->phases, g_array_unref);
  plan->phases = phases;
  for (int t = 0; t < plan->yard->n_inbound; t++) {
    hy_plan_train (plan, t)->hub_time = arrivals[t];
    time_inbound_stops (rules, hy_plan_train (plan, t));
  }
  /* This stands only for a yard file's train without cars, which is in no phase. */
  for (int t = plan->yard->n_inbound; t < hy_plan_n_trains (plan); t++)
    hy_plan_train (plan, t)->hub_time =
        MIN (plan->scenario->night_starts, plan->yard->trains[t].latest);
  for (guint p = 0; p < phases->len; p++) {
    const HyPhase *phase = &g_array_index (phases, HyPhase, p);

    for (guint k = 0; k < phase->trains->len; k++) {
      HyTrain *train = hy_plan_train (plan, g_array_index (phase->trains, int, k));

      train->hub_time = phase->end;
      time_outbound_stops (rules, train);
    }
  }
}
