#include "solve/night/shunting/hump.h"

#include <string.h>

#include "solve/base/context.h"
#include "solve/night/shunting/spacing.h"

#define WORK_PER_TRAIN 6
#define PENALTY_PER_CAR (5 * HY_MINUTE)
/* Half of the changes to an order reach no further than this. */
#define NEARBY_TURNS 3

HyHump *
hy_hump_new (const HyPlan *plan, int n_inbound, int n_outbound, int cars)
{
  const HyYardRules *rules = &plan->scenario->yard_rules;
  HyHump *hump = g_new0 (HyHump, 1);

  hump->n_trains[HY_INBOUND] = n_inbound;
  hump->n_trains[HY_OUTBOUND] = n_outbound;
  for (int d = 0; d < HY_N_DIRECTIONS; d++) {
    hump->trains[d] = g_new0 (HyHumpTrain, hump->n_trains[d] + 1);
    for (int t = 0; t < hump->n_trains[d]; t++)
      hump->trains[d][t].latest = HY_UNLIMITED;
    hump->holds[d] = g_new0 (HyHold, hump->n_trains[d] + 1);
    HY_FOR_EACH_TRAIN (t, plan, d) {
      hump->holds[d][t - hy_plan_train_number (plan, d, 0)] = hy_plan_train (plan, t)->hold;
      hump->has_holds |= hy_plan_train (plan, t)->hold.kind != HY_HOLD_NONE;
    }
  }
  hump->n_words = n_inbound / HY_WORD_BITS + 1;
  hump->feeders = g_new0 (guint64, (gsize) (n_outbound + 1) * hump->n_words);
  hump->hurried = g_new0 (guint64, hump->n_words);
  hump->arrived = g_new0 (guint64, hump->n_words);
  hump->phase_time = g_new0 (HySeconds, cars + 1);
  for (int size = 1; size <= cars; size++)
    hump->phase_time[size] = hy_yard_rules_phase_time (rules, size);
  hump->limit = rules->capacity;
  if (hump->has_holds || hy_yard_rules_headway (rules) > 0 || hy_yard_rules_brake_test (rules) > 0)
    hump->spacing = hy_spacing_new (rules, n_inbound, n_outbound);
  return hump;
}

HyHump *
hy_hump_new_for_yard (const HyPlan *plan, const HyYard *yard)
{
  int cars = 0;
  HyHump *hump;

  for (int t = yard->n_inbound; t < hy_yard_n_trains (yard); t++)
    cars += yard->trains[t].cars;
  hump = hy_hump_new (plan, yard->n_inbound, yard->n_outbound, cars);
  for (int t = 0; t < hy_yard_n_trains (yard); t++) {
    const HyYardTrain *given = &yard->trains[t];
    HyDirection direction = t < yard->n_inbound ? HY_INBOUND : HY_OUTBOUND;
    int index = t - hy_plan_train_number (plan, direction, 0);

    hump->trains[direction][index].cars = given->cars;
    hy_hump_set_window (hump, direction, index, given->earliest, given->latest);
  }
  for (guint k = 0; k < yard->transfers->len; k++) {
    const HyTransfer *transfer = hy_yard_transfer (yard, k);
    int outbound = transfer->outbound - yard->n_inbound;

    hy_words_put (hy_hump_feeders (hump, outbound), transfer->inbound, TRUE);
    hump->trains[HY_INBOUND][transfer->inbound].yard_cars += transfer->cars;
    hump->trains[HY_OUTBOUND][outbound].yard_cars += transfer->cars;
  }
  return hump;
}

void
hy_hump_free (HyHump *hump)
{
  for (int d = 0; d < HY_N_DIRECTIONS; d++) {
    g_free (hump->trains[d]);
    g_free (hump->holds[d]);
  }
  g_free (hump->feeders);
  g_free (hump->hurried);
  g_free (hump->arrived);
  g_free (hump->phase_time);
  g_clear_pointer (&hump->spacing, hy_spacing_free);
  g_free (hump);
}

typedef struct {
  const HyHump *hump;
  int n_words;
  guint64 *arrived;
  HySeconds now;
  int occupancy;
} Pass;

static inline const HyHumpTrain *
lowest_member (const HyHump *hump, int word, guint64 members)
{
  return &hump->trains[HY_INBOUND][hy_word_lowest (word, members)];
}

static inline void
await_feeders (Pass *pass, int outbound)
{
  const guint64 *feeders = pass->hump->feeders + (gsize) outbound * pass->n_words;

  for (int w = 0; w < pass->n_words; w++) {
    for (guint64 fresh = feeders[w] & ~pass->arrived[w]; fresh != 0; fresh &= fresh - 1) {
      const HyHumpTrain *train = lowest_member (pass->hump, w, fresh);

      pass->now = MAX (pass->now, train->earliest);
      pass->occupancy += train->yard_cars;
    }
    pass->arrived[w] |= feeders[w];
  }
}

static inline void
admit_hurried (Pass *pass)
{
  for (int w = 0; w < pass->n_words; w++)
    for (guint64 held = pass->hump->hurried[w] & ~pass->arrived[w]; held != 0; held &= held - 1) {
      const HyHumpTrain *train = lowest_member (pass->hump, w, held);

      if (hy_hump_train_deadline (train) < pass->now) {
        pass->occupancy += train->yard_cars;
        pass->arrived[w] |= held & -held;
      }
    }
}

/* Inlined, so that the common case of one word gets a loop of its own. */
G_ALWAYS_INLINE static inline HyOutcome
run_pass (Pass pass, const HyHumpOrder *order)
{
  const HyHump *hump = pass.hump;
  const HyHumpTrain *outbound = hump->trains[HY_OUTBOUND];
  HyOutcome outcome = { .slack = HY_AMPLE_SLACK };

  for (int w = 0; w < pass.n_words; w++)
    for (guint64 rest = hump->hurried[w]; rest != 0; rest &= rest - 1) {
      const HyHumpTrain *train = lowest_member (hump, w, rest);

      hy_outcome_add_delay (&outcome, train->earliest - train->latest);
    }
  for (int k = 0, first = 0, cars = 0; k < order->n_turns; k++) {
    int train = order->turns[k].train;

    await_feeders (&pass, train);
    pass.now = MAX (pass.now, outbound[train].earliest);
    cars += outbound[train].cars;
    if (!order->turns[k].ends_phase && k + 1 < order->n_turns)
      continue;
    pass.now += hump->phase_time[cars];
    admit_hurried (&pass);
    outcome.peak = MAX (outcome.peak, pass.occupancy);
    outcome.overflow += MAX (pass.occupancy - hump->limit, 0);
    for (cars = 0; first <= k; first++) {
      hy_outcome_add_delay (&outcome, pass.now - outbound[order->turns[first].train].latest);
      pass.occupancy -= outbound[order->turns[first].train].yard_cars;
    }
  }
  outcome.makespan = pass.now;
  return outcome;
}

HyOutcome
hy_hump_evaluate (HyHump *hump, const HyHumpOrder *order)
{
  guint64 arrived = 0;

  hy_work_done += WORK_PER_TRAIN * order->n_turns * (1 + hump->n_words);
  if (hump->spacing != NULL)
    return hy_spacing_evaluate (hump, order, NULL);
  if (hump->n_words == 1)
    return run_pass ((Pass){ .hump = hump, .n_words = 1, .arrived = &arrived }, order);
  memset (hump->arrived, 0, sizeof (guint64) * hump->n_words);
  return run_pass ((Pass){ .hump = hump, .n_words = hump->n_words, .arrived = hump->arrived },
                   order);
}

gint64
hy_outcome_penalty (const HyOutcome *outcome, int capacity)
{
  return outcome->late + PENALTY_PER_CAR * MAX (outcome->peak - capacity, 0);
}

void
hy_hump_order_init (HyHumpOrder *order, int n_outbound)
{
  *order = (HyHumpOrder){ .turns = g_new0 (HyTurn, n_outbound + 1) };
}

void
hy_hump_order_clear (HyHumpOrder *order)
{
  g_clear_pointer (&order->turns, g_free);
}

void
hy_hump_order_assign (HyHumpOrder *order, const HyHumpOrder *source)
{
  order->n_turns = source->n_turns;
  memcpy (order->turns, source->turns, sizeof (HyTurn) * source->n_turns);
}

void
hy_hump_order_read (HyHumpOrder *order, int n_inbound, const GArray *phases)
{
  order->n_turns = 0;
  for (guint p = 0; p < phases->len; p++) {
    const GArray *trains = g_array_index (phases, HyPhase, p).trains;

    for (guint k = 0; k < trains->len; k++)
      order->turns[order->n_turns++] =
          (HyTurn){ g_array_index (trains, int, k) - n_inbound, FALSE };
    if (order->n_turns > 0)
      order->turns[order->n_turns - 1].ends_phase = TRUE;
  }
}

int
hy_hump_order_find (const HyHumpOrder *order, int train)
{
  int place = 0;

  while (order->turns[place].train != train)
    place++;
  return place;
}

void
hy_hump_order_remove (HyHumpOrder *order, int place)
{
  HyTurn *turn = &order->turns[place];

  if (place > 0)
    turn[-1].ends_phase |= turn->ends_phase;
  memmove (turn, turn + 1, sizeof (HyTurn) * (--order->n_turns - place));
}

void
hy_hump_order_insert (HyHumpOrder *order, int place, int train, gboolean may_share,
                      HyRandom *random)
{
  enum {
    ALONE,
    WITH_NEXT,
    WITH_PREVIOUS,
    N_WAYS
  };
  int way = may_share ? hy_random_below (random, N_WAYS) : ALONE;
  HyTurn *turn = &order->turns[place];

  memmove (turn + 1, turn, sizeof (HyTurn) * (order->n_turns++ - place));
  *turn = (HyTurn){ train, way != WITH_NEXT };
  if (place > 0 && way == WITH_PREVIOUS)
    turn->ends_phase = turn[-1].ends_phase;
  if (place > 0 && way != WITH_NEXT)
    turn[-1].ends_phase = way == ALONE;
}

void
hy_hump_order_perturb (HyHumpOrder *order, gboolean may_share, HyRandom *random)
{
  int n = order->n_turns, place, other, train;

  if (n < 2)
    return;
  place = hy_random_below (random, n);
  other = hy_random_below (random, n);
  if (hy_random_chance (random, 0.5)) {
    other = place - NEARBY_TURNS + hy_random_below (random, 2 * NEARBY_TURNS + 1);
    other = CLAMP (other, 0, n - 1);
  }
  train = order->turns[place].train;
  if (hy_random_chance (random, 0.25) && may_share) {
    order->turns[place].ends_phase = !order->turns[place].ends_phase;
  } else if (hy_random_chance (random, 0.3)) {
    order->turns[place].train = order->turns[other].train;
    order->turns[other].train = train;
  } else {
    hy_hump_order_remove (order, place);
    hy_hump_order_insert (order, other, train, may_share, random);
  }
}
