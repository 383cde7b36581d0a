#include "solve/routing/heuristic/annealer.h"

#include "solve/routing/heuristic/moves.h"

#include <math.h>

#define RECONNECT_CHANCE 0.1
/* The clock, the temperature and the penalties are looked at once in a batch of steps. */
#define BATCH_STEPS 64
/* A penalty moves so that its limit is kept in about this share of the steps. */
#define FEASIBLE_SHARE 0.3
#define PENALTY_PACE 0.05
#define LEAST_PENALTY 1e-4
#define GREATEST_PENALTY 1e10

struct HyAnnealer {
  HyWorkbench bench;
  double typical_leg;
  HyRoutes *best; /* its cost is HY_UNLIMITED while there is none */
};

static void
keep_if_best (HyAnnealer *annealer)
{
  const HyDraft *draft = annealer->bench.draft;

  if (hy_draft_keeps_limits (draft) && hy_draft_cost (draft) < annealer->best->cost)
    hy_draft_store (draft, annealer->best);
}

static void
complete_draft (HyAnnealer *annealer)
{
  HyWorkbench *bench = &annealer->bench;

  for (int node = 1; node < bench->draft->problem->n_nodes; node++) {
    if (bench->draft->places[node].route == HY_NONE)
      bench->out[bench->n_out++] = node;
  }
  hy_recreate (bench, INFINITY);
  hy_draft_commit (bench->draft);
  annealer->best->cost = HY_UNLIMITED;
  keep_if_best (annealer);
}

HyAnnealer *
hy_annealer_new (const HyRoutingProblem *problem, guint64 seed)
{
  HyAnnealer *annealer = g_new0 (HyAnnealer, 1);
  HyWorkbench *bench = &annealer->bench;
  double cars = 0, n_pickups = problem->n_nodes - 1;

  bench->draft = hy_draft_new (problem);
  bench->neighbours = hy_neighbours_new (problem);
  bench->penalties = (HyPenalties){ GREATEST_PENALTY, GREATEST_PENALTY };
  bench->random.state = seed;
  bench->out = g_new (int, problem->n_nodes);
  bench->scratch = g_new (int, problem->n_nodes);
  annealer->best = hy_routes_new (problem);
  complete_draft (annealer);

  for (int node = 1; node < problem->n_nodes; node++)
    cars += problem->cars[node];
  annealer->typical_leg = MAX ((double) bench->draft->totals.distance / n_pickups, 1);
  bench->penalties = (HyPenalties){ 10 * annealer->typical_leg * n_pickups / cars, 10 };
  return annealer;
}

void
hy_annealer_free (HyAnnealer *annealer)
{
  hy_draft_free (annealer->bench.draft);
  hy_neighbours_free (annealer->bench.neighbours);
  g_free (annealer->bench.out);
  g_free (annealer->bench.scratch);
  hy_routes_free (annealer->best);
  g_free (annealer);
}

void
hy_annealer_load (HyAnnealer *annealer, const HyRoutes *routes)
{
  hy_draft_load (annealer->bench.draft, routes);
  complete_draft (annealer);
}

static void
step (HyAnnealer *annealer, double temperature)
{
  HyWorkbench *bench = &annealer->bench;
  HyDraft *draft = bench->draft;
  int centre = 1 + hy_random_below (&bench->random, draft->problem->n_nodes - 1);
  double threshold = hy_draft_penalised_cost (draft, &bench->penalties) -
                     temperature * log (hy_random_unit (&bench->random));

  if (hy_random_chance (&bench->random, RECONNECT_CHANCE))
    hy_reconnect (bench, centre);
  hy_ruin (bench, centre);
  if (hy_recreate (bench, threshold)) {
    hy_draft_commit (draft);
    keep_if_best (annealer);
  } else {
    hy_draft_undo (draft);
  }
}

static double
adapt_penalty (double penalty, int n_feasible)
{
  penalty *= 1 + PENALTY_PACE * (FEASIBLE_SHARE - (double) n_feasible / BATCH_STEPS);
  return CLAMP (penalty, LEAST_PENALTY, GREATEST_PENALTY);
}

static void
run_batch (HyAnnealer *annealer, double temperature)
{
  HyWorkbench *bench = &annealer->bench;
  int n_within_cars = 0, n_within_length = 0;

  for (int k = 0; k < BATCH_STEPS; k++) {
    step (annealer, temperature);
    n_within_cars += bench->draft->totals.excess_cars == 0;
    n_within_length += bench->draft->totals.excess_length == 0;
  }
  bench->penalties.cars = adapt_penalty (bench->penalties.cars, n_within_cars);
  bench->penalties.length = adapt_penalty (bench->penalties.length, n_within_length);
}

void
hy_annealer_run (HyAnnealer *annealer, HyCooling cooling, const HySolveContext *context)
{
  double temperature = cooling.first * annealer->typical_leg;
  double factor =
      pow (cooling.last / cooling.first, BATCH_STEPS / (double) MAX (cooling.n_steps, 1));

  for (gint64 done = 0; done < cooling.n_steps; done += BATCH_STEPS) {
    if (context != NULL && hy_solve_context_should_stop (context))
      return;
    run_batch (annealer, temperature);
    temperature *= factor;
  }
}

const HyRoutes *
hy_annealer_best (const HyAnnealer *annealer)
{
  return annealer->best->cost < HY_UNLIMITED ? annealer->best : NULL;
}
