#include "solve/night/shunting/spacing.h"

#include <string.h>

#include "solve/base/context.h"
#include "solve/night/shunting/slots.h"

#define WORK_PER_TRAIN 20

typedef struct {
  HySeconds time;
  int cars; /* that have left the yard by then */
} Departure;

struct HySpacing {
  HySeconds headway, brake_test;
  /* Scratch. */
  HySlots slots[HY_N_DIRECTIONS];
  HySeconds *reserved[HY_N_DIRECTIONS]; /* by train */
  HySeconds *times;                     /* by train, inbound ones first */
  Departure *departures;
  int *waiting;
};

typedef struct {
  HyHump *hump;
  HySpacing *spacing;
  HySeconds *times;
  int n_departures, n_waiting;
  int admitted; /* cars */
  int fullest;  /* in the phase at hand */
  HyOutcome outcome;
} Pass;

HySpacing *
hy_spacing_new (const HyYardRules *rules, int n_inbound, int n_outbound)
{
  HySpacing spacing = { hy_yard_rules_headway (rules), hy_yard_rules_brake_test (rules) };

  for (int d = 0; d < HY_N_DIRECTIONS; d++) {
    int n = d == HY_INBOUND ? n_inbound : n_outbound;

    spacing.slots[d] = (HySlots){ spacing.headway, 0, g_new0 (HySeconds, n + 1) };
    spacing.reserved[d] = g_new0 (HySeconds, n + 1);
    for (int t = 0; t < n; t++)
      spacing.reserved[d][t] = HY_NONE;
  }
  spacing.departures = g_new0 (Departure, n_outbound + 1);
  spacing.departures[0].time = -HY_UNLIMITED;
  spacing.times = g_new0 (HySeconds, n_inbound + n_outbound + 1);
  spacing.waiting = g_new0 (int, n_inbound + 1);
  return g_memdup2 (&spacing, sizeof spacing);
}

void
hy_spacing_free (HySpacing *spacing)
{
  for (int d = 0; d < HY_N_DIRECTIONS; d++) {
    g_free (spacing->slots[d].times);
    g_free (spacing->reserved[d]);
  }
  g_free (spacing->times);
  g_free (spacing->departures);
  g_free (spacing->waiting);
  g_free (spacing);
}

/* A train that keeps its held time has no slack to it, but is not the tightest for that. */
static inline void
add_delay (HyOutcome *outcome, HyHold hold, HySeconds delay)
{
  if (delay != 0 || hold.kind != HY_HOLD_EXACT)
    hy_outcome_add_delay (outcome, delay);
}

HySeconds
hy_spacing_headway (const HySpacing *spacing)
{
  return spacing->headway;
}

/* First come, first served, but for a train that one ahead of it would make late. */
static inline HySeconds
priority_of (const Pass *pass, int inbound)
{
  const HyHumpTrain *train = &pass->hump->trains[HY_INBOUND][inbound];

  return MIN (train->earliest, train->latest - pass->spacing->headway);
}

static inline void
enqueue (Pass *pass, int inbound)
{
  int *waiting = pass->spacing->waiting, place = pass->n_waiting++;
  HySeconds priority = priority_of (pass, inbound);

  for (; place > 0 && priority_of (pass, waiting[place - 1]) > priority; place--)
    waiting[place] = waiting[place - 1];
  waiting[place] = inbound;
  hy_words_put (pass->hump->arrived, inbound, TRUE);
}

static inline HySeconds
admit (Pass *pass, int inbound)
{
  const HyHumpTrain *train = &pass->hump->trains[HY_INBOUND][inbound];
  const Departure *departures = pass->spacing->departures;
  HySlots *slots = &pass->spacing->slots[HY_INBOUND];
  HySeconds reserved = pass->spacing->reserved[HY_INBOUND][inbound], time;
  int gone = 0, place;

  pass->admitted += train->yard_cars;
  while (train->yard_cars > 0 && gone < pass->n_departures &&
         pass->admitted - departures[gone].cars > pass->hump->limit)
    gone++;
  time = MAX (train->earliest, MIN (departures[gone].time, train->latest));
  if (reserved == HY_NONE && train->latest < HY_UNLIMITED &&
      hy_slots_find (slots, time, &place) > train->latest)
    time = train->earliest;
  time = hy_slots_claim (slots, reserved, time);
  for (gone = pass->n_departures; departures[gone].time > time;)
    gone--;
  if (train->yard_cars > 0)
    pass->fullest = MAX (pass->fullest, pass->admitted - departures[gone].cars);
  add_delay (&pass->outcome, pass->hump->holds[HY_INBOUND][inbound], time - train->latest);
  pass->outcome.n_moved += hy_hold_is_moved (pass->hump->holds[HY_INBOUND][inbound], time);
  pass->times[inbound] = time;
  return time;
}

/* Those whose cars for the hub's own station are due before `time`. */
static inline void
enqueue_hurried (Pass *pass, HySeconds time)
{
  const HyHump *hump = pass->hump;

  for (int w = 0; w < hump->n_words; w++)
    for (guint64 held = hump->hurried[w] & ~hump->arrived[w]; held != 0; held &= held - 1)
      if (hy_hump_train_deadline (&hump->trains[HY_INBOUND][hy_word_lowest (w, held)]) < time)
        enqueue (pass, hy_word_lowest (w, held));
}

static inline gboolean
feeds (const HyHump *hump, int inbound, const HyTurn *first, const HyTurn *last)
{
  for (const HyTurn *turn = first; turn <= last; turn++)
    if (hy_words_have (hy_hump_feeders (hump, turn->train), inbound))
      return TRUE;
  return FALSE;
}

/* Returns the phase's end. */
static inline HySeconds
run_phase (Pass *pass, const HyTurn *first, const HyTurn *last, HySeconds start)
{
  HySeconds *times = pass->times;
  const HyHump *hump = pass->hump;
  HySeconds soonest = start;
  int cars = 0;

  for (const HyTurn *turn = first; turn <= last; turn++) {
    const guint64 *feeders = hy_hump_feeders (hump, turn->train);

    cars += hump->trains[HY_OUTBOUND][turn->train].cars;
    start = MAX (start, hump->trains[HY_OUTBOUND][turn->train].earliest);
    for (int w = 0; w < hump->n_words; w++) {
      /* One that came for the hub's own station may not be there yet. */
      for (guint64 early = feeders[w] & hump->arrived[w] & hump->hurried[w]; early != 0;
           early &= early - 1)
        start = MAX (start, times[hy_word_lowest (w, early)]);
      for (guint64 fresh = feeders[w] & ~hump->arrived[w]; fresh != 0; fresh &= fresh - 1) {
        times[hy_word_lowest (w, fresh)] = 0;
        soonest = MAX (soonest, hump->trains[HY_INBOUND][hy_word_lowest (w, fresh)].earliest);
        enqueue (pass, hy_word_lowest (w, fresh));
      }
    }
  }
  enqueue_hurried (pass, MAX (start, soonest) + (pass->n_waiting + 1) * pass->spacing->headway +
                             hump->phase_time[cars] + pass->spacing->brake_test);
  for (int k = 0; k < pass->n_waiting; k++) {
    int inbound = pass->spacing->waiting[k];
    HySeconds time = admit (pass, inbound);

    if (!hy_words_have (hump->hurried, inbound) || feeds (hump, inbound, first, last))
      start = MAX (start, time);
  }
  pass->n_waiting = 0;
  return start + hump->phase_time[cars];
}

static inline void
depart (Pass *pass, int outbound, HySeconds composed)
{
  const HyHumpTrain *train = &pass->hump->trains[HY_OUTBOUND][outbound];
  HyHold hold = pass->hump->holds[HY_OUTBOUND][outbound];
  HySpacing *spacing = pass->spacing;
  HySeconds time =
      hy_slots_claim (&spacing->slots[HY_OUTBOUND], spacing->reserved[HY_OUTBOUND][outbound],
                      hy_hold_earliest (hold, composed + spacing->brake_test));
  Departure *before = &spacing->departures[pass->n_departures++];

  for (; before->time > time; before--)
    before[1] = (Departure){ before->time, before->cars + train->yard_cars };
  before[1] = (Departure){ time, before->cars + train->yard_cars };
  pass->times[pass->hump->n_trains[HY_INBOUND] + outbound] = time;
  add_delay (&pass->outcome, hold, time - train->latest);
  pass->outcome.n_moved += hy_hold_is_moved (hold, time);
}

HyOutcome
hy_spacing_evaluate (HyHump *hump, const HyHumpOrder *order, HySeconds *times)
{
  Pass pass = { hump, hump->spacing, times != NULL ? times : hump->spacing->times,
                .outcome.slack = HY_AMPLE_SLACK };

  memset (hump->arrived, 0, sizeof (guint64) * hump->n_words);
  for (int d = 0; d < HY_N_DIRECTIONS; d++) {
    pass.spacing->slots[d].n = 0;
    if (hump->has_holds)
      hy_slots_reserve (&pass.spacing->slots[d], hump->holds[d], hump->n_trains[d],
                        pass.spacing->reserved[d]);
  }
  for (int k = 0, first = 0; k < order->n_turns; k++) {
    if (!order->turns[k].ends_phase && k + 1 < order->n_turns)
      continue;
    pass.fullest = 0;
    pass.outcome.makespan =
        run_phase (&pass, &order->turns[first], &order->turns[k], pass.outcome.makespan);
    pass.outcome.peak = MAX (pass.outcome.peak, pass.fullest);
    pass.outcome.overflow += MAX (pass.fullest - hump->limit, 0);
    for (; first <= k; first++)
      depart (&pass, order->turns[first].train, pass.outcome.makespan);
  }
  enqueue_hurried (&pass, HY_UNLIMITED);
  for (int k = 0; k < pass.n_waiting; k++)
    admit (&pass, pass.spacing->waiting[k]);
  for (int i = 0; times != NULL && i < hump->n_trains[HY_INBOUND]; i++)
    if (!hy_words_have (hump->arrived, i))
      admit (&pass, i);
  hy_work_done += (gint64) WORK_PER_TRAIN * (pass.spacing->slots[HY_INBOUND].n + pass.n_departures);
  return pass.outcome;
}
