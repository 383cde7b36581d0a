/* Finds routes, with the cars taken at each stop, whose reduced cost is negative.
 *
 * It searches a superset of the real routes: one may return to a station after leaving its
 * neighbourhood, and its cars are counted as the tariff does. */
#pragma once

#include "solve/base/context.h"
#include "solve/split/tariff.h"

typedef struct HySplitPricer HySplitPricer;

/* The tariff's problem must be metric. */
HySplitPricer *hy_split_pricer_new (const HySplitTariff *tariff);
void hy_split_pricer_free (HySplitPricer *pricer);

/* From now on it finds only routes that keep the tariff's clock. */
void hy_split_pricer_heed_clock (HySplitPricer *pricer);

/* What keeps a dearer label beside a cheaper one. */
typedef enum {
  HY_SPLIT_QUICK,    /* nothing */
  HY_SPLIT_CAREFUL,  /* a clearly shorter, lighter or earlier route */
  HY_SPLIT_THOROUGH, /* any advantage */
} HySplitEffort;

typedef struct {
  gboolean holds; /* FALSE if the search was not thorough, or was cut short */
  double least;   /* at most 0, and at most any route's reduced cost */
  double scale;   /* with the duals times this, no reduced cost is negative */
} HySplitPrices;

/* Appends HySplitRoute to `found`. The first search at new prices must be a quick one. */
HySplitPrices hy_split_pricer_run (HySplitPricer *pricer, HySplitEffort effort,
                                   const HySolveContext *context, GPtrArray *found);
