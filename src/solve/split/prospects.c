#include "solve/split/prospects.h"

#include <math.h>

#include "solve/base/context.h"
#include "solve/split/counting.h"

#define GRADES_OF_SIZE 96
/* Finite, so that it can be added to a leg that does not exist. */
#define BOUNDLESS_GAIN (-1e100)

/* Metres or tonnes, if they fill more trains than the cars do and even the least stop counts. */
static HySplitMeasure
choose_measure (const HySplitTariff *tariff)
{
  const HyRoutingProblem *problem = tariff->problem;
  HyLoad total = hy_split_total_load (problem), least = HY_UNLIMITED_LOAD;
  double by_cars = (double) total.cars / problem->max_load.cars, by_metres = 0, by_tonnes = 0;

  for (int v = 1; v < problem->n_nodes && tariff->clock != NULL; v++) {
    HyLoad own = hy_split_clock_rank (tariff->clock, v,
                                      tariff->clock->keeps_loads_whole ? problem->loads[v].cars : 1)
                     ->least;

    least.millimetres = MIN (least.millimetres, own.millimetres);
    least.kilograms = MIN (least.kilograms, own.kilograms);
  }
  if (tariff->most_millimetres > 0 &&
      least.millimetres * GRADES_OF_SIZE >= tariff->most_millimetres)
    by_metres = (double) total.millimetres / tariff->most_millimetres;
  if (tariff->most_kilograms > 0 && least.kilograms * GRADES_OF_SIZE >= tariff->most_kilograms)
    by_tonnes = (double) total.kilograms / tariff->most_kilograms;
  if (by_cars >= MAX (by_metres, by_tonnes))
    return HY_SPLIT_BY_CARS;
  return by_metres > by_tonnes ? HY_SPLIT_BY_METRES : HY_SPLIT_BY_TONNES;
}

void
hy_split_prospects_init (HySplitProspects *prospects, const HySplitTariff *tariff)
{
  *prospects = (HySplitProspects){ tariff, choose_measure (tariff) };
  prospects->top_grade =
      prospects->measure == HY_SPLIT_BY_CARS ? tariff->top_level : GRADES_OF_SIZE;
  prospects->arrived =
      g_new0 (HySplitProspect, (gsize) (prospects->top_grade + 1) * tariff->problem->n_nodes);
  prospects->loaded =
      g_new0 (HySplitProspect, (gsize) (prospects->top_grade + 1) * tariff->problem->n_nodes);
}

void
hy_split_prospects_clear (HySplitProspects *prospects)
{
  g_free (prospects->arrived);
  g_free (prospects->loaded);
}

static void
consider (HySplitProspect *prospect, double cost, int next)
{
  if (cost < prospect->best)
    *prospect =
        (HySplitProspect){ cost, next == prospect->next ? prospect->other : prospect->best, next };
  else if (next != prospect->next)
    prospect->other = MIN (prospect->other, cost);
}

static HySplitProspect
after_arriving (const HySplitProspects *prospects, int grade, int node)
{
  const GArray *takes = prospects->tariff->takes[node];
  HySplitProspect prospect = { INFINITY, INFINITY, HY_NONE };

  for (guint k = 0; k < takes->len; k++) {
    const HySplitTake *take = &g_array_index (takes, HySplitTake, k);
    int reached = grade + hy_split_prospects_grade (prospects, take->levels, take->millimetres,
                                                    take->kilograms);
    const HySplitProspect *onward;

    /* It would refer to this grade again. */
    if (reached == grade)
      return (HySplitProspect){ BOUNDLESS_GAIN, BOUNDLESS_GAIN, HY_NONE };
    if (reached > prospects->top_grade)
      break;
    onward = &prospects->loaded[reached * prospects->tariff->problem->n_nodes + node];
    consider (&prospect, onward->best - take->gain, onward->next);
    consider (&prospect, onward->other - take->gain, HY_NONE);
  }
  return prospect;
}

void
hy_split_prospects_find (HySplitProspects *prospects, const guint8 *neighbours)
{
  int n = prospects->tariff->problem->n_nodes;

  for (int grade = prospects->top_grade; grade >= 0; grade--) {
    HySplitProspect *arrived = &prospects->arrived[grade * n];

    for (int v = 1; v < n; v++)
      arrived[v] = after_arriving (prospects, grade, v);
    for (int v = 1; v < n; v++) {
      const double *legs = &prospects->tariff->legs[v * n];
      HySplitProspect onward = { 0, 0, HY_NONE };

      for (int w = 1; w < n; w++)
        if (legs[w] + arrived[w].best < onward.other) {
          consider (&onward, legs[w] + hy_split_prospect_after (&arrived[w], v),
                    neighbours[v * n + w] != 0 ? w : HY_NONE);
          onward.other = onward.next == HY_NONE ? onward.best : onward.other;
        }
      prospects->loaded[grade * n + v] = onward;
    }
  }
  hy_work_done += (gint64) n * (n + 30) * (prospects->top_grade + 1);
}
