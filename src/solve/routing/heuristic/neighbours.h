/* Each pickup's nearest pickups. A list is made when first asked for, so starting costs nothing. */
#pragma once

#include "solve/routing/problem.h"

typedef struct {
  const HyRoutingProblem *problem;
  int length; /* of every list */
  int *lists;
} HyNeighbours;

HyNeighbours *hy_neighbours_new (const HyRoutingProblem *problem);
void hy_neighbours_free (HyNeighbours *neighbours);
/* The pickup itself, and then the others, nearest first. */
const int *hy_neighbours_of (HyNeighbours *neighbours, int node);
