/* A yard that is planned move by move: its rules, the cars to sort, and the moves.
 *
 * Trains go by the yard's numbers. Classification tracks are numbered from 1, as on the ground. */
#pragma once

#include "model/hold.h"

#define HY_MAX_SORTING_TRACKS 1000
#define HY_MAX_BLOCK 1000000

typedef struct {
  int tracks;                           /* 0: the yard is not planned move by move */
  int track_cars;                       /* or HY_UNLIMITED_CARS */
  double track_metres;                  /* or INFINITY */
  int arrival_tracks, departure_tracks; /* or HY_UNLIMITED_CARS */
  double inspect_minutes, hump_minutes, pull_minutes, seconds_per_car, form_minutes;
  guint8 closed[HY_MAX_SORTING_TRACKS / 8 + 1]; /* a bit for each track */
} HySortingRules;

/* It exists, and is not closed for the night. */
gboolean hy_sorting_rules_is_open (const HySortingRules *rules, int track);
void hy_sorting_rules_set_closed (HySortingRules *rules, int track, gboolean closed);

typedef enum {
  HY_MOVE_HUMP,
  HY_MOVE_PULL,
  HY_MOVE_FORM,
} HyMoveKind;

/* The cars of one group go to that group's cuts in turn as they roll. */
typedef struct {
  int group, cars, track;
} HyCut;

typedef struct {
  HyMoveKind kind;
  HySeconds start;
  int train;      /* humped or formed; HY_NONE for a pull */
  int track;      /* pulled; else HY_NONE */
  GArray *cuts;   /* HyCut; empty for a form */
  GArray *tracks; /* int: those that a form joins, head first */
} HyMove;

/* An empty array of HyMove that frees its moves. */
GArray *hy_moves_new (void);
GArray *hy_moves_copy (const GArray *moves);
/* `subject` is the train, or the track of a pull. */
HyMove *hy_moves_add (GArray *moves, HyMoveKind kind, int subject, HySeconds start);
/* Lengthens the last cut if it has the same group and track. */
void hy_move_add_cut (HyMove *move, int group, int cars, int track);
/* As files spell it. */
const char *hy_move_keyword (HyMoveKind kind);

static inline HyMove *
hy_moves_at (const GArray *moves, int index)
{
  return &g_array_index (moves, HyMove, index);
}

/* Cars that arrive in one train and leave in one block of another. */
typedef struct {
  int inbound, outbound;
  int block;
  int cars;          /* 0 for the hub's own cars, which keep their number and are not sorted */
  gint64 car_length; /* millimetres */
} HySortingGroup;

typedef struct {
  const char *id;             /* borrowed */
  HySeconds earliest, latest; /* as in HyYardTrain */
  gboolean ordered;           /* inbound: its groups roll in the order of their numbers */
  int place;                  /* inbound: its fixed place among the humps, from 1; or 0 */
  int track;                  /* outbound: the fixed track of its head; or 0 */
  HySeconds hint;             /* inbound: the search starts with the trains in this order; or 0 */
  HyHold hold;                /* `earliest` and `latest` allow for it, as far as they can */
} HySortingTrain;

typedef struct {
  HySortingRules rules;
  HySeconds headway, brake_test;
  int capacity; /* or HY_UNLIMITED_CARS */
  int n_inbound, n_outbound, n_groups;
  HySortingTrain *trains;
  HySortingGroup *groups;
} HySortingProblem;

/* With open windows, no headway, no brake test and no limit on the cars in the yard. */
HySortingProblem *hy_sorting_problem_new (const HySortingRules *rules, int n_inbound,
                                          int n_outbound, int n_groups);
void hy_sorting_problem_free (HySortingProblem *problem);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HySortingProblem, hy_sorting_problem_free)

/* What a track holds in millimetres, also if only its cars are limited; or HY_UNLIMITED. */
gint64 hy_sorting_problem_track_length (const HySortingProblem *problem);
/* The same in cars of average length; or HY_UNLIMITED_CARS. */
int hy_sorting_problem_track_cars (const HySortingProblem *problem);
/* The cars of each train that pass the hump, by train number. Free with g_free. */
int *hy_sorting_problem_count_cars (const HySortingProblem *problem);

/* Millimetres, or HY_UNLIMITED. */
gint64 hy_sorting_rules_track_length (const HySortingRules *rules);
/* How long a move takes that rolls `count` cars, or joins `count` tracks. Rounded up. */
HySeconds hy_sorting_rules_move_time (const HySortingRules *rules, HyMoveKind kind, int count);
int hy_move_cars (const HyMove *move);
HySeconds hy_move_end (const HyMove *move, const HySortingRules *rules);
