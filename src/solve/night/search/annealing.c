#include "solve/night/search/annealing.h"

#include "solve/base/anneal.h"
#include "solve/night/search/moves.h"

#define ORDER_STEP_CHANCE 0.08
/* That an outbound train with new cars also gets a new turn. */
#define NEW_TURN_CHANCE 0.1
/* A train that is late at all counts as this much later. */
#define LATE_SURCHARGE 120
/* A price rises while its limit is broken in more than this share of the steps. */
#define BROKEN_SHARE 0.5
#define PRICE_STEP 1.04
/* The peak's excess counts this much on top of each phase's. */
#define PEAK_WEIGHT 2
#define WORK_PER_STEP 180
/* While it looks for slack: a metre for some minutes, so that hardly a dearer plan is taken. */
#define SLACK_PRICE 0.003
#define SLACK_TEMPERATURE 1.0
#define SLACK_ROUNDS 50

typedef enum {
  LIMIT_CARS,
  LIMIT_LENGTH,
  LIMIT_TIME,
  LIMIT_YARD,
  N_LIMITS
} Limit;

/* In scales for each car, metre, second and car. A limit that cannot be kept would drive its price
 * up until nothing moves, so the ceiling rises only with the strictness. */
static const struct {
  double lowest, first, first_ceiling, last_ceiling;
} price_ranges[N_LIMITS] = {
  [LIMIT_CARS] = { 0.02, 0.5, 3, 1e4 },
  [LIMIT_LENGTH] = { 2e-6, 5e-5, 1e-3, 1e2 },
  [LIMIT_TIME] = { 2e-5, 3e-4, 1e-3, 0.1 },
  [LIMIT_YARD] = { 1e-3, 0.03, 0.1, 10 },
};

struct HyAnnealing {
  const HySpace *space;
  HyArchive *archive;
  HyWorkingPlan *working;
  HyRandom random;
  HyHumpOrder old_order;
  HyOutcome outcome;
  double scale;
  double prices[N_LIMITS]; /* metres */
  double slack_price;      /* for each second */
  double change_price;
  int broken_steps[N_LIMITS];
};

HyAnnealing *
hy_annealing_new (const HySpace *space, HyArchive *archive, guint64 seed)
{
  HyAnnealing *annealing = g_new0 (HyAnnealing, 1);

  annealing->space = space;
  annealing->archive = archive;
  annealing->working = hy_working_plan_new (space);
  annealing->random.state = seed;
  hy_hump_order_init (&annealing->old_order, space->sides[HY_OUTBOUND].n_slots);
  return annealing;
}

void
hy_annealing_free (HyAnnealing *annealing)
{
  hy_working_plan_free (annealing->working);
  hy_hump_order_clear (&annealing->old_order);
  g_free (annealing);
}

static void
offer (HyAnnealing *annealing)
{
  const HyTotals *totals = &annealing->working->totals;
  int capacity = annealing->space->start->scenario->yard_rules.capacity;
  HyScore score = { hy_outcome_penalty (&annealing->outcome, capacity), totals->cost,
                    annealing->outcome.peak,
                    annealing->space->wants_slack ? annealing->outcome.slack : 0, totals->changes };
  g_autoptr (HySnapshot) snapshot = NULL;

  if (totals->excess_cars > 0 || totals->excess_length > 0 ||
      !hy_archive_wants (annealing->archive, &score))
    return;
  snapshot = hy_working_plan_snapshot (annealing->working, &score);
  hy_archive_offer (annealing->archive, snapshot);
}

static HyOutcome
evaluate (const HyAnnealing *annealing)
{
  return annealing->space->with_yard
             ? hy_hump_evaluate (annealing->working->hump, &annealing->working->order)
             : (HyOutcome){ 0 };
}

void
hy_annealing_restart (HyAnnealing *annealing, const HySnapshot *snapshot)
{
  gboolean is_first = annealing->scale == 0;

  hy_working_plan_load (annealing->working, snapshot);
  annealing->scale =
      MAX (1.0, (double) annealing->working->totals.cost / (hy_space_size (annealing->space) + 1));
  for (Limit limit = 0; limit < N_LIMITS && is_first; limit++)
    annealing->prices[limit] = price_ranges[limit].first * annealing->scale;
  /* Without due times, a shared phase can only raise the peak. */
  for (int k = 0; k < annealing->working->order.n_turns && !annealing->space->has_due_times; k++)
    annealing->working->order.turns[k].ends_phase = TRUE;
  annealing->outcome = evaluate (annealing);
  offer (annealing);
}

double
hy_annealing_scale (const HyAnnealing *annealing)
{
  return annealing->scale;
}

static inline double
price_routes (const HyAnnealing *annealing, const HyTotals *totals)
{
  return (double) totals->cost + annealing->prices[LIMIT_CARS] * totals->excess_cars +
         annealing->prices[LIMIT_LENGTH] * (double) totals->excess_length +
         annealing->change_price * totals->changes;
}

static inline double
price_yard (const HyAnnealing *annealing, const HyOutcome *outcome)
{
  double price =
      annealing->prices[LIMIT_TIME] * (double) (outcome->late + LATE_SURCHARGE * outcome->n_late);

  if (outcome->overflow > 0)
    price += annealing->prices[LIMIT_YARD] *
             ((double) outcome->overflow +
              PEAK_WEIGHT * (outcome->peak - annealing->working->hump->limit));
  return price + annealing->slack_price * (double) (HY_AMPLE_SLACK - MAX (outcome->slack, 0));
}

/* Gives a turn to an outbound train that the applied change started, and takes away that of one it
 * emptied. Says whether the order changed, in which case `old_order` has it as it was. */
static gboolean
update_turns (HyAnnealing *annealing)
{
  const HyChange *change = &annealing->working->change;
  const HyRoute *routes = annealing->working->routes[HY_OUTBOUND];
  HyHumpOrder *order = &annealing->working->order;
  gboolean changed = FALSE;

  for (int k = 0; k < change->n_trains; k++) {
    int slot = change->slots[k];
    gboolean ran = change->routes[k].n_calls > 0, runs = routes[slot].n_calls > 0;

    if (ran == runs && !(runs && hy_random_chance (&annealing->random, NEW_TURN_CHANCE)))
      continue;
    if (!changed)
      hy_hump_order_assign (&annealing->old_order, order);
    changed = TRUE;
    if (ran)
      hy_hump_order_remove (order, hy_hump_order_find (order, slot));
    if (runs)
      hy_hump_order_insert (order, hy_random_below (&annealing->random, order->n_turns + 1), slot,
                            annealing->space->has_due_times, &annealing->random);
  }
  return changed;
}

static void
step_routes (HyAnnealing *annealing, HyDirection direction, double threshold)
{
  HyWorkingPlan *working = annealing->working;
  gboolean order_changed;
  HyOutcome outcome;
  HyTotals totals;
  int oversize;

  if (!hy_moves_propose (working, direction, &annealing->random))
    return;
  totals = hy_working_plan_foresee (working);
  /* What the yard may cost afterwards. Most changes fail here, before any car is moved. */
  threshold += price_routes (annealing, &working->totals) - price_routes (annealing, &totals) +
               price_yard (annealing, &annealing->outcome);
  if (threshold < 0)
    return;
  oversize = hy_working_plan_unpack (working);
  totals.excess_cars += oversize;
  threshold -= annealing->prices[LIMIT_CARS] * oversize;
  if (threshold < 0)
    return;
  hy_working_plan_apply (working);
  order_changed =
      direction == HY_OUTBOUND && annealing->space->with_yard && update_turns (annealing);
  outcome = evaluate (annealing);
  if (price_yard (annealing, &outcome) <= threshold) {
    working->totals = totals;
    annealing->outcome = outcome;
    offer (annealing);
    return;
  }
  hy_working_plan_undo (working);
  if (order_changed)
    hy_hump_order_assign (&working->order, &annealing->old_order);
}

static void
step_order (HyAnnealing *annealing, double threshold)
{
  HyHumpOrder *order = &annealing->working->order;
  HyOutcome outcome;

  hy_hump_order_assign (&annealing->old_order, order);
  hy_hump_order_perturb (order, annealing->space->has_due_times, &annealing->random);
  outcome = evaluate (annealing);
  if (price_yard (annealing, &outcome) <= price_yard (annealing, &annealing->outcome) + threshold) {
    annealing->outcome = outcome;
    offer (annealing);
  } else {
    hy_hump_order_assign (order, &annealing->old_order);
  }
}

static void
step (HyAnnealing *annealing, double temperature)
{
  double threshold = hy_anneal_allowance (&annealing->random, temperature);

  if (!annealing->space->with_yard)
    step_routes (annealing,
                 annealing->space->sides[HY_INBOUND].n_slots > 0 ? HY_INBOUND : HY_OUTBOUND,
                 threshold);
  else if (hy_random_chance (&annealing->random, ORDER_STEP_CHANCE))
    step_order (annealing, threshold);
  else
    step_routes (annealing, hy_random_below (&annealing->random, HY_N_DIRECTIONS), threshold);
}

static void
adapt_prices (HyAnnealing *annealing, int n_steps, const HyAnnealingState *state)
{
  for (Limit limit = 0; limit < N_LIMITS; limit++) {
    double excess = (double) annealing->broken_steps[limit] / n_steps - BROKEN_SHARE;
    double price = annealing->prices[limit] * pow (PRICE_STEP, excess);
    double ceiling = pow (price_ranges[limit].first_ceiling, 1 - state->strictness) *
                     pow (price_ranges[limit].last_ceiling, state->strictness);

    annealing->prices[limit] =
        CLAMP (price, price_ranges[limit].lowest * annealing->scale, ceiling * annealing->scale);
    if (state->is_strict && limit >= LIMIT_TIME)
      annealing->prices[limit] = price_ranges[limit].last_ceiling * annealing->scale;
    annealing->broken_steps[limit] = 0;
  }
}

void
hy_annealing_advance (HyAnnealing *annealing, const HyAnnealingState *state, int n_steps)
{
  const HyTotals *totals = &annealing->working->totals;

  if (annealing->space->with_yard && annealing->working->hump->limit != state->yard_limit) {
    annealing->working->hump->limit = state->yard_limit;
    annealing->outcome = evaluate (annealing);
  }
  annealing->change_price = state->change_price;
  for (int k = 0; k < n_steps; k++) {
    step (annealing, state->temperature);
    annealing->broken_steps[LIMIT_CARS] += totals->excess_cars > 0;
    annealing->broken_steps[LIMIT_LENGTH] += totals->excess_length > 0;
    annealing->broken_steps[LIMIT_TIME] += annealing->outcome.late > 0;
    annealing->broken_steps[LIMIT_YARD] +=
        annealing->outcome.overflow > 0 && totals->cost <= state->budget;
  }
  hy_work_done += (gint64) WORK_PER_STEP * n_steps;
  adapt_prices (annealing, n_steps, state);
}

void
hy_annealing_gain_slack (HyAnnealing *annealing, int n_steps, const HySolveContext *context)
{
  annealing->slack_price = SLACK_PRICE;
  for (Limit limit = 0; limit < N_LIMITS; limit++)
    annealing->prices[limit] = price_ranges[limit].last_ceiling * annealing->scale;
  for (int round = 0; round < SLACK_ROUNDS && !hy_solve_context_should_stop (context); round++) {
    for (int k = 0; k < n_steps / SLACK_ROUNDS; k++)
      step (annealing, SLACK_TEMPERATURE * (SLACK_ROUNDS - round) / SLACK_ROUNDS);
    hy_work_done += (gint64) WORK_PER_STEP * n_steps / SLACK_ROUNDS;
  }
}
