/* Simulated annealing over ruin-and-recreate steps, with penalties that adapt. One thread. */
#pragma once

#include "solve/context.h"
#include "solve/routing/problem.h"

typedef struct HyAnnealer HyAnnealer;

/* Temperatures are in units of a typical leg, and fall geometrically. */
typedef struct {
  double first, last;
  gint64 n_steps;
} HyCooling;

/* The problem needs a pickup, and a fleet range that its pickups can fill. Starts from greedy
 * routes. */
HyAnnealer *hy_annealer_new (const HyRoutingProblem *problem, guint64 seed);
void hy_annealer_free (HyAnnealer *annealer);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyAnnealer, hy_annealer_free)

/* Goes on from these routes, and forgets the best. Pickups that they lack are inserted. */
void hy_annealer_load (HyAnnealer *annealer, const HyRoutes *routes);
/* A NULL context never stops it. */
void hy_annealer_run (HyAnnealer *annealer, HyCooling cooling, const HySolveContext *context);
/* The cheapest feasible routes since the last load, or NULL. */
const HyRoutes *hy_annealer_best (const HyAnnealer *annealer);
