/* Scenario in, result out. */
#pragma once

#include "evaluate/changes.h"
#include "evaluate/result.h"
#include "solve/base/context.h"

typedef enum {
  HY_GOAL_NIGHT,      /* the cheapest plan that breaks nothing */
  HY_GOAL_SEQUENTIAL, /* the report's stages once through */
  HY_GOAL_ROUTES,     /* one direction's routes */
  HY_GOAL_SEQUENCE,   /* as far as the sequence and the schedule */
  HY_GOAL_GROUPING,   /* a yard file's grouping, each train arriving at its earliest */
} HyGoal;

typedef enum {
  HY_STAGE_PATHS,
  HY_STAGE_ROUTING,
  HY_STAGE_SEQUENCE,
  HY_STAGE_SCHEDULE,
  HY_STAGE_GROUPING,
  HY_STAGE_WHOLE_NIGHT,
  HY_STAGE_SORTING,
  HY_STAGE_BOUND,
  HY_STAGE_FITTING,
} HyStage;

/* Translated. */
const char *hy_stage_label (HyStage stage);

typedef struct {
  HyStage stage;
  HyMetres cost; /* of all directions asked for; HY_UNLIMITED until each has routes */
  HyMetres bound;
  HyResult *result; /* borrowed: a better one, perhaps of routes only; or NULL */
} HyProgress;

/* Called from solver threads, one call at a time, and at most a few times a second with a result.
 */
typedef void (*HyProgressFunc) (const HyProgress *progress, gpointer data);

/* Called as each stage ends. Its `name` follows those of the stages that it is a part of. */
typedef void (*HyTraceFunc) (const char *name, double seconds, const HyProgress *progress,
                             gpointer data);

typedef struct {
  HyGoal goal;
  HyDirection direction; /* for HY_GOAL_ROUTES */
  /* For HY_GOAL_NIGHT: look for the lowest peak within this much of the cheapest plan's cost. */
  gboolean lower_peak;
  double extra_cost_percent;
  /* An earlier result of a similar night, or NULL. The search starts from it, its pinned trains are
   * kept, and the others' ids. If it is for this scenario, what it had without violations gets no
   * worse. */
  const HyResult *start;
  gboolean ignore_pins;
  /* For HY_GOAL_NIGHT: change the fewest of the start's trains, and only then look at the cost. */
  gboolean fewest_changes;
  gboolean keeps_inbound; /* with that: they are under way, and can be held back at most */
  HyChanges **changes;    /* if given, gets those against the start; NULL if that has no trains */
  HyProgressFunc on_progress;
  HyTraceFunc on_trace;
  gpointer data;
} HyNightRequest;

#define HY_SOLVE_ERROR (hy_solve_error_quark ())
GQuark hy_solve_error_quark (void);

typedef enum {
  HY_SOLVE_ERROR_INCOMPLETE,  /* no hub, or no shipments */
  HY_SOLVE_ERROR_UNSUPPORTED, /* the goal does not fit the file, or a limit on input is passed */
  HY_SOLVE_ERROR_OVERRIDE,    /* the change cannot be made to this plan */
} HySolveError;

/* Whether a low peak can be aimed at in this scenario. */
gboolean hy_night_check_peak_goal (const HyScenario *scenario, GError **error);

/* An impossible or interrupted night is no error: the claims have a status and a reason. */
HyResult *hy_night_solve (HyScenario *scenario, const HyNightRequest *request,
                          const HySolveContext *context, GError **error);
