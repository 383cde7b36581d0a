/* The least that a route can still add to its reduced cost, by the room that it has left. This
 * ignores the length, the clock and repeated stops, other than going straight back to a neighbour.
 */
#pragma once

#include "solve/split/tariff.h"

typedef struct {
  double best;
  double other; /* if it must not go on to `next` */
  int next;     /* a neighbour, or HY_NONE */
} HySplitProspect;

typedef enum {
  HY_SPLIT_BY_CARS,
  HY_SPLIT_BY_METRES,
  HY_SPLIT_BY_TONNES,
} HySplitMeasure;

typedef struct {
  const HySplitTariff *tariff;
  HySplitMeasure measure; /* the tightest */
  int top_grade;
  HySplitProspect *arrived, *loaded; /* by grade and node */
} HySplitProspects;

void hy_split_prospects_init (HySplitProspects *prospects, const HySplitTariff *tariff);
void hy_split_prospects_clear (HySplitProspects *prospects);

/* For the tariff's prices. `neighbours` is not 0 at v * n_nodes + w if w is a neighbour of v. */
void hy_split_prospects_find (HySplitProspects *prospects, const guint8 *neighbours);

/* A load in the prospects' own steps, rounded down. */
static inline int
hy_split_prospects_grade (const HySplitProspects *prospects, int level, int millimetres,
                          int kilograms)
{
  if (prospects->measure == HY_SPLIT_BY_METRES)
    return (int) ((gint64) millimetres * prospects->top_grade /
                  prospects->tariff->most_millimetres);
  if (prospects->measure == HY_SPLIT_BY_TONNES)
    return (int) ((gint64) kilograms * prospects->top_grade / prospects->tariff->most_kilograms);
  return level;
}

static inline double
hy_split_prospect_after (const HySplitProspect *prospect, int previous)
{
  return prospect->next == previous ? prospect->other : prospect->best;
}
