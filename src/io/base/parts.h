/* Disjoint sets, for the parts of a network. */
#pragma once

#include "model/network.h"

/* `n` sets of one member each; free with g_free(). */
int *hy_parts_new (int n);
/* The points that tracks join, closed ones included. A straight metric joins all. */
int *hy_parts_of_network (const HyNetwork *network);
/* The member that stands for the set. */
int hy_parts_find (int *parts, int member);
void hy_parts_join (int *parts, int a, int b);
