#include "solve/night/stages.h"

#include "model/settings.h"
#include "solve/night/bound/steps.h"
#include "solve/night/replan/steps.h"

/* Beyond this many stations, time for routing gains more than time for splitting or annealing. */
#define MANY_STATIONS 100
#define LARGE_NIGHT 300
/* With less time for each squared station and thread, a stage does not try to raise a bound. */
#define BOUND_SECONDS 6e-5

typedef enum {
  NIGHT = 1 << HY_GOAL_NIGHT,
  SEQUENTIAL = 1 << HY_GOAL_SEQUENTIAL,
  ROUTES = 1 << HY_GOAL_ROUTES,
  SEQUENCE = 1 << HY_GOAL_SEQUENCE,
  GROUPING = 1 << HY_GOAL_GROUPING,
  ALL = (1 << 5) - 1,
} Goals;

typedef struct Stage Stage;

/* A stage gets its share of the time left, so one that ends early leaves its time to the later
 * ones. Of neighbouring rows with one name, only the first that applies is run. */
struct Stage {
  const char *name;
  Goals goals;
  double share;
  gboolean (*when) (const HyNight *night, const HySolveContext *context);
  void (*run) (HyNight *night, const HySolveContext *context);
  const Stage *stages; /* in place of `run` */
  double most;         /* of the whole time; 0 for no such limit */
  double seconds;      /* the same, for a stage that must be quick however long the limit is */
};

#define CONDITION(name, expression)                                                                \
  static gboolean name (const HyNight *night, const HySolveContext *context)                       \
  {                                                                                                \
    return expression;                                                                             \
  }

#define NODES (night->instance->n_nodes)

/* clang-format off */
CONDITION (has_network, night->instance != NULL)
CONDITION (has_yard, night->result->yard != NULL)
CONDITION (is_yard_file, night->instance == NULL)
CONDITION (sorts, hy_scenario_sorts (night->instance != NULL ? night->instance->scenario : night->result->scenario))
CONDITION (sorts_yard, has_yard (night, context) && sorts (night, context))
CONDITION (sorts_network, has_network (night, context) && sorts (night, context))
CONDITION (is_large, NODES > LARGE_NIGHT)
CONDITION (splits, hy_instance_splits_freely (night->instance) && night->instance->distance != NULL)
CONDITION (splits_many, splits (night, context) && NODES > MANY_STATIONS)
CONDITION (has_time_to_bound, hy_solve_context_seconds_left (context) * MIN (context->threads, 2) > BOUND_SECONDS * NODES * NODES)
CONDITION (can_bound_splits, splits (night, context) && has_time_to_bound (night, context))
CONDITION (yard_is_free, !hy_instance_has_yard_limits (night->instance))
CONDITION (wants_peak, night->request->lower_peak && has_network (night, context))
CONDITION (wants_free_peak, wants_peak (night, context) && yard_is_free (night, context))
CONDITION (lacks_routes, !has_yard (night, context) && hy_router_may_succeed (night->router) &&
           !hy_solve_context_should_stop (context))
CONDITION (needs_times, has_yard (night, context) &&
           (!yard_is_free (night, context) || night->request->lower_peak))
CONDITION (may_improve, needs_times (night, context) && !yard_is_free (night, context) && !night->is_searched_out &&
           (night->penalty > 0 || night->search != NULL || splits (night, context)))
CONDITION (is_hopeless, may_improve (night, context) && hy_night_is_impossible (night))
CONDITION (may_bound, (may_improve (night, context) || night->is_searched_out) && !hy_night_is_impossible (night) &&
           !night->request->lower_peak && !night->request->fewest_changes &&
           hy_instance_can_time (night->instance) && has_time_to_bound (night, context) &&
           hy_result_night_claim (night->result).status != HY_STATUS_OPTIMAL)
CONDITION (bounds_phases, may_bound (night, context) && !sorts (night, context))
CONDITION (bounds_large, bounds_phases (night, context) && is_large (night, context) && night->penalty == 0)
CONDITION (may_be_hopeless, has_yard (night, context) && !hy_result_is_sound (night->result) && !hy_night_is_impossible (night))
CONDITION (sorts_in_vain, sorts_yard (night, context) && hy_night_is_impossible (night))
CONDITION (may_be_dear, needs_times (night, context) && night->penalty == 0 && night->search == NULL &&
           !splits (night, context) && hy_router_is_open (night->router) &&
           !hy_solve_context_should_stop (context))
CONDITION (lowers_peak, wants_peak (night, context) && has_yard (night, context) && !night->is_trade_off)
CONDITION (wants_slack, has_network (night, context) && !sorts_network (night, context) && !night->request->lower_peak &&
           !yard_is_free (night, context) &&
           hy_scenario_has_railway_rules (night->instance->scenario) && hy_instance_can_time (night->instance) &&
           hy_result_is_timed (night->result) && hy_result_is_sound (night->result) && hy_result_n_trains (night->result) > 0)
CONDITION (replans_network, night->earlier != NULL && has_network (night, context))
CONDITION (replans_yard_file, night->earlier != NULL && is_yard_file (night, context))
CONDITION (was_carried, replans_network (night, context) && night->start != NULL && !hy_result_is_timed (night->start))
CONDITION (has_fitted, night->fallback != NULL || (night->fitted != NULL && night->request->keeps_inbound))
CONDITION (was_fitted_in, has_fitted (night, context) && !night->is_trade_off)
CONDITION (has_network_yard, has_network (night, context) && has_yard (night, context))
CONDITION (closes, has_yard (night, context) && !night->is_trade_off)

/* Each direction's cheapest routes, whatever they mean for the yard. */
static const Stage routes[] = {
  { "unsplit",        ALL, 0.60, splits_many,      hy_night_route },
  { "unsplit",        ALL, 0.20, splits,           hy_night_route },
  { "unsplit",        ALL, 1.00, NULL,             hy_night_route },
  { "split-bound",    ALL, 0.40, can_bound_splits, hy_night_bound_splits },
  { "split",          ALL, 1.00, splits,           hy_night_split },
  { "evaluate",       ALL, 1.00, NULL,             hy_night_take_routes },
  { NULL },
};

/* The yard took the first routes, so cheaper ones are worth looking for. */
static const Stage cheaper[] = {
  { "keep",           ALL, 1.00, NULL,             hy_night_keep_plan },
  { "routes",         ALL, 0.70, NULL,             .stages = routes },
  { "yard",           ALL, 0.05, has_yard,         hy_night_work_the_yard },
  { "improve",        ALL, 1.00, may_improve,      hy_night_lower_cost },
  { NULL },
};

/* The cheapest plan without violations. */
static const Stage cheapest[] = {
  { "routes",         ALL, 1.00, yard_is_free,     .stages = routes },
  { "routes",         ALL, 0.50, is_large,         .stages = routes },
  { "routes",         ALL, 0.15, splits,           .stages = routes },
  { "routes",         ALL, 0.30, NULL,             .stages = routes },
  { "any-routes",     ALL, 0.90, lacks_routes,     .stages = routes },
  { "yard",           ALL, 0.05, needs_times,      hy_night_work_the_yard },
  { "impossible",     ALL, 1.00, may_be_hopeless,  hy_night_prove_impossible },
  { "first-search",   ALL, 0.12, bounds_phases,    hy_night_lower_cost },
  { "bound",          ALL, 0.70, bounds_large,     hy_night_bound },
  { "bound",          ALL, 0.35, bounds_phases,    hy_night_bound },
  { "bound",          ALL, 0.10, may_bound,        hy_night_bound },
  { "improve",        ALL, 0.30, is_hopeless,      hy_night_lower_cost },
  { "improve",        ALL, 1.00, may_improve,      hy_night_lower_cost },
  { "cheaper",        ALL, 1.00, may_be_dear,      .stages = cheaper },
  { "choose",         ALL, 1.00, NULL,             hy_night_choose_plan },
  { NULL },
};

/* The report's analysis of the trains, and their final times. */
static const Stage yard[] = {
  { "sequence", NIGHT,                 0.40, NULL, hy_night_sequence },
  { "sequence", SEQUENTIAL | SEQUENCE, 0.60, NULL, hy_night_sequence },
  { "schedule", NIGHT,                 0.40, NULL, hy_night_schedule },
  { "schedule", SEQUENTIAL | SEQUENCE, 1.00, NULL, hy_night_schedule },
  { "grouping", SEQUENTIAL | GROUPING, 1.00, NULL, hy_night_group },
  { "shunting", NIGHT,                 1.00, NULL, hy_night_shunt },
  { NULL },
};

/* The same, move by move. */
static const Stage sorted_yard[] = {
  { "first",    ALL,                           0.02, NULL, hy_night_sort_quickly },
  { "sequence", NIGHT | SEQUENTIAL,            0.05, NULL, hy_night_sequence },
  { "schedule", NIGHT | SEQUENTIAL,            0.05, NULL, hy_night_schedule },
  { "sorting",  ALL,                           1.00, NULL, hy_night_sort },
  { NULL },
};

static const Stage whole[] = {
  { "paths",      ALL,                   1.00, has_network,     hy_night_measure },
  { "carry",      ALL,                   1.00, replans_network, hy_night_carry_over },
  { "carry",      ALL,                   1.00, replans_yard_file, hy_night_recall_holds },
  { "fit",        NIGHT,                 0.10, was_carried,     hy_night_fit, .seconds = 0.03 },
  { "bounds",     ALL,                   0.10, replans_network, hy_night_inherit_bounds },
  { "routes",     ROUTES,                1.00, NULL,            .stages = routes },
  { "routes",     SEQUENTIAL | SEQUENCE, 0.90, has_network,     .stages = routes },
  { "cheapest",   NIGHT,                 0.19, wants_free_peak, .stages = cheapest },
  { "cheapest",   NIGHT,                 0.38, wants_peak,      .stages = cheapest },
  { "cheapest",   NIGHT,                 0.82, sorts_network,   .stages = cheapest },
  { "cheapest",   NIGHT,                 0.96, has_network,     .stages = cheapest },
  { "slack",      NIGHT,                 0.40, wants_slack,     hy_night_gain_slack },
  { "lower-peak", NIGHT,                 0.95, lowers_peak,     hy_night_lower_peak },
  { "names",      ALL,                   1.00, replans_network, hy_night_inherit_names },
  { "impossible", NIGHT,                 1.00, is_yard_file,    hy_night_prove_impossible },
  { "yard",       NIGHT,                 0.25, sorts_in_vain,   .stages = sorted_yard },
  { "yard",       NIGHT | SEQUENTIAL | GROUPING, 1.00, sorts_yard, .stages = sorted_yard },
  { "yard",       NIGHT,                 1.00, is_yard_file,    .stages = yard },
  { "yard",       NIGHT,                 1.00, closes,          .stages = yard, .most = 0.1 },
  { "yard",       ALL & ~NIGHT,          1.00, has_yard,        .stages = yard },
  { "impossible", NIGHT | SEQUENTIAL,    1.00, may_be_hopeless, hy_night_prove_impossible },
  { NULL },
};

/* What a plan could cost if any train might change, as far as a moment shows. */
static const Stage afresh[] = {
  { "routes",         ALL, 0.85, NULL,             .stages = routes },
  { "yard",           ALL, 0.50, needs_times,      hy_night_work_the_yard },
  { "improve",        ALL, 1.00, may_improve,      hy_night_lower_cost },
  { "choose",         ALL, 1.00, NULL,             hy_night_choose_plan },
  { NULL },
};

/* The fewest changes to an earlier plan. A planner waits for this, so all else is cut short. */
static const Stage replanning[] = {
  { "paths",      ALL, 1.00, has_network,      hy_night_measure },
  { "carry",      ALL, 1.00, has_network,      hy_night_carry_over },
  { "carry",      ALL, 1.00, NULL,             hy_night_recall_holds },
  { "fit",        ALL, 0.45, has_network,      hy_night_fit },
  { "fit",        ALL, 0.45, NULL,             hy_night_fit_yard, .seconds = 2 },
  { "bounds",     ALL, 0.10, has_network,      hy_night_inherit_bounds },
  { "afresh",     ALL, 0.60, was_fitted_in,    .stages = afresh, .seconds = 0.3 },
  { "afresh",     ALL, 0.70, has_network,      .stages = cheapest },
  { "return",     ALL, 0.70, has_network_yard, hy_night_return_to_fit },
  { "times",      ALL, 0.80, closes,           hy_night_keep_times, .seconds = 0.4 },
  { "sequence",   ALL, 0.50, closes,           hy_night_sequence, .seconds = 0.03 },
  { "schedule",   ALL, 1.00, closes,           hy_night_schedule, .seconds = 0.03 },
  { "impossible", ALL, 1.00, may_be_hopeless,  hy_night_prove_impossible, .seconds = 0.4 },
  { NULL },
};
/* clang-format on */

static void
run_table (HyNight *night, const Stage *table, const char *parent, const HySolveContext *context)
{
  const HyNightRequest *request = night->request;
  double whole_seconds = hy_solve_context_seconds_left (context);
  const char *last_run = NULL;

  for (const Stage *stage = table; stage->name != NULL; stage++) {
    g_autofree char *name = g_build_path ("/", parent, stage->name, NULL);
    gint64 start = g_get_monotonic_time ();
    HySolveContext share;
    HyProgress progress;

    if ((stage->goals & 1 << request->goal) == 0 || g_strcmp0 (stage->name, last_run) == 0 ||
        (stage->when != NULL && !stage->when (night, context)))
      continue;
    last_run = stage->name;
    share = hy_solve_context_share (context, stage->share);
    if (stage->most > 0)
      share = hy_solve_context_within (&share, stage->most * whole_seconds);
    if (stage->seconds > 0)
      share = hy_solve_context_within (&share, stage->seconds);
    if (stage->stages != NULL)
      run_table (night, stage->stages, name, &share);
    else
      stage->run (night, &share);
    progress = hy_night_progress (night);
    if (request->on_trace != NULL)
      request->on_trace (name, (double) (g_get_monotonic_time () - start) / G_USEC_PER_SEC,
                         &progress, request->data);
  }
}

void
hy_night_run_stages (HyNight *night, const HySolveContext *context)
{
  HySolveContext searching = night->instance != NULL
                                 ? hy_instance_leave_time_to_check (night->instance, context)
                                 : *context;

  run_table (night, night->request->fewest_changes ? replanning : whole, "", &searching);
}
