/* All that follows from a plan, and what may be claimed for it. Immutable, so threads share it. */
#pragma once

#include "evaluate/replay.h"
#include "model/claim.h"
#include "model/plan.h"
#include "model/time-segment.h"
#include "model/traffic.h"

typedef enum {
  HY_VIOLATION_LATE,     /* amount: seconds */
  HY_VIOLATION_CAPACITY, /* amount: cars too many */
  HY_VIOLATION_CARS,     /* a train too long; amount: cars too many */
  HY_VIOLATION_METRES,   /* amount: millimetres */
  HY_VIOLATION_TONNES,   /* amount: kilograms */
  HY_VIOLATION_LENGTH,   /* a route too long; amount: metres */
  HY_VIOLATION_FLEET,
  HY_VIOLATION_SERVICE, /* cars not carried as ordered, or a station split against the rule */
  HY_VIOLATION_TIMING,  /* times that cannot be run */
  HY_VIOLATION_SORTING, /* no moves, or moves that cannot be made */
  HY_VIOLATION_HELD,    /* a train misses the time that it holds; amount: seconds */
} HyViolationKind;

/* As files spell it. */
const char *hy_violation_keyword (HyViolationKind kind);

typedef struct {
  HyViolationKind kind;
  char *message;
  int train, point; /* at fault, or HY_NONE */
  gint64 amount;
} HyViolation;

typedef struct {
  HyMetres km;        /* from the train's start */
  int path_index;     /* where in the train's path it is */
  HySeconds run_time; /* from the call before */
  HySeconds ready;    /* of the cars that it attaches; else 0 */
  HySeconds due;      /* of the cars that it delivers; else HY_UNLIMITED */
  HySeconds turn;     /* after the coupling, if it leaves by the track it came on */
} HyCallFigures;

typedef struct {
  HyLoad load;
  HyMetres km;
  HyMetres length;      /* with the stops */
  GArray *path;         /* int: every point in travel order */
  GArray *tracks;       /* int: the track from path[k] to path[k + 1], or HY_NONE */
  HyCallFigures *calls; /* as the train's */
} HyTrainRun;

typedef struct HyEngines HyEngines;
typedef struct HySlack HySlack;

typedef struct {
  HyPlan *plan;
  HyScenario *scenario; /* the plan's */
  HyClaims claims;      /* as far as the figures bear them out */
  gboolean had_false_bound;
  gboolean shows_days; /* the plan's times are not all in the 24 hours from the night's start */
  HyTraffic *traffic;  /* NULL for a yard file */
  GArray *runs;        /* HyTrainRun by train number */
  HyMetres cost[HY_N_DIRECTIONS], km[HY_N_DIRECTIONS];
  gboolean breaks_rules[HY_N_DIRECTIONS]; /* the routes do, whatever the yard */
  gboolean lacks_full_trains;             /* they are outside HY_SCOPE_FULL_TRAINS */
  HyYard *yard;                           /* NULL unless cars are assigned or it is a yard file */
  int cut_width;                          /* of the sequence */
  int schedule_peak;
  HySeconds makespan; /* this and the next two: of the timetable */
  int peak_cars, late_cars;
  HySortingProblem *sorting; /* NULL without `yard`, and unless the scenario sorts */
  HyReplay *replay;          /* NULL without moves */
  GArray *violations;        /* HyViolation */
  guint n_route_violations;  /* the first ones, which no timetable can mend */
  /* Made when first asked for, by engines.h and slack.h. */
  HyEngines *engines;
  HySlack *slack;
} HyResult;

HyResult *hy_result_ref (HyResult *result);
void hy_result_unref (HyResult *result);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyResult, hy_result_unref)
/* Replaces `*kept` by `result`, and takes that reference. Either may be NULL. */
void hy_result_take (HyResult **kept, HyResult *result);

/* In a direction that was asked for. */
gboolean hy_result_lacks_routes (const HyResult *result);
/* No stage that was asked for has failed, and nothing is violated. */
gboolean hy_result_is_sound (const HyResult *result);
/* Of all directions asked for; HY_UNLIMITED if one has no routes, and for a yard file. */
HyMetres hy_result_cost (const HyResult *result);
/* On the cost of any plan without violations, and never above this plan's. */
HyMetres hy_result_bound (const HyResult *result);
/* All that is claimed of whole plans without violations, with a borrowed reason. The status has a
 * solution if this plan is one, and is absent if only a part of the night was asked for. */
HyClaim hy_result_night_claim (const HyResult *result);
/* The train's, which a yard file gives in its scenario. */
int hy_result_fixing (const HyResult *result, int number);
/* The cars that a phase composes. */
int hy_result_phase_cars (const HyResult *result, int phase);

/* A time in the plan, for people: rounded up to a minute, and with its day if that is in doubt. */
char *hy_result_format_time (const HyResult *result, HySeconds time);

static inline int
hy_result_n_trains (const HyResult *result)
{
  return hy_plan_n_trains (result->plan);
}

static inline const HyTrain *
hy_result_train (const HyResult *result, int number)
{
  return hy_plan_train (result->plan, number);
}

static inline const char *
hy_result_train_label (const HyResult *result, int number)
{
  return hy_train_label (hy_result_train (result, number));
}

static inline const HyTrainRun *
hy_result_run (const HyResult *result, int number)
{
  return &g_array_index (result->runs, HyTrainRun, number);
}

static inline const HyCallFigures *
hy_result_stop (const HyResult *result, int train, int stop)
{
  return &hy_result_run (result, train)
              ->calls[hy_train_call_of_stop (hy_result_train (result, train), stop)];
}

static inline const HyViolation *
hy_result_violation (const HyResult *result, int index)
{
  return &g_array_index (result->violations, HyViolation, index);
}

static inline gboolean
hy_result_is_timed (const HyResult *result)
{
  return hy_plan_is_timed (result->plan);
}
