/* The backward pass of the critical path method: departures, phases, arrivals. Each keeps its
 * order, and takes the earliest of the deadlines that follow it. */
#include "evaluate/slack.h"

typedef struct {
  HySeconds latest;
  int phase, train; /* as a chain's */
} Deadline;

#define NO_DEADLINE ((Deadline){ HY_UNLIMITED, HY_NONE, HY_NONE })

static void
precede (Deadline *deadline, Deadline later, HySeconds lead)
{
  if (later.latest < HY_UNLIMITED && later.latest - lead < deadline->latest)
    *deadline = (Deadline){ later.latest - lead, later.phase, later.train };
}

static Deadline
own_deadline (const HyYard *yard, int train)
{
  HySeconds latest = yard->trains[train].latest;

  return latest < HY_UNLIMITED ? (Deadline){ latest, HY_NONE, train } : NO_DEADLINE;
}

static void
keep_headway (const HyResult *result, const int *order, HyDirection direction, Deadline *deadlines)
{
  HySeconds headway = hy_seconds_from_minutes (result->yard->rules.headway_minutes);
  Deadline following = NO_DEADLINE;

  for (int k = hy_result_n_trains (result) - 1; headway > 0 && k >= 0; k--)
    if (hy_result_train (result, order[k])->direction == direction) {
      precede (&deadlines[order[k]], following, headway);
      following = deadlines[order[k]];
    }
}

/* An inbound train may also let those behind it go first, and take a gap among them. */
static void
keep_headway_or_give_way (const HyResult *result, const int *order, Deadline *deadlines)
{
  HySeconds headway = hy_yard_rules_headway (&result->yard->rules);
  int n = hy_result_n_trains (result);
  g_autofree Deadline *own = g_memdup2 (deadlines, (n + 1) * sizeof (Deadline));

  keep_headway (result, order, HY_INBOUND, deadlines);
  for (int t = 0; headway > 0 && t < result->plan->n_inbound; t++) {
    for (int k = n - 1; k >= 0 && own[t].latest > deadlines[t].latest; k--) {
      HySeconds taken = hy_train_hub_time (hy_result_train (result, order[k]));

      if (order[k] != t && order[k] < result->plan->n_inbound &&
          ABS (own[t].latest - taken) < headway)
        own[t].latest = taken - headway;
    }
    if (own[t].latest > MAX (deadlines[t].latest, hy_train_hub_time (hy_result_train (result, t))))
      deadlines[t] = own[t];
  }
}

/* From the departures' deadlines to the arrivals'. */
static void
pass_phases (const HyResult *result, Deadline *deadlines)
{
  const HyYard *yard = result->yard;
  HySeconds brake_test = hy_seconds_from_minutes (yard->rules.brake_test_minutes);
  g_autofree Deadline *for_cars = g_new (Deadline, hy_yard_n_trains (yard) + 1);
  Deadline start = NO_DEADLINE;

  for (int t = 0; t < hy_yard_n_trains (yard); t++)
    for_cars[t] = NO_DEADLINE;
  for (int p = (int) result->plan->phases->len - 1; p >= 0; p--) {
    const HyPhase *phase = hy_plan_phase (result->plan, p);
    Deadline end = start;

    for (guint k = 0; k < phase->trains->len; k++)
      precede (&end, deadlines[g_array_index (phase->trains, int, k)], brake_test);
    start = NO_DEADLINE;
    precede (&start, (Deadline){ end.latest, p, end.train }, phase->end - phase->start);
    for (guint k = 0; k < phase->trains->len; k++)
      for_cars[g_array_index (phase->trains, int, k)] = start;
  }
  for (guint k = 0; k < yard->transfers->len; k++)
    precede (&deadlines[hy_yard_transfer (yard, k)->inbound],
             for_cars[hy_yard_transfer (yard, k)->outbound], 0);
}

/* The moves from the last to the first. Each must end before the next on the hump and on its tracks
 * must start, and before `ends` says. Leaves the deadlines of their starts there. */
static void
pass_moves (const HyResult *result, Deadline *ends)
{
  const HyReplay *replay = result->replay;
  g_autofree Deadline *tracks = g_new0 (Deadline, HY_MAX_SORTING_TRACKS + 1); /* 0 is the hump */

  for (int track = 0; track <= HY_MAX_SORTING_TRACKS; track++)
    tracks[track] = NO_DEADLINE;
  for (int m = replay->n_moves - 1; m >= 0; m--) {
    const HyMove *move = hy_moves_at (result->plan->moves, m);
    const HyPlayedMove *played = &replay->moves[m];
    int n = played->n_rolls + (int) played->fills->len, first = move->kind == HY_MOVE_FORM ? 0 : -1;
    Deadline end = ends[m];

    for (int k = first; k < n; k++)
      precede (&end, tracks[k < 0 ? 0 : hy_replay_touched_track (replay, m, k)], 0);
    ends[m] = NO_DEADLINE;
    precede (&ends[m], end, played->end - move->start);
    for (int k = first; k < n; k++)
      tracks[k < 0 ? 0 : hy_replay_touched_track (replay, m, k)] = ends[m];
  }
}

HySidingQueues
hy_siding_queues (const HyResult *result, const int *order)
{
  const HyPlayedTrain *trains = result->replay->trains;
  int n = hy_result_n_trains (result), timed[HY_N_DIRECTIONS] = { 0 };
  HySidingQueues queues = { 0 };

  for (int d = 0; d < HY_N_DIRECTIONS; d++) {
    queues.by_move[d] = g_new0 (int, n + 1);
    queues.by_time[d] = g_new0 (int, n + 1);
  }
  for (int m = 0; m < result->replay->n_moves; m++) {
    int t = hy_moves_at (result->plan->moves, m)->train;
    int d = t >= result->plan->n_inbound ? HY_OUTBOUND : HY_INBOUND;

    if (t != HY_NONE && trains[t].move == m)
      queues.by_move[d][queues.n[d]++] = t;
  }
  for (int k = 0; k < n; k++) {
    HyDirection d = hy_result_train (result, order[k])->direction;

    if (trains[order[k]].move != HY_NONE)
      queues.by_time[d][timed[d]++] = order[k];
  }
  return queues;
}

void
hy_siding_queues_clear (HySidingQueues *queues)
{
  for (int d = 0; d < HY_N_DIRECTIONS; d++) {
    g_free (queues->by_move[d]);
    g_free (queues->by_time[d]);
  }
}

/* As pass_phases(). Sidings tie early moves to later trains, so the pass is repeated until no
 * deadline changes. */
static void
pass_sorting (const HyResult *result, const int *order, Deadline *deadlines)
{
  const HySortingProblem *problem = result->sorting;
  const HyPlayedTrain *trains = result->replay->trains;
  int n = hy_result_n_trains (result), n_moves = result->replay->n_moves;
  g_autofree Deadline *moves = g_new0 (Deadline, n_moves + 1);
  g_auto (HySidingQueues) queues = hy_siding_queues (result, order);
  const int *humped = queues.by_move[HY_INBOUND], *formed = queues.by_move[HY_OUTBOUND];
  gboolean changed = TRUE;

  for (int pass = 0; changed && pass <= n; pass++) {
    g_autofree Deadline *before = g_memdup2 (deadlines, (n + 1) * sizeof (Deadline));

    for (int m = 0; m < n_moves; m++)
      moves[m] = NO_DEADLINE;
    for (int k = 0; k < queues.n[HY_OUTBOUND]; k++)
      precede (&moves[trains[formed[k]].move], deadlines[formed[k]], problem->brake_test);
    for (int k = problem->rules.arrival_tracks; k < queues.n[HY_INBOUND]; k++)
      precede (&moves[trains[humped[k - problem->rules.arrival_tracks]].move],
               deadlines[queues.by_time[HY_INBOUND][k]], 0);
    pass_moves (result, moves);
    for (int k = 0; k < queues.n[HY_INBOUND]; k++)
      precede (&deadlines[humped[k]], moves[trains[humped[k]].move],
               hy_seconds_from_minutes (problem->rules.inspect_minutes));
    for (int k = problem->rules.departure_tracks; k < queues.n[HY_OUTBOUND]; k++)
      precede (&deadlines[queues.by_time[HY_OUTBOUND][k - problem->rules.departure_tracks]],
               moves[trains[formed[k]].move], 0);
    keep_headway (result, order, HY_INBOUND, deadlines);
    keep_headway (result, order, HY_OUTBOUND, deadlines);
    changed = FALSE;
    for (int t = 0; t < n; t++)
      changed |= deadlines[t].latest != before[t].latest;
  }
}

static int
tightest_stop (const HyResult *result, int number)
{
  const HyTrain *train = hy_result_train (result, number);
  HySeconds least = HY_UNLIMITED;
  int tightest = HY_NONE;

  for (int k = 0; train->direction == HY_OUTBOUND && k < hy_train_n_stops (train); k++) {
    const HyCallFigures *figures = hy_result_stop (result, number, k);
    HySeconds spare = figures->due - (hy_train_stop (train, k)->depart - figures->turn);

    if (figures->due < HY_UNLIMITED && spare < least) {
      least = spare;
      tightest = k;
    }
  }
  return tightest;
}

static HySlack *
find_slack (const HyResult *result)
{
  const HyYard *yard = result->yard;
  int n = hy_result_n_trains (result);
  g_autofree HySeconds *times = hy_plan_hub_times (result->plan);
  g_autofree int *order = hy_yard_order_by_time (yard, times);
  g_autofree Deadline *deadlines = g_new0 (Deadline, n + 1);
  HySlack *slack = g_new (HySlack, 1);

  *slack = (HySlack){ g_new0 (HyChain, n + 1), HY_NONE };
  for (int t = 0; t < n; t++)
    deadlines[t] = own_deadline (yard, t);
  keep_headway (result, order, HY_OUTBOUND, deadlines);
  if (result->replay != NULL)
    pass_sorting (result, order, deadlines);
  else
    pass_phases (result, deadlines);
  keep_headway_or_give_way (result, order, deadlines);
  for (int t = 0; t < n; t++) {
    /* An outbound train that is held lets the others go first. */
    Deadline deadline = t < yard->n_inbound ? deadlines[t] : own_deadline (yard, t);

    slack->chains[t] = (HyChain){ HY_UNLIMITED, HY_NONE, HY_NONE, HY_NONE };
    if (deadline.train == HY_NONE)
      continue;
    slack->chains[t] = (HyChain){ deadline.latest - times[t], deadline.phase, deadline.train,
                                  tightest_stop (result, deadline.train) };
    if (slack->tightest == HY_NONE || slack->chains[t].slack < slack->chains[slack->tightest].slack)
      slack->tightest = t;
  }
  return slack;
}

const HySlack *
hy_result_slack (const HyResult *result)
{
  HySlack **kept = (HySlack **) &result->slack;

  if (!hy_result_is_timed (result))
    return NULL;
  if (g_once_init_enter (kept))
    g_once_init_leave (kept, find_slack (result));
  return *kept;
}

void
hy_slack_free (HySlack *slack)
{
  g_free (slack->chains);
  g_free (slack);
}

HySeconds
hy_train_slack (const HyResult *result, int train)
{
  const HySlack *slack = hy_result_slack (result);

  return slack != NULL ? slack->chains[train].slack : HY_UNLIMITED;
}

int
hy_chain_station (const HyResult *result, const HyChain *chain)
{
  return chain->stop != HY_NONE
             ? hy_train_stop (hy_result_train (result, chain->train), chain->stop)->station
             : result->scenario->hub;
}

HySeconds
hy_chain_due (const HyResult *result, const HyChain *chain)
{
  return chain->stop != HY_NONE ? hy_result_stop (result, chain->train, chain->stop)->due
                                : result->yard->trains[chain->train].latest;
}
