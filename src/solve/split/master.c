#include "solve/split/master.h"

#include "solve/split/branching.h"
#include "solve/split/caps.h"
#include "solve/split/counting.h"
#include "solve/split/haste.h"
#include "solve/split/inspect.h"
#include "solve/split/pricer.h"
#include "solve/split/program.h"

#define FLEET_ROW 0
/* The caps rise when new routes end at fewer than one in so many stations. */
#define STATIONS_PER_ROUTE_TO_RELAX 3
#define TOLERANCE 1e-7
/* Covers the rounding in a sum of duals. */
#define SLACK_METRES 0.01
/* Ends a column generation that GLPK's tolerances keep from converging. */
#define MOST_IDLE_ROUNDS 100
/* Cutting ends with a round that gains less than this part of the bound. */
#define TAILING_OFF 1e-4
/* But a solution often dodges the first cuts on time at no cost, so those go on for a few. */
#define MOST_TAILING_ROUNDS 4

/* Likewise for the next effort of pricing. */
static const guint stations_per_route[] = { [HY_SPLIT_CAREFUL] = 5, [HY_SPLIT_THOROUGH] = 25 };

struct HySplitMaster {
  const HyRoutingProblem *problem;
  const HySplitClock *clock;
  gboolean heeds_clock; /* from the first solution that it rules out, since it slows the pricing */
  int *deadlines;       /* of the branch, or NULL */
  HySplitProgram program;
  HySplitTariff *tariff;
  HySplitPricer *pricer;
  double penalty; /* km */
  double optimum; /* km, of the last solve */
  GArray *solution;
  HySplitCaps caps;
};

static void
add_route (HySplitMaster *master, HySplitRoute *route)
{
  if (master->clock != NULL)
    hy_split_route_time (route, master->clock, master->deadlines);
  hy_split_program_add_route (&master->program, route);
}

static void
add_rows (HySplitMaster *master, gboolean keeps_loads_whole)
{
  const HyRoutingProblem *problem = master->problem;
  HySplitRow fleet = { hy_split_count_trains (problem->n_nodes), hy_split_fewest_trains (problem),
                       hy_split_most_trains (problem) };

  hy_split_program_add_cut (&master->program, &fleet);
  for (int v = 1; v < problem->n_nodes; v++) {
    HySplitRow cars = { hy_split_count_cars (v), problem->loads[v].cars, INFINITY };
    HySplitRow stops = { hy_split_count_stops (v), hy_split_trains_for (problem, problem->loads[v]),
                         keeps_loads_whole ? 1 : problem->loads[v].cars };

    if (!keeps_loads_whole)
      hy_split_program_add_cut (&master->program, &cars);
    hy_split_program_add_cut (&master->program, &stops);
  }
  master->program.n_permanent = (int) master->program.rows->len;
}

static void
add_direct_route (HySplitMaster *master, int node)
{
  const HyRoutingProblem *problem = master->problem;
  HySplitRoute *direct = hy_split_route_new (1);

  direct->stops[0] = hy_split_tariff_stop (master->tariff, node,
                                           MIN (problem->loads[node].cars, problem->max_load.cars));
  add_route (master, direct);
}

HySplitMaster *
hy_split_master_new (const HyRoutingProblem *problem, const HySplitClock *clock, HyMetres ceiling)
{
  HySplitMaster *master = g_new0 (HySplitMaster, 1);
  gboolean keeps_loads_whole = clock != NULL && clock->keeps_loads_whole;

  master->problem = problem;
  master->clock = clock;
  hy_split_program_init (&master->program, problem);
  master->tariff = hy_split_tariff_new (problem, clock);
  master->pricer = hy_split_pricer_new (master->tariff);
  master->penalty = 2 * hy_metres_to_km (ceiling) + 1;
  master->solution = hy_split_shares_new ();
  add_rows (master, keeps_loads_whole);
  master->caps = hy_split_caps_add (&master->program, !keeps_loads_whole);
  for (int v = 1; v < problem->n_nodes; v++)
    add_direct_route (master, v);
  return master;
}

void
hy_split_master_free (HySplitMaster *master)
{
  hy_split_program_clear (&master->program);
  hy_split_pricer_free (master->pricer);
  hy_split_tariff_free (master->tariff);
  g_array_unref (master->solution);
  g_free (master->caps.costs);
  g_free (master->deadlines);
  g_free (master);
}

static gboolean
count_alike (const HySplitProgram *program, const HySplitRoute *a, const HySplitRoute *b)
{
  for (guint r = program->n_permanent;
       a->times.deadline != b->times.deadline && r < program->rows->len; r++) {
    const HySplitCount *count = &hy_split_program_row (program, r)->count;

    if (count->kind == HY_SPLIT_HURRIED &&
        hy_split_count_on_route (count, a) != hy_split_count_on_route (count, b))
      return FALSE;
  }
  return TRUE;
}

/* Bans the columns that are late, or that the deadlines have moved into or out of a row. */
static void
heed_clock (HySplitMaster *master)
{
  HySplitProgram *program = &master->program;

  master->heeds_clock = TRUE;
  hy_split_pricer_heed_clock (master->pricer);
  for (guint c = 0; c < program->routes->len; c++) {
    HySplitRoute *route = program->routes->pdata[c];
    g_autofree HySplitRoute *now = hy_split_route_copy (route);
    gboolean stays = hy_split_route_time (now, master->clock, master->deadlines) &&
                     count_alike (program, route, now);

    hy_split_program_ban (program, c, !stays);
    if (stays)
      route->times = now->times;
  }
}

void
hy_split_master_enter_branch (HySplitMaster *master, const GArray *decisions, const int *deadlines)
{
  hy_split_program_leave_branch (&master->program);
  for (guint k = 0; k < decisions->len; k++)
    hy_split_program_tighten (&master->program, &g_array_index (decisions, HySplitRow, k));
  if (deadlines == NULL && master->deadlines == NULL)
    return;
  g_free (master->deadlines);
  master->deadlines = g_memdup2 (deadlines, sizeof (int) * master->problem->n_nodes);
  heed_clock (master);
}

/* Copies the duals, with 0 for any whose sign has no bound, and returns their objective. What is
 * computed from these does not rest on GLPK's accuracy. */
static double
read_duals (const HySplitProgram *program, double *duals)
{
  double objective = 0;

  for (guint r = 0; r < program->rows->len; r++) {
    const HySplitRow *row = hy_split_program_row (program, r);
    double dual = hy_lp_duals (program->lp)[r], side = dual > 0 ? row->lower : row->upper;

    duals[r] = isfinite (side) ? dual : 0;
    objective += isfinite (side) ? dual * side : 0;
  }
  return objective;
}

/* Either each train gains the least reduced cost, or the duals shrink until no route gains. */
static HyMetres
bound_from (const HySplitMaster *master, double objective, HySplitPrices prices)
{
  double most_trains = hy_split_program_row (&master->program, FLEET_ROW)->upper;
  double km = MAX (objective + prices.least * most_trains, objective * prices.scale);

  return (HyMetres) ceil (CLAMP (km, 0, master->penalty) * HY_KM - SLACK_METRES);
}

/* Whether the searches so far have found too little to do without one of that effort. */
static gboolean
calls_for (const HySplitMaster *master, const GPtrArray *found, HySplitEffort effort)
{
  return found->len * stations_per_route[effort] < (guint) master->problem->n_nodes;
}

/* Returns the number of new columns, or HY_NONE if there are none but may be. */
static int
price (HySplitMaster *master, const HySolveContext *context, HyMetres *bound)
{
  g_autoptr (GPtrArray) found = g_ptr_array_new ();
  g_autofree double *duals = g_new0 (double, master->program.rows->len);
  double objective = read_duals (&master->program, duals);
  HySplitEffort most = master->caps.costs != NULL ? HY_SPLIT_CAREFUL : HY_SPLIT_THOROUGH;
  HySplitPrices prices = { 0 };

  hy_split_tariff_set (master->tariff, master->program.rows, duals, master->deadlines);
  /* When one runs dry the duals are close, and a thorough search gives a good bound. */
  for (HySplitEffort effort = HY_SPLIT_QUICK; effort <= most && calls_for (master, found, effort);
       effort++)
    prices = hy_split_pricer_run (master->pricer, effort, context, found);
  if (prices.holds)
    *bound = MAX (*bound, bound_from (master, objective, prices));
  if (found->len == 0)
    return prices.holds || most != HY_SPLIT_THOROUGH ? 0 : HY_NONE;
  hy_split_program_drop_columns (&master->program);
  for (guint k = 0; k < found->len; k++)
    add_route (master, found->pdata[k]);
  return found->len;
}

static gboolean
generate_columns (HySplitMaster *master, HyMetres enough, const HySolveContext *context,
                  HyMetres *bound)
{
  HyLp *lp = master->program.lp;
  HyLpStatus status = hy_lp_solve (lp, HY_LP_DUAL, context);
  int idle_rounds = 0;

  /* So that pricing has duals to start from. */
  if (status == HY_LP_INFEASIBLE) {
    hy_split_program_add_filler (&master->program, master->penalty);
    status = hy_lp_solve (lp, HY_LP_PRIMAL, context);
  }
  master->optimum = INFINITY;
  while (status == HY_LP_OPTIMAL) {
    int n_new;

    idle_rounds = hy_lp_objective (lp) < master->optimum - TOLERANCE ? 0 : idle_rounds + 1;
    master->optimum = hy_lp_objective (lp);
    if (idle_rounds > MOST_IDLE_ROUNDS && master->caps.costs == NULL)
      return TRUE;
    n_new = price (master, context, bound);
    if (n_new == HY_NONE || *bound >= enough || (n_new == 0 && master->caps.costs == NULL))
      return n_new != HY_NONE;
    if (master->caps.costs != NULL &&
        (idle_rounds > MOST_IDLE_ROUNDS ||
         n_new * STATIONS_PER_ROUTE_TO_RELAX < master->problem->n_nodes))
      hy_split_caps_relax (&master->caps, &master->program, master->penalty);
    status = hy_lp_solve (lp, HY_LP_PRIMAL, context);
  }
  return FALSE;
}

static void
note_solution (HySplitMaster *master)
{
  const HySplitProgram *program = &master->program;

  g_array_unref (master->solution);
  master->solution = hy_split_shares_new ();
  for (guint c = 0; c < program->routes->len; c++) {
    HySplitShare share = { program->routes->pdata[c], hy_lp_values (program->lp)[c] };

    if (share.share > TOLERANCE && share.route->n_stops > 0) {
      share.route = hy_split_route_copy (share.route);
      g_array_append_val (master->solution, share);
    }
  }
}

gboolean
hy_split_master_solve (HySplitMaster *master, HyMetres enough, const HySolveContext *context,
                       HyMetres *bound)
{
  double before = 0;
  int n_tailing = 0;

  while (generate_columns (master, enough, context, bound)) {
    g_autoptr (GArray) cuts = g_array_new (FALSE, FALSE, sizeof (HySplitRow));

    if (*bound >= enough)
      return TRUE;
    note_solution (master);
    if (master->clock != NULL && !master->heeds_clock &&
        hy_split_breaks_clock (master->clock, master->solution)) {
      heed_clock (master);
      continue;
    }
    n_tailing += master->optimum - before < TAILING_OFF * master->optimum;
    before = master->optimum;
    if (n_tailing == 0)
      hy_split_find_cuts (master->problem, master->solution, cuts);
    if (master->heeds_clock && n_tailing < MOST_TAILING_ROUNDS)
      hy_split_find_time_cuts (master->clock, master->solution, cuts);
    if (cuts->len == 0)
      return TRUE;
    hy_split_program_drop_slack_rows (&master->program);
    for (guint k = 0; k < cuts->len; k++)
      hy_split_program_add_cut (&master->program, &g_array_index (cuts, HySplitRow, k));
  }
  return FALSE;
}

GArray *
hy_split_master_solution (const HySplitMaster *master)
{
  return master->solution;
}

gboolean
hy_split_master_choose_branch (HySplitMaster *master, const HySolveContext *context,
                               HySplitRow *choice)
{
  return hy_split_choose_branch (&master->program, master->solution, master->penalty, context,
                                 choice);
}
