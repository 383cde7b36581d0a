#include "solve/routing/heuristic/genetic-worker.h"

#include "solve/base/anneal.h"

#define DESCENT_STEPS_PER_NODE 15
#define DESCENT_HEAT 0.1
#define FOUNDER_STEPS_PER_NODE 70
/* On a large problem one slow cooling beats a young population, so the first founder takes these
 * steps for each node, by the nodes cubed. */
#define FIRST_FOUNDER_STEPS 1e-5
#define FOUNDER_HEAT 2.0
/* A founder that ends without feasible routes gives the next one more steps, up to a point. */
#define FOUNDER_GROWTH 1.3
#define MOST_FOUNDER_STEPS_PER_NODE 3000
#define CHILD_STEPS_PER_NODE 25
/* Cases differ in the heat that suits them, so each child draws its own. */
#define LEAST_CHILD_HEAT 0.05
#define MOST_CHILD_HEAT 0.5
/* A child of the guide would lose its packing in the heat. It also draws its steps for each node.
 */
#define LEAST_ROUNDED_STEPS 5
#define MOST_ROUNDED_STEPS 30
#define MOST_ROUNDED_HEAT 0.15
#define FINAL_HEAT 0.02

struct HyGeneticWorker {
  const HyRoutingProblem *problem;
  HyPopulation *population;
  HyAnnealer *annealer;
  HyRandom random;
  GArray *changed; /* int */
  double founder_steps_per_node;
  gboolean has_founded;

  /* The individual in hand. */
  gboolean is_founder;
  int n_batches, batches_left;
  HyCooling cooling;
};

static void
schedule (HyGeneticWorker *worker, double heat, double n_steps)
{
  worker->n_batches = worker->batches_left = 1 + (int) (n_steps / HY_BATCH_STEPS);
  worker->cooling = (HyCooling){ heat, FINAL_HEAT };
}

HyGeneticWorker *
hy_genetic_worker_new (const HyRoutingProblem *problem, HyPopulation *population,
                       const HyRoutes *start, double typical_leg, guint64 seed)
{
  HyGeneticWorker *worker = g_new (HyGeneticWorker, 1);

  *worker = (HyGeneticWorker){ .problem = problem,
                               .population = population,
                               .random = { seed },
                               .changed = g_array_new (FALSE, FALSE, sizeof (int)),
                               .founder_steps_per_node = FOUNDER_STEPS_PER_NODE };
  worker->annealer = hy_annealer_new (problem, hy_random_next (&worker->random));
  hy_annealer_set_scale (worker->annealer, typical_leg);
  hy_annealer_load (worker->annealer, start);
  schedule (worker, DESCENT_HEAT, DESCENT_STEPS_PER_NODE * problem->n_nodes);
  return worker;
}

void
hy_genetic_worker_free (HyGeneticWorker *worker)
{
  hy_annealer_free (worker->annealer);
  g_array_unref (worker->changed);
  g_free (worker);
}

/* Evenly in the logarithm. */
static double
draw (HyGeneticWorker *worker, double least, double most)
{
  return least * pow (most / least, hy_random_unit (&worker->random));
}

static void
begin_individual (HyGeneticWorker *worker)
{
  GArray *changed = worker->changed;
  HyRoutes *rounded = hy_population_round_guide (worker->population, &worker->random, changed);
  g_autoptr (HyRoutes) child =
      rounded != NULL ? rounded
                      : hy_population_breed (worker->population, &worker->random, changed);
  double heat =
      draw (worker, LEAST_CHILD_HEAT, rounded != NULL ? MOST_ROUNDED_HEAT : MOST_CHILD_HEAT);
  double steps_per_node = rounded != NULL ? draw (worker, LEAST_ROUNDED_STEPS, MOST_ROUNDED_STEPS)
                                          : CHILD_STEPS_PER_NODE;

  hy_annealer_load (worker->annealer, child);
  worker->is_founder = child == NULL;
  if (worker->is_founder) {
    int n = worker->problem->n_nodes;
    double first = worker->has_founded
                       ? 0
                       : MIN (FIRST_FOUNDER_STEPS * pow (n, 3), MOST_FOUNDER_STEPS_PER_NODE);

    schedule (worker, FOUNDER_HEAT, MAX (worker->founder_steps_per_node, first) * n);
    worker->has_founded = TRUE;
  } else {
    hy_annealer_focus (worker->annealer, (int *) changed->data, (int) changed->len);
    schedule (worker, heat, steps_per_node * changed->len);
  }
}

void
hy_genetic_worker_visit_population (HyGeneticWorker *worker)
{
  const HyRoutes *best = hy_annealer_best (worker->annealer);

  if (best != NULL)
    hy_population_add (worker->population, best);
  else if (worker->is_founder && worker->founder_steps_per_node < MOST_FOUNDER_STEPS_PER_NODE)
    worker->founder_steps_per_node *= FOUNDER_GROWTH;
  begin_individual (worker);
}

gboolean
hy_genetic_worker_advance (HyGeneticWorker *worker)
{
  double progress = 1 - (double) worker->batches_left / worker->n_batches;

  hy_annealer_run_batch (worker->annealer, hy_cooling_temperature (worker->cooling, progress));
  if (--worker->batches_left > 0)
    return FALSE;
  hy_annealer_repair (worker->annealer, FINAL_HEAT);
  return TRUE;
}

const HyRoutes *
hy_genetic_worker_best (const HyGeneticWorker *worker)
{
  return hy_annealer_best (worker->annealer);
}
