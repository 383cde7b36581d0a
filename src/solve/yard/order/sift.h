/* Local search for an order of low cut-width, the clock ignored. */
#pragma once

#include "solve/yard/effort.h"
#include "solve/yard/in-out.h"

/* Lowers the cut-width of the inbound trains' `order`, but not below `enough`. */
void hy_sift (const HyInOut *graph, int *order, int enough, HyEffort *effort, GRand *random);
