/* A night being solved, and what each of its stages does to it. */
#pragma once

#include "solve/night/routes/router.h"
#include "solve/night/search/search.h"

typedef struct {
  const HyNightRequest *request;
  HyInstance *instance; /* NULL for a yard file */
  HyRouter *router;
  HyStage stage;
  HyResult *result;      /* the plan in hand */
  gint64 penalty;        /* of its violations, once it is timed */
  const HyPlan *earlier; /* the request's start, if it has trains of this kind of night; or NULL */
  HyResult *start;       /* the same for this scenario; or NULL */
  HyResult *fitted;      /* timed, with few changes to `earlier`; or NULL */
  HyResult *afresh;      /* what the fitted plan is compared with; or NULL */
  HyResult *fallback;    /* timed and without violations; or NULL */
  gboolean is_trade_off; /* the stages end with the cheapest plan, and the caller searches on */
  HyPlanSearch *search;  /* NULL until needed */
  double extra_percent;  /* by which the search's best plan is chosen */
  HySnapshot *shown;
  gboolean is_searched_out; /* the search for a cheaper plan has ended before its time */
} HyNight;

gboolean hy_night_init (HyNight *night, HyScenario *scenario, const HyNightRequest *request,
                        GError **error);
void hy_night_clear (HyNight *night);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (HyNight, hy_night_clear)

HyProgress hy_night_progress (const HyNight *night);
/* Tells the request of a new stage. */
void hy_night_begin (HyNight *night, HyStage stage);
/* Reports the progress, with that result or NULL. */
void hy_night_show (const HyNight *night, HyResult *result);
/* Makes `search`, unless there is one. FALSE without routes or time. */
gboolean hy_night_open_search (HyNight *night, const HySolveContext *context);

/* These change the router, and the last takes its routes as the plan in hand. */
void hy_night_measure (HyNight *night, const HySolveContext *context);
void hy_night_route (HyNight *night, const HySolveContext *context);
void hy_night_bound_splits (HyNight *night, const HySolveContext *context);
void hy_night_split (HyNight *night, const HySolveContext *context);
void hy_night_take_routes (HyNight *night, const HySolveContext *context);

/* Gives the plan its first times. */
void hy_night_work_the_yard (HyNight *night, const HySolveContext *context);
/* Makes it the fallback; and goes back to the fallback unless it is better than that. */
void hy_night_keep_plan (HyNight *night, const HySolveContext *context);
void hy_night_choose_plan (HyNight *night, const HySolveContext *context);
/* Annealing over routes, cars and phases together. */
void hy_night_lower_cost (HyNight *night, const HySolveContext *context);
void hy_night_lower_peak (HyNight *night, const HySolveContext *context);
/* Among plans of the same cost. */
void hy_night_gain_slack (HyNight *night, const HySolveContext *context);

void hy_night_sequence (HyNight *night, const HySolveContext *context);
void hy_night_schedule (HyNight *night, const HySolveContext *context);
/* Both give the final times: by the report's grouping, or with due times and capacity in mind. */
void hy_night_group (HyNight *night, const HySolveContext *context);
void hy_night_shunt (HyNight *night, const HySolveContext *context);
/* In their place, move by move: a first plan to show, and the one with the least work. */
void hy_night_sort_quickly (HyNight *night, const HySolveContext *context);
void hy_night_sort (HyNight *night, const HySolveContext *context);
