#include "solve/routing/heuristic/breeder.h"

#include <math.h>

#define DESCENT_STEPS_PER_NODE 15
#define DESCENT_HEAT 0.1
#define FOUNDER_STEPS_PER_NODE 70
#define FOUNDER_HEAT 2.0
/* A founder that ends without feasible routes gives the next one more steps, up to a point. */
#define FOUNDER_GROWTH 1.3
#define MOST_FOUNDER_STEPS_PER_NODE 3000
#define CHILD_STEPS_PER_NODE 25
/* Cases differ in the heat that suits them, so each child draws its own. */
#define LEAST_CHILD_HEAT 0.05
#define MOST_CHILD_HEAT 0.5
#define FINAL_HEAT 0.02

struct HyBreeder {
  const HyRoutingProblem *problem;
  HyPopulation *population;
  HyAnnealer *annealer;
  HyRandom random;
  GArray *changed; /* int */
  double founder_steps_per_node;

  /* The individual in hand. */
  gboolean is_founder;
  int batches_left;
  double heat;
  double cooling; /* the factor from one batch to the next */
};

static void
schedule (HyBreeder *breeder, double heat, double n_steps)
{
  breeder->batches_left = 1 + (int) (n_steps / HY_BATCH_STEPS);
  breeder->heat = heat;
  breeder->cooling = pow (FINAL_HEAT / heat, 1.0 / breeder->batches_left);
}

HyBreeder *
hy_breeder_new (const HyRoutingProblem *problem, HyPopulation *population, const HyRoutes *start,
                double typical_leg, guint64 seed)
{
  HyBreeder *breeder = g_new (HyBreeder, 1);

  *breeder = (HyBreeder){ .problem = problem,
                          .population = population,
                          .random = { seed },
                          .changed = g_array_new (FALSE, FALSE, sizeof (int)),
                          .founder_steps_per_node = FOUNDER_STEPS_PER_NODE };
  breeder->annealer = hy_annealer_new (problem, hy_random_next (&breeder->random));
  hy_annealer_set_scale (breeder->annealer, typical_leg);
  hy_annealer_load (breeder->annealer, start);
  schedule (breeder, DESCENT_HEAT, DESCENT_STEPS_PER_NODE * problem->n_nodes);
  return breeder;
}

void
hy_breeder_free (HyBreeder *breeder)
{
  hy_annealer_free (breeder->annealer);
  g_array_unref (breeder->changed);
  g_free (breeder);
}

static void
begin_individual (HyBreeder *breeder)
{
  GArray *changed = breeder->changed;
  g_autoptr (HyRoutes) child = hy_population_breed (breeder->population, &breeder->random, changed);
  double heat = LEAST_CHILD_HEAT *
                pow (MOST_CHILD_HEAT / LEAST_CHILD_HEAT, hy_random_unit (&breeder->random));

  hy_annealer_load (breeder->annealer, child);
  breeder->is_founder = child == NULL;
  if (breeder->is_founder) {
    schedule (breeder, FOUNDER_HEAT, breeder->founder_steps_per_node * breeder->problem->n_nodes);
  } else {
    hy_annealer_focus (breeder->annealer, (int *) changed->data, (int) changed->len);
    schedule (breeder, heat, CHILD_STEPS_PER_NODE * changed->len);
  }
}

static void
finish_individual (HyBreeder *breeder)
{
  const HyRoutes *best;

  hy_annealer_repair (breeder->annealer, breeder->heat);
  best = hy_annealer_best (breeder->annealer);
  if (best != NULL)
    hy_population_add (breeder->population, best);
  else if (breeder->is_founder && breeder->founder_steps_per_node < MOST_FOUNDER_STEPS_PER_NODE)
    breeder->founder_steps_per_node *= FOUNDER_GROWTH;
}

const HyRoutes *
hy_breeder_advance (HyBreeder *breeder)
{
  if (breeder->batches_left == 0)
    begin_individual (breeder);
  hy_annealer_run_batch (breeder->annealer, breeder->heat);
  breeder->heat *= breeder->cooling;
  if (--breeder->batches_left == 0)
    finish_individual (breeder);
  return hy_annealer_best (breeder->annealer);
}
