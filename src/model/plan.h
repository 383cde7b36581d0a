/* A plan for a night, or for some of its stages.
 *
 * Whoever makes a plan fills in the decisions. hy_plan_check() then computes every field marked
 * "derived", and from there on the plan is immutable; an edit changes a copy.
 * Trains go by the yard's numbers: inbound from 0, then outbound. */
#pragma once

#include "model/scenario.h"

typedef enum {
  HY_STATUS_ABSENT,     /* the stage was not asked for */
  HY_STATUS_UNKNOWN,    /* no solution, and no proof that there is none */
  HY_STATUS_INFEASIBLE, /* proved */
  HY_STATUS_FEASIBLE,
  HY_STATUS_OPTIMAL, /* proved */
} HyStatus;

static inline gboolean
hy_status_has_solution (HyStatus status)
{
  return status >= HY_STATUS_FEASIBLE;
}

/* As files spell it. */
const char *hy_status_keyword (HyStatus status);

typedef struct {
  int station;
  int cars;
  HySeconds arrive, depart; /* in a timed plan */
  HyMetres leg;             /* derived: inbound, on to the next call; outbound, from the last */
  int path_index;           /* derived: where in the train's path it is */
} HyStop;

typedef struct {
  char *id;
  GArray *stops;      /* HyStop in travel order, without the hub; empty for a yard file */
  HySeconds hub_time; /* in a timed plan */
  gboolean pinned;
  int cars;        /* derived */
  HyMetres km;     /* derived */
  HyMetres length; /* derived: with the stops */
  GArray *path;    /* derived: int, every point in travel order */
  GArray *tracks;  /* derived: int, the track from path[k] to path[k + 1], or HY_NONE */
} HyTrain;

/* One direction. For a yard file it is HY_STATUS_ABSENT and still lists the trains. */
typedef struct {
  HyStatus status;
  char *reason;      /* without a solution */
  int reason_point;  /* the station at fault, or HY_NONE */
  HyMetres bound;    /* on the cost; with pins, among the plans that keep them */
  gboolean for_pins; /* status and bound hold only for the trains pinned at the time */
  double seconds;
  GPtrArray *trains; /* HyTrain */
  HyMetres cost, km; /* derived */
} HyRouting;

typedef struct {
  int from, to; /* the shipment's own stations */
  int cars;
  int inbound, outbound; /* train numbers; HY_NONE for the hub's own cars */
} HyCarGroup;

typedef struct {
  HyStatus status;
  GArray *order; /* int: all train numbers */
  int bound;
  int cut_width; /* derived */
} HySequence;

typedef struct {
  HyStatus status;
  char *reason;   /* if infeasible or unknown */
  GArray *times;  /* HySeconds by train number; may be empty without a solution */
  int least_peak; /* the least found, proved if `bound` equals it; HY_NONE if no schedule exists */
  int bound;      /* on the least peak */
  int peak;       /* derived, of `times` */
} HySchedule;

typedef struct {
  HySeconds start, end;
  GArray *trains; /* int: outbound train numbers */
  int cars;       /* derived */
} HyPhase;

typedef enum {
  HY_VIOLATION_LATE,     /* amount: seconds */
  HY_VIOLATION_CAPACITY, /* amount: cars too many */
  HY_VIOLATION_CARS,     /* a train too long; amount: cars too many */
  HY_VIOLATION_LENGTH,   /* a route too long; amount: metres */
  HY_VIOLATION_FLEET,
  HY_VIOLATION_SERVICE, /* cars not carried as ordered, or a station split against the rule */
  HY_VIOLATION_TIMING,  /* times that cannot be run */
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
  HyScenario *scenario; /* the one it was made for */
  HyRouting routing[HY_N_DIRECTIONS];
  GArray *cars; /* HyCarGroup; NULL if not assigned */
  HySequence sequence;
  HySchedule schedule;
  GArray *phases; /* HyPhase by start; NULL without a grouping. With them the plan is timed */
  char *advice;   /* which limit to ease, where a solver could not avoid violations; or NULL */

  HyYard *yard;       /* derived; NULL unless cars are assigned or it is a yard file */
  HySeconds makespan; /* derived */
  int peak_cars;      /* derived: the timetable's */
  int late_cars;      /* derived */
  GArray *violations; /* derived: HyViolation */
} HyPlan;

/* With no stage; for a yard file, with its trains. */
HyPlan *hy_plan_new (HyScenario *scenario);
HyPlan *hy_plan_copy (const HyPlan *plan);
HyPlan *hy_plan_ref (HyPlan *plan);
void hy_plan_unref (HyPlan *plan);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyPlan, hy_plan_unref)

/* A NULL id takes a free one of I1... or O1.... Adding an inbound train renumbers the
 * outbound ones, so add the trains before anything refers to them. */
HyTrain *hy_plan_add_train (HyPlan *plan, HyDirection direction, const char *id);
HyStop *hy_train_add_stop (HyTrain *train, int station, int cars);
HyPhase *hy_plan_add_phase (HyPlan *plan, HySeconds start, HySeconds end);
/* Leaves only the routes, or a yard file's trains. */
void hy_plan_clear_yard_stages (HyPlan *plan);
/* Forgets bounds and proofs, for a plan whose scenario may have changed under it. */
void hy_plan_drop_proofs (HyPlan *plan);

/* Empty arrays with the right clear functions, for solvers that work on a yard alone. */
GArray *hy_phases_new (void);
HyPhase *hy_phases_add (GArray *phases, HySeconds start, HySeconds end);
void hy_sequence_clear (HySequence *sequence);
void hy_schedule_clear (HySchedule *schedule);

int hy_plan_n_trains (const HyPlan *plan);
HyTrain *hy_plan_train (const HyPlan *plan, int number);
HyDirection hy_plan_train_direction (const HyPlan *plan, int number);
int hy_plan_train_number (const HyPlan *plan, HyDirection direction, int index);
/* The number of the train with this id, or HY_NONE. */
int hy_plan_find_train (const HyPlan *plan, const char *id);
/* The timetable's times at the hub, by train number. */
HySeconds *hy_plan_hub_times (const HyPlan *plan);

static inline HyStop *
hy_train_stop (const HyTrain *train, int index)
{
  return &g_array_index (train->stops, HyStop, index);
}

static inline gboolean
hy_plan_is_timed (const HyPlan *plan)
{
  return plan->phases != NULL;
}

/* Every stage that was asked for has a solution, and nothing is violated. */
gboolean hy_plan_is_sound (const HyPlan *plan);
/* "proved optimal", "at most 1.2% above the optimum", or why there is no such claim. */
char *hy_routing_describe_proof (const HyRouting *routing);
/* The same for both directions together. */
char *hy_plan_describe_proof (const HyPlan *plan);
