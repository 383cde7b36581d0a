#include "solve/night/replan/times.h"

#include "evaluate/changes.h"
#include "solve/night/shunting/shunting.h"
#include "solve/night/sorting/work.h"
#include "solve/night/verify.h"

#define EFFORT (2 * HY_SHUNTING_QUICK)
#define ROUNDS 4

static void
recall_order (HyHumpOrder *order, const HyResult *result, const HyPlan *earlier)
{
  const HyPlan *plan = result->plan;
  g_autofree gboolean *has_turn = g_new0 (gboolean, hy_plan_n_trains (plan) + 1);

  for (guint p = 0; earlier->phases != NULL && p < earlier->phases->len; p++) {
    const GArray *trains = hy_plan_phase (earlier, p)->trains;

    for (guint k = 0; k < trains->len; k++) {
      int t =
          hy_plan_find_train (plan, hy_plan_train (earlier, g_array_index (trains, int, k))->id);

      if (t >= plan->n_inbound && result->yard->trains[t].cars > 0 && !has_turn[t]) {
        order->turns[order->n_turns++] = (HyTurn){ t - plan->n_inbound, FALSE };
        has_turn[t] = TRUE;
      }
    }
    if (order->n_turns > 0)
      order->turns[order->n_turns - 1].ends_phase = TRUE;
  }
  HY_FOR_EACH_TRAIN (t, plan, HY_OUTBOUND)
    if (!has_turn[t] && result->yard->trains[t].cars > 0)
      order->turns[order->n_turns++] = (HyTurn){ t - plan->n_inbound, TRUE };
}

HyResult *
hy_times_phase_like (const HyResult *result, const HyPlan *earlier, const HySolveContext *context)
{
  g_auto (HyHumpOrder) order = { 0 };

  hy_hump_order_init (&order, result->yard->n_outbound);
  recall_order (&order, result, earlier);
  return hy_shunting_solve (result, &(HyShuntingRequest){ EFFORT, .start = &order }, context, NULL);
}

/* By train number: the earlier time of one that stays and holds none; else HY_NONE. */
static HySeconds *
recall_times (const HyPlan *plan, const HyPlan *earlier)
{
  g_autoptr (HyChanges) changes = hy_changes_new (earlier, plan);
  HySeconds *times = g_new0 (HySeconds, hy_plan_n_trains (plan) + 1);

  for (int t = 0; t < hy_plan_n_trains (plan); t++) {
    const HyTrainPair *pair = hy_changes_pair (changes, t);

    times[t] = pair->fate <= HY_FATE_MOVED && hy_plan_is_timed (earlier) &&
                       hy_plan_train (plan, t)->hold.kind == HY_HOLD_NONE
                   ? hy_train_hub_time (hy_plan_train (earlier, pair->earlier))
                   : HY_NONE;
  }
  return times;
}

void
hy_times_set_running (HyPlan *plan, const HyPlan *earlier)
{
  g_autofree HySeconds *times = recall_times (plan, earlier);

  HY_FOR_EACH_TRAIN (t, plan, HY_INBOUND)
    if (times[t] != HY_NONE) {
      hy_plan_train (plan, t)->pinned = plan->scenario->yard == NULL;
      hy_plan_train (plan, t)->hold = (HyHold){ HY_HOLD_NOT_BEFORE, times[t] };
    }
}

HyResult *
hy_times_release (const HyResult *result, const HyPlan *model)
{
  HyPlan *plan = hy_plan_copy (result->plan);

  for (int t = 0; t < hy_plan_n_trains (plan); t++) {
    HyTrain *train = hy_plan_train (plan, t);
    int number = hy_plan_find_train (model, train->id);

    train->pinned &= number != HY_NONE && hy_plan_train (model, number)->pinned;
    train->hold = number != HY_NONE ? hy_plan_train (model, number)->hold : HY_NO_HOLD;
  }
  return hy_verify_revision (result, plan, &result->claims);
}

typedef struct {
  const HyResult *base;
  const HyPlan *earlier;
  gboolean is_running;
  HySeconds *wishes; /* by train number, or HY_NONE */
} Keeping;

static int
count_moved (const Keeping *keeping, const HyResult *result)
{
  g_autoptr (HyChanges) changes = hy_changes_new (keeping->earlier, result->plan);

  return changes->moved;
}

static HyResult *
time_by_wishes (const Keeping *keeping, const HySolveContext *context)
{
  const HyResult *base = keeping->base;
  /* Phases are one more order to start from. Moves would set the order of humping. */
  HyPlan *plan = base->sorting != NULL ? hy_plan_copy_untimed (base->plan, base->scenario)
                                       : hy_plan_copy (base->plan);
  g_auto (HyClaims) claims = hy_claims_of_routes (&base->claims);
  g_autoptr (HyResult) result = NULL;

  if (keeping->is_running)
    hy_times_set_running (plan, keeping->earlier);
  for (int t = 0; t < hy_plan_n_trains (plan); t++)
    if (keeping->wishes[t] != HY_NONE)
      hy_plan_train (plan, t)->hold = (HyHold){ HY_HOLD_WISHED, keeping->wishes[t] };
  result = hy_verify_revision (base, plan, &claims);
  hy_result_take (&result, result->sorting != NULL
                               ? hy_work_solve (result, &(HyWorkRequest){ 0 }, context)
                               : hy_times_phase_like (result, keeping->earlier, context));
  return hy_times_release (result, base->plan);
}

/* Those that keep a train of that direction later than in the base; with `only`, of those trains.
 */
static gboolean
drop_later_wishes (Keeping *keeping, HyDirection direction, const gboolean *only)
{
  gboolean dropped = FALSE;

  HY_FOR_EACH_TRAIN (t, keeping->base->plan, direction)
    if ((only == NULL || only[t]) &&
        keeping->wishes[t] > hy_train_hub_time (hy_result_train (keeping->base, t))) {
      keeping->wishes[t] = HY_NONE;
      dropped = TRUE;
    }
  return dropped;
}

/* The likeliest to have done harm: an inbound train that comes late for its cars' next train, or
 * else one that comes too early for the yard, or an outbound train that waits in it. */
static gboolean
drop_harmful_wishes (Keeping *keeping, const HyResult *harmed)
{
  const HyYard *yard = harmed->yard;
  g_autofree gboolean *is_late = g_new0 (gboolean, hy_yard_n_trains (yard) + 1);
  gboolean overflows = harmed->peak_cars > yard->rules.capacity;

  for (guint k = 0; k < harmed->violations->len; k++)
    if (hy_result_violation (harmed, k)->train != HY_NONE)
      is_late[hy_result_violation (harmed, k)->train] = TRUE;
  for (guint k = 0; k < yard->transfers->len; k++)
    is_late[hy_yard_transfer (yard, k)->inbound] |= is_late[hy_yard_transfer (yard, k)->outbound];
  return (overflows && drop_later_wishes (keeping, HY_OUTBOUND, NULL)) ||
         drop_later_wishes (keeping, HY_INBOUND, is_late) ||
         drop_later_wishes (keeping, HY_INBOUND, NULL) ||
         drop_later_wishes (keeping, HY_OUTBOUND, NULL);
}

HyResult *
hy_times_keep (HyResult *result, const HyPlan *earlier, gboolean is_running,
               const HySolveContext *context)
{
  g_autofree HySeconds *wishes = recall_times (result->plan, earlier);
  Keeping keeping = { result, earlier, is_running, wishes };
  int moved = count_moved (&keeping, result);

  for (int t = 0; t < hy_result_n_trains (result); t++)
    if (wishes[t] < result->yard->trains[t].earliest || wishes[t] > result->yard->trains[t].latest)
      wishes[t] = HY_NONE;
  for (int round = 0; moved > 0 && round < ROUNDS; round++) {
    HySolveContext share = hy_solve_context_share (context, round + 1 < ROUNDS ? 0.6 : 1);
    g_autoptr (HyResult) kept = time_by_wishes (&keeping, &share);
    gint64 harm = hy_work_penalty (kept) - hy_work_penalty (result);

    if (harm < 0 || (harm == 0 && count_moved (&keeping, kept) <= moved))
      return g_steal_pointer (&kept);
    if (harm == 0 || !drop_harmful_wishes (&keeping, kept))
      break;
  }
  return hy_result_ref (result);
}
