/* Anneals a search space again and again, on all threads, and keeps the best plans. */
#pragma once

#include "solve/base/parallel.h"
#include "solve/night/search/run.h"

typedef struct HyPlanSearch HyPlanSearch;

typedef struct {
  HySearchAim aim;
  double extra_percent;
  HyMetres bound; /* for HY_SEARCH_COST: a plan without violations of this cost ends the search */
  HyWatchFunc watch;
  gpointer data;
  gboolean is_impatient; /* gives up much sooner after its last gain */
} HyPlanSearchRequest;

/* Takes the space. With `by_peak` it keeps the cheapest plan for each peak, as the aims other than
 * HY_SEARCH_COST require. */
HyPlanSearch *hy_plan_search_new (HySpace *space, gboolean by_peak);
void hy_plan_search_free (HyPlanSearch *search);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyPlanSearch, hy_plan_search_free)

/* Goes on from the best plans so far. Ends early when it has long stopped gaining, by a measure
 * that only small nights reach, and when its best plan has violations and needs more slots. */
void hy_plan_search_run (HyPlanSearch *search, const HyPlanSearchRequest *request,
                         const HySolveContext *context);

const HySpace *hy_plan_search_space (const HyPlanSearch *search);

/* These two may be called during a run. There is no best plan only while none has kept the trains'
 * limits. */
HySnapshot *hy_plan_search_dup_best (HyPlanSearch *search, double extra_percent);
/* Initialises `copy`. */
void hy_plan_search_copy_archive (HyPlanSearch *search, HyArchive *copy);
