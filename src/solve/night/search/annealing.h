/* One thread's simulated annealing over whole plans.
 *
 * It may pass through plans that break limits, at prices that adapt so that it often comes back to
 * those that do not. Every plan within the trains' limits is offered to its archive. */
#pragma once

#include "solve/night/search/archive.h"

typedef struct HyAnnealing HyAnnealing;

typedef struct {
  double temperature;  /* metres */
  double strictness;   /* from 0 to 1: how high the prices may go */
  int yard_limit;      /* the occupancy above which cars have a price */
  HyMetres budget;     /* that price rises only while the cost is within this */
  gboolean is_strict;  /* the prices of lateness and overflow stand at their last ceilings */
  double change_price; /* metres for each changed train */
} HyAnnealingState;

/* The space and the archive must outlive the annealing. */
HyAnnealing *hy_annealing_new (const HySpace *space, HyArchive *archive, guint64 seed);
void hy_annealing_free (HyAnnealing *annealing);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyAnnealing, hy_annealing_free)

void hy_annealing_restart (HyAnnealing *annealing, const HySnapshot *snapshot);
/* Walks among plans as cheap as the one it has, towards more slack on the tightest train. */
void hy_annealing_gain_slack (HyAnnealing *annealing, int n_steps, const HySolveContext *context);
/* Takes the steps, and then adapts the prices once. */
void hy_annealing_advance (HyAnnealing *annealing, const HyAnnealingState *state, int n_steps);
/* The present cost per station and train, by which temperatures are measured. */
double hy_annealing_scale (const HyAnnealing *annealing);
