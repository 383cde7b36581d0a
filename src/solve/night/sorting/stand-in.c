/* The annealing over whole plans prices millions of them a second, by phases. So it is given a
 * night in which a phase and the headway stand for the hump's pace, and a margin before each
 * departure covers the rest of the sorting. Each plan that it settles on is sorted in earnest, and
 * that corrects the margin, as in a bisection that never quite closes: the formula errs differently
 * for each plan. */
#include "solve/night/sorting/stand-in.h"

#include <math.h>

#include "solve/night/search/search.h"
#include "solve/night/shunting/shunting.h"
#include "solve/night/sorting/work.h"
#include "solve/night/verify.h"

#define ROUNDS 8
/* Of a round, at most. */
#define SEARCH_SHARE 0.5
/* Less than 1, as the same headway also holds the departures, which need no hump. */
#define HUMP_PACE 0.75
/* Minutes. */
#define FIRST_STEP 16.0
#define LEAST_STEP 3.0
/* The stand-in's capacity after a plan that found no sorting, as a share of that plan's peak. */
#define SHRINKING 0.88
/* A sorting that is this late has been held up by its tracks, which no margin will mend. */
#define HOPELESS_DELAY (90 * HY_MINUTE)

typedef struct {
  double margin; /* minutes */
  int capacity;
  int room; /* for more trains */
} StandIn;

/* Of an average train. */
static double
hump_minutes (const HyResult *result)
{
  const HySortingProblem *problem = result->sorting;
  int cars = 0;

  for (int g = 0; g < problem->n_groups; g++)
    cars += problem->groups[g].cars;
  return hy_seconds_to_minutes (hy_sorting_rules_move_time (&problem->rules, HY_MOVE_HUMP,
                                                            cars / MAX (problem->n_inbound, 1)));
}

static HyScenario *
pose (const HyResult *result, const StandIn *stand_in)
{
  const HySortingRules *sorting = &result->sorting->rules;
  HyScenario *scenario = hy_scenario_copy (result->scenario);
  HyYardRules *rules = &scenario->yard_rules;

  rules->sorting.tracks = 0;
  rules->capacity = stand_in->capacity;
  rules->exponent = 1;
  rules->setup_minutes = 0;
  /* Trains pass the hump and the departure tracks only so fast. */
  rules->headway_minutes =
      MAX (rules->headway_minutes,
           MAX ((rules->brake_test_minutes + sorting->form_minutes) / sorting->departure_tracks,
                HUMP_PACE * hump_minutes (result)));
  rules->minutes_per_car = sorting->seconds_per_car / 60 / 2;
  rules->brake_test_minutes = MAX (rules->brake_test_minutes + stand_in->margin, 0);
  return scenario;
}

/* Routes for the real night, with the stand-in's times; or NULL. */
static HyResult *
search_routes (const HyInstance *instance, const HyResult *start, const StandIn *stand_in,
               gint64 *penalty, const HySolveContext *context)
{
  g_autoptr (HyScenario) scenario = pose (start, stand_in);
  HyInstance posed = *instance;
  HyShuntingRequest quickly = { .effort = HY_SHUNTING_QUICK };
  HyPlanSearchRequest request = { HY_SEARCH_COST, .bound = hy_result_bound (start) };
  HyPlan *plan = hy_plan_copy_for (start->plan, scenario);
  g_auto (HyClaims) claims = hy_claims_of_routes (&start->claims);
  g_autoptr (HyResult) phased = NULL;
  g_autoptr (HyPlanSearch) search = NULL;
  g_autoptr (HySnapshot) best = NULL;
  g_autoptr (HyResult) found = NULL;

  posed.scenario = scenario;
  hy_plan_set_moves (plan, NULL);
  g_clear_pointer (&plan->phases, g_array_unref);
  phased = hy_verify (plan, NULL);
  hy_result_take (&phased, hy_shunting_solve (phased, &quickly, context, NULL));
  search =
      hy_plan_search_new (hy_space_new_for_night (&posed, phased->plan, stand_in->room), FALSE);
  hy_plan_search_run (search, &request, context);
  best = hy_plan_search_dup_best (search, 0);
  if (best == NULL)
    return NULL;
  *penalty = best->score.penalty;
  /* The claims are the real night's, and need not hold for its stand-in. */
  found = hy_snapshot_to_result (best, hy_plan_search_space (search), NULL, FALSE);
  return hy_verify (hy_plan_copy_for (found->plan, start->scenario), &claims);
}

static gboolean
is_better (const HyResult *result, const HyResult *other)
{
  gint64 penalty = hy_work_penalty (result), rival = hy_work_penalty (other);

  return penalty < rival || (penalty == rival && hy_result_cost (result) < hy_result_cost (other));
}

static gboolean
lacks_room (const HyResult *result)
{
  for (guint k = 0; k < result->violations->len; k++) {
    const HyViolation *violation = hy_result_violation (result, k);

    if ((violation->kind != HY_VIOLATION_LATE && violation->kind != HY_VIOLATION_HELD) ||
        (violation->amount > HOPELESS_DELAY && result->replay != NULL &&
         result->replay->pulls > result->sorting->n_outbound))
      return TRUE;
  }
  return FALSE;
}

/* The last train's hump, a pull, and a form. */
static double
usual_margin (const HyResult *result)
{
  const HySortingRules *rules = &result->sorting->rules;

  return rules->inspect_minutes + hump_minutes (result) + rules->pull_minutes + rules->form_minutes;
}

HyScenario *
hy_stand_in_pose (const HyResult *result, double caution)
{
  const HyYardRules *rules = &result->yard->rules;
  HyScenario *scenario =
      pose (result, &(StandIn){ caution * usual_margin (result), rules->capacity });

  if (caution == 0)
    scenario->yard_rules.headway_minutes = rules->headway_minutes;
  return scenario;
}

static StandIn
first_guess (const HyResult *start)
{
  return (StandIn){ usual_margin (start),
                    lacks_room (start)
                        ? MIN (start->yard->rules.capacity, SHRINKING * start->peak_cars)
                        : start->yard->rules.capacity,
                    1 };
}

HyResult *
hy_stand_in_search (const HyInstance *instance, HyResult *start, HyBetterFunc on_better,
                    gpointer data, const HySolveContext *context)
{
  HyResult *best = hy_result_ref (start);
  g_autoptr (HyResult) last = hy_result_ref (start);
  StandIn stand_in = first_guess (start);
  double step = FIRST_STEP;
  int last_sign = 0;

  for (int round = 0;
       round < ROUNDS && !hy_solve_context_should_stop (context) &&
       (hy_work_penalty (best) > 0 || hy_result_cost (best) > hy_result_bound (best));
       round++) {
    HySolveContext share = hy_solve_context_share (context, 1.0 / (ROUNDS - round));
    HySolveContext searching = hy_solve_context_share (&share, SEARCH_SHARE);
    g_autoptr (HyResult) routes = NULL;
    gint64 foreseen = 0;
    int sign = -1;

    searching.seed += round;
    routes = search_routes (instance, last, &stand_in, &foreseen, &searching);
    if (routes == NULL || routes->sorting == NULL)
      break;
    /* What is no cheaper than a sound plan only shows that the margin is too wide. */
    if (hy_work_penalty (best) > 0 || hy_result_cost (routes) < hy_result_cost (best)) {
      hy_result_take (&last, hy_work_solve (routes, &(HyWorkRequest){ .any_sound = TRUE }, &share));
      if (is_better (last, best)) {
        hy_result_take (&best, hy_result_ref (last));
        on_better (best, data);
      }
      sign = hy_work_penalty (last) > 0 ? 1 : -1;
    }
    if (sign > 0 && lacks_room (last))
      stand_in.capacity = SHRINKING * MIN (stand_in.capacity, last->peak_cars);
    else if (sign < 0 && stand_in.capacity < start->yard->rules.capacity)
      stand_in.capacity =
          MIN (stand_in.capacity / sqrt (SHRINKING) + 1, start->yard->rules.capacity);
    /* A margin that no routes can keep tells the search nothing. */
    if (sign > 0 && foreseen > hy_work_penalty (last) + HY_HOUR / 2) {
      stand_in.room = MIN (2 * stand_in.room, HY_MAX_TRAINS);
      sign = -1;
    }
    if (sign == -last_sign)
      step = MAX (step / 2, LEAST_STEP);
    if (sign < 0 || !lacks_room (last))
      stand_in.margin += sign * step;
    last_sign = sign;
  }
  return best;
}
