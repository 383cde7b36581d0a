/* Anneals a search space again and again, on all threads, and keeps the best plans. */
#pragma once

#include "solve/night/search/archive.h"
#include "solve/night/workers.h"

typedef struct HyPlanSearch HyPlanSearch;

typedef enum {
  HY_AIM_COST,      /* the least harm, then the least cost */
  HY_AIM_PEAK,      /* the lowest peak within the extra cost */
  HY_AIM_TRADE_OFF, /* the same for any extra cost up to that */
} HyAim;

typedef struct {
  HyAim aim;
  double extra_percent;
  HyMetres bound; /* for HY_AIM_COST: a harmless plan of this cost ends the search */
  HyWatchFunc watch;
  gpointer data;
} HyPlanSearchRequest;

/* Takes the space. With `by_peak` it keeps the cheapest plan for each peak, as the aims other than
 * HY_AIM_COST require. */
HyPlanSearch *hy_plan_search_new (HySpace *space, gboolean by_peak);
void hy_plan_search_free (HyPlanSearch *search);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyPlanSearch, hy_plan_search_free)

/* Goes on from the best plans so far. Ends early when it has long stopped gaining, by a measure
 * that only small nights reach. */
void hy_plan_search_run (HyPlanSearch *search, const HyPlanSearchRequest *request,
                         const HySolveContext *context);

const HySpace *hy_plan_search_space (const HyPlanSearch *search);
/* Initialises `copy` with the best plans so far. May be called during a run. It is empty only if
 * no plan has kept the trains' limits. */
void hy_plan_search_copy_archive (HyPlanSearch *search, HyArchive *copy);
