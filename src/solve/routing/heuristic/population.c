#include "solve/routing/heuristic/population.h"

#include "solve/routing/heuristic/crossover.h"

#define MOST_MEMBERS 12
/* Members that differ in a smaller share of their legs compete for one place. */
#define LEAST_DIFFERENCE 0.1
/* After this many children without a new best, the population starts afresh. */
#define PATIENCE 400
#define ROUNDINGS_PER_GUIDE 60
#define ROUNDING_CHANCE 0.9

typedef struct {
  HyRoutes *routes;
  int *previous; /* for each pickup, the node before it */
} Member;

struct HyPopulation {
  const HyRoutingProblem *problem;
  GPtrArray *members; /* the cheapest first */
  int n_idle;
  HyFractionalPlan *guide;
  int n_roundings_left;
};

static Member *
member_new (const HyRoutingProblem *problem, const HyRoutes *routes)
{
  Member *member = g_new (Member, 1);

  member->routes = hy_routes_copy (problem, routes);
  member->previous = g_new0 (int, problem->n_nodes);
  for (int r = 0; r < routes->n_routes; r++) {
    for (int k = routes->starts[r] + 1; k < routes->starts[r + 1]; k++)
      member->previous[routes->nodes[k]] = routes->nodes[k - 1];
  }
  return member;
}

static void
member_free (gpointer data)
{
  Member *member = data;

  hy_routes_free (member->routes);
  g_free (member->previous);
  g_free (member);
}

HyPopulation *
hy_population_new (const HyRoutingProblem *problem)
{
  HyPopulation *population = g_new0 (HyPopulation, 1);

  population->problem = problem;
  population->members = g_ptr_array_new_with_free_func (member_free);
  return population;
}

void
hy_population_free (HyPopulation *population)
{
  g_clear_pointer (&population->guide, hy_fractional_plan_free);
  g_ptr_array_unref (population->members);
  g_free (population);
}

static Member *
member_at (const HyPopulation *population, guint rank)
{
  return population->members->pdata[rank];
}

static int
count_different_legs (const HyRoutingProblem *problem, const Member *first, const Member *second)
{
  int n = 0;

  for (int node = 1; node < problem->n_nodes; node++) {
    int before = first->previous[node];

    n += second->previous[node] != before && second->previous[before] != node;
  }
  return n;
}

/* The dearer of the new member and the one most like it, if they are close; else the dearest. */
static guint
find_dispensable (const HyPopulation *population, guint newest)
{
  int least = 1 + (int) (LEAST_DIFFERENCE * population->problem->n_nodes);
  guint dispensable = population->members->len - 1;

  for (guint rank = 0; rank < population->members->len; rank++) {
    int difference = count_different_legs (population->problem, member_at (population, newest),
                                           member_at (population, rank));

    if (rank == newest)
      continue;
    if (rank < newest && difference < least)
      return newest;
    if (difference < least) {
      least = difference;
      dispensable = rank;
    }
  }
  return dispensable;
}

void
hy_population_add (HyPopulation *population, const HyRoutes *routes)
{
  guint rank = 0;

  while (rank < population->members->len &&
         member_at (population, rank)->routes->cost <= routes->cost)
    rank++;
  if (rank == 0)
    population->n_idle = 0;
  g_ptr_array_insert (population->members, (int) rank, member_new (population->problem, routes));
  if (population->members->len > MOST_MEMBERS)
    g_ptr_array_remove_index (population->members, find_dispensable (population, rank));
}

HyRoutes *
hy_population_round_guide (HyPopulation *population, HyRandom *random, GArray *changed)
{
  if (population->n_roundings_left == 0 || !hy_random_chance (random, ROUNDING_CHANCE))
    return NULL;
  population->n_roundings_left--;
  return hy_fractional_plan_round (population->guide, population->problem, random, changed);
}

HyRoutes *
hy_population_breed (HyPopulation *population, HyRandom *random, GArray *changed)
{
  int n = (int) population->members->len, base, other, donor;

  if (n < MOST_MEMBERS)
    return NULL;
  if (++population->n_idle > PATIENCE) {
    g_ptr_array_set_size (population->members, 0);
    return NULL;
  }
  base = hy_random_below (random, n);
  other = hy_random_below (random, n);
  base = MIN (base, other);
  donor = (base + 1 + hy_random_below (random, n - 1)) % n;
  return hy_cross_routes (population->problem, member_at (population, base)->routes,
                          member_at (population, donor)->routes, random, changed);
}

void
hy_population_follow (HyPopulation *population, HyFractionalPlan *guide)
{
  g_clear_pointer (&population->guide, hy_fractional_plan_free);
  population->guide = guide;
  population->n_roundings_left = ROUNDINGS_PER_GUIDE;
}
