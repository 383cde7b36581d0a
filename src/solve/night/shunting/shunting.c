#include "solve/night/shunting/shunting.h"

#include "model/settings.h"
#include "solve/base/anneal.h"
#include "solve/night/shunting/arrivals.h"
#include "solve/night/shunting/exact.h"
#include "solve/night/timetable/timetable.h"
#include "solve/yard/stages.h"

/* The annealing's energy is in seconds of delay. */
#define COOLING ((HyCooling){ 20.0 * HY_MINUTE, 2 })
#define MAKESPAN_WEIGHT 0.1
#define SLACK_WEIGHT 0.5
#define OVERFLOW_WEIGHT 30.0
#define MOVED_WEIGHT (20.0 * HY_MINUTE)
#define MOVES_PER_LATE_TRAIN 5
#define COOLING_STAGES 100
/* More steps than this times the cube of the trains find nothing new. */
#define STEPS_PER_CUBED_TURN 200
/* Transitions of the exact search in the time of one evaluated train. */
#define EXACT_SPEED 2
#define MOST_BISECTIONS 8

typedef struct {
  HyHump *hump;
  const HySolveContext *context;
  gboolean lower_peak, wants_slack, has_wishes;
  int capacity;
  HyHumpOrder best;
  HyOutcome outcome; /* of `best` */
  gboolean has_best;
  HyRandom random;
} Shunter;

static gboolean
is_better (const Shunter *shunter, const HyOutcome *outcome)
{
  const HyOutcome *best = &shunter->outcome;
  gint64 penalty = hy_outcome_penalty (outcome, shunter->capacity);
  gint64 best_penalty = hy_outcome_penalty (best, shunter->capacity);

  if (penalty != best_penalty)
    return penalty < best_penalty;
  if (outcome->n_moved != best->n_moved)
    return outcome->n_moved < best->n_moved;
  if (shunter->lower_peak && outcome->peak != best->peak)
    return outcome->peak < best->peak;
  if (shunter->wants_slack && outcome->slack != best->slack)
    return outcome->slack > best->slack;
  return outcome->makespan < best->makespan;
}

static HyOutcome
consider (Shunter *shunter, const HyHumpOrder *order)
{
  HyOutcome outcome = hy_hump_evaluate (shunter->hump, order);

  if (!shunter->has_best || is_better (shunter, &outcome)) {
    hy_hump_order_assign (&shunter->best, order);
    shunter->outcome = outcome;
    shunter->has_best = TRUE;
  }
  return outcome;
}

static void
consider_phases (Shunter *shunter, const HyYard *yard, const GArray *phases, HyHumpOrder *order)
{
  hy_hump_order_read (order, yard->n_inbound, phases);
  /* A yard file may have a train without cars. */
  for (int k = order->n_turns; k-- > 0;)
    if (shunter->hump->trains[HY_OUTBOUND][order->turns[k].train].cars == 0)
      hy_hump_order_remove (order, k);
  consider (shunter, order);
}

static void
consider_grouping (Shunter *shunter, const HyYard *yard, const HySeconds *arrivals,
                   HyHumpOrder *order)
{
  g_autoptr (GArray) phases = hy_grouping_solve (yard, arrivals);

  consider_phases (shunter, yard, phases, order);
}

/* Each outbound train in a phase of its own, as they come in `trains`. */
static void
consider_one_by_one (Shunter *shunter, const HyYard *yard, const int *trains, HyHumpOrder *order)
{
  order->n_turns = 0;
  for (int k = 0; k < hy_yard_n_trains (yard); k++)
    if (trains[k] >= yard->n_inbound && yard->trains[trains[k]].cars > 0)
      order->turns[order->n_turns++] = (HyTurn){ trains[k] - yard->n_inbound, TRUE };
  consider (shunter, order);
}

static void
consider_by_time (Shunter *shunter, const HyYard *yard, const HySeconds *times, HyHumpOrder *order)
{
  g_autofree int *trains = hy_yard_order_by_time (yard, times);

  consider_one_by_one (shunter, yard, trains, order);
}

/* Returns the end of the report's grouping on the earliest arrivals. */
static HySeconds
consider_known_orders (Shunter *shunter, const HyResult *result)
{
  const HyPlan *plan = result->plan;
  const HyYard *yard = result->yard;
  g_autofree HySeconds *times = g_new0 (HySeconds, hy_yard_n_trains (yard) + 1);
  g_auto (HyHumpOrder) order = { 0 };
  HySeconds report_end;

  hy_hump_order_init (&order, yard->n_outbound);
  for (int t = 0; t < hy_yard_n_trains (yard); t++)
    times[t] = t < yard->n_inbound ? shunter->hump->trains[HY_INBOUND][t].earliest
                                   : yard->trains[t].latest;
  consider_grouping (shunter, yard, times, &order);
  report_end = shunter->outcome.makespan;
  consider_by_time (shunter, yard, times, &order);
  if (hy_status_has_solution (result->claims.schedule.status)) {
    consider_grouping (shunter, yard, (HySeconds *) plan->schedule->data, &order);
    consider_by_time (shunter, yard, (HySeconds *) plan->schedule->data, &order);
  }
  if (plan->sequence != NULL)
    consider_one_by_one (shunter, yard, (int *) plan->sequence->data, &order);
  if (hy_plan_is_timed (plan))
    consider_phases (shunter, yard, plan->phases, &order);
  return report_end;
}

static double
energy_of (const Shunter *shunter, HyOutcome outcome)
{
  int n_moved = outcome.n_moved + (shunter->has_wishes ? MOVES_PER_LATE_TRAIN * outcome.n_late : 0);

  return (double) hy_outcome_penalty (&outcome, shunter->hump->limit) + MOVED_WEIGHT * n_moved +
         OVERFLOW_WEIGHT * (double) outcome.overflow + MAKESPAN_WEIGHT * (double) outcome.makespan -
         (shunter->wants_slack ? SLACK_WEIGHT * (double) outcome.slack : 0);
}

static void
anneal (Shunter *shunter, gint64 n_steps)
{
  g_auto (HyHumpOrder) order = { 0 };
  g_auto (HyHumpOrder) trial = { 0 };
  double energy;

  hy_hump_order_init (&order, shunter->best.n_turns);
  hy_hump_order_init (&trial, shunter->best.n_turns);
  hy_hump_order_assign (&order, &shunter->best);
  energy = energy_of (shunter, consider (shunter, &order));
  for (int stage = 0; stage < COOLING_STAGES; stage++) {
    double temperature = hy_cooling_temperature (COOLING, (double) stage / COOLING_STAGES);

    if (hy_solve_context_should_stop (shunter->context))
      return;
    for (gint64 step = 0; step < n_steps / COOLING_STAGES; step++) {
      double trial_energy;

      hy_hump_order_assign (&trial, &order);
      hy_hump_order_perturb (&trial, TRUE, &shunter->random);
      trial_energy = energy_of (shunter, consider (shunter, &trial));
      if (trial_energy <= energy + hy_anneal_allowance (&shunter->random, temperature)) {
        hy_hump_order_assign (&order, &trial);
        energy = trial_energy;
      }
    }
  }
}

static HyStatus
solve_exactly (Shunter *shunter, double effort)
{
  g_auto (HyHumpOrder) order = { 0 };
  int n = shunter->best.n_turns;
  HyStatus status;

  if (shunter->hump->spacing != NULL || n > HY_MOST_EXACT_TURNS ||
      hy_exact_phases_work (n) > EXACT_SPEED * effort)
    return HY_STATUS_UNKNOWN;
  hy_hump_order_init (&order, n);
  hy_hump_order_assign (&order, &shunter->best);
  status = hy_exact_phases_solve (shunter->hump, &order, shunter->context);
  consider (shunter, &order);
  return status;
}

/* Anneals afresh from the best order, for twice as long each time. */
static void
search (Shunter *shunter, double effort)
{
  const HyHump *hump = shunter->hump;
  double n = shunter->best.n_turns;
  double per_step = hump->n_trains[HY_INBOUND] + n * hump->n_words + 1;
  double total = MIN (effort / per_step, STEPS_PER_CUBED_TURN * n * n * n);
  double first = MIN (total, HY_SHUNTING_QUICK / per_step);

  for (gint64 steps = (gint64) first, spent = 0; steps > 0 && (double) (spent + steps) <= total;
       spent += steps, steps = MIN (2 * steps, (gint64) (HY_SHUNTING_THOROUGH / per_step)))
    anneal (shunter, steps);
}

/* Bisects the hump's limit. A limit that the annealing fails to meet counts as impossible. */
static void
lower_peak (Shunter *shunter, double effort)
{
  int too_low = 0;

  while (too_low + 1 < shunter->outcome.peak && !hy_solve_context_should_stop (shunter->context)) {
    shunter->hump->limit = (too_low + shunter->outcome.peak) / 2;
    if (solve_exactly (shunter, effort) == HY_STATUS_UNKNOWN)
      search (shunter, effort / MOST_BISECTIONS);
    if (shunter->outcome.peak > shunter->hump->limit)
      too_low = shunter->hump->limit;
  }
  shunter->hump->limit = shunter->outcome.peak;
}

static void
improve (Shunter *shunter, double effort)
{
  if (solve_exactly (shunter, effort) != HY_STATUS_OPTIMAL || shunter->wants_slack)
    search (shunter, effort);
}

HyResult *
hy_shunting_solve (const HyResult *result, const HyShuntingRequest *request,
                   const HySolveContext *context, gint64 *penalty)
{
  const HyYard *yard = result->yard;
  g_autoptr (HyHump) hump = hy_hump_new_for_yard (result->plan, yard);
  g_autofree HySeconds *times = g_new0 (HySeconds, hy_yard_n_trains (yard) + 1);
  Shunter shunter = { .hump = hump,
                      .context = context,
                      .lower_peak = request->lower_peak,
                      .wants_slack = hy_scenario_has_railway_rules (result->scenario),
                      .capacity = yard->rules.capacity,
                      .random = { context->seed } };
  HySeconds report_end;
  g_autoptr (HyResult) timed = NULL;
  GArray *phases;
  int limit;

  for (int t = 0; t < hy_yard_n_trains (yard); t++)
    shunter.has_wishes |= hy_result_train (result, t)->hold.kind == HY_HOLD_WISHED;
  hy_hump_order_init (&shunter.best, yard->n_outbound);
  if (hump->spacing != NULL && request->limit > 0)
    hump->limit = MIN (hump->limit, request->limit);
  if (request->queue != NULL)
    hy_arrivals_impose_queue (hump, request->queue);
  report_end = consider_known_orders (&shunter, result);
  if (request->start != NULL)
    consider (&shunter, request->start);
  /* With a linear shunting time, nothing ends before the report's grouping. */
  if (hy_outcome_penalty (&shunter.outcome, shunter.capacity) > 0 || shunter.outcome.n_moved > 0 ||
      shunter.outcome.makespan > report_end || yard->rules.exponent < 1 || shunter.wants_slack)
    improve (&shunter, request->effort);
  if (request->lower_peak && request->effort > 0) {
    lower_peak (&shunter, request->effort);
    improve (&shunter, request->effort);
  }

  limit = request->lower_peak ? shunter.outcome.peak : MAX (shunter.capacity, shunter.outcome.peak);
  phases = hy_arrivals_time (hump, &shunter.best, limit, request->queue, times);
  hy_hump_order_clear (&shunter.best);
  timed = hy_timetable_set (result, times, phases);
  /* The spaced pass is a heuristic, and need not find the plan's own times again. */
  if (hump->spacing != NULL && request->queue == NULL && !shunter.has_wishes &&
      hy_result_is_timed (result) && hy_result_is_sound (result) &&
      (!hy_result_is_sound (timed) ||
       (request->lower_peak && timed->peak_cars > result->peak_cars)))
    hy_result_take (&timed, hy_result_ref ((HyResult *) result));
  if (penalty != NULL)
    *penalty =
        hy_result_is_sound (timed) ? 0 : hy_outcome_penalty (&shunter.outcome, shunter.capacity);
  return g_steal_pointer (&timed);
}
