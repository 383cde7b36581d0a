/* Simulated annealing over ruin-and-recreate steps, with penalties that adapt. One thread. */
#pragma once

#include "solve/routing/problem.h"

#define HY_BATCH_STEPS 64

typedef struct HyAnnealer HyAnnealer;

/* The problem needs a pickup, and a fleet range that its pickups can fill. */
HyAnnealer *hy_annealer_new (const HyRoutingProblem *problem, guint64 seed);
void hy_annealer_free (HyAnnealer *annealer);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyAnnealer, hy_annealer_free)

/* Builds greedy routes that break a limit only where they must, and returns their mean leg.
 * Temperatures and penalties are measured against such a leg. A rebate, from 0 to 1, makes new
 * routes look cheaper than they are. */
double hy_annealer_construct (HyAnnealer *annealer, double opening_rebate);
void hy_annealer_set_scale (HyAnnealer *annealer, double typical_leg);

/* Each load forgets the best routes. */

/* Inserts the pickups that the routes lack; NULL lacks them all. The penalties start low, so that
 * the routes can find their shape before they must fit. */
void hy_annealer_load (HyAnnealer *annealer, const HyRoutes *routes);
/* Works on these routes' pickups alone, with a fleet in the given range. */
void hy_annealer_load_region (HyAnnealer *annealer, const HyRoutes *routes, int min_trains,
                              int max_trains);
/* Until the next load, ruins only around these pickups. */
void hy_annealer_focus (HyAnnealer *annealer, const int *pickups, int n);

/* `heat` is the temperature in typical legs. */
void hy_annealer_run_batch (HyAnnealer *annealer, double heat);
/* While the routes break a limit, takes some steps with steeply rising penalties. Returns how many.
 */
int hy_annealer_repair (HyAnnealer *annealer, double heat);

/* Overwrites `routes` with the current ones, which may break limits. */
void hy_annealer_store (const HyAnnealer *annealer, HyRoutes *routes);
/* The cheapest feasible routes since the last load, or NULL. */
const HyRoutes *hy_annealer_best (const HyAnnealer *annealer);
