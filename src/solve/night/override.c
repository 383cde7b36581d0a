#include "solve/night/override.h"

#include <glib/gi18n-lib.h>

#include "evaluate/evaluate.h"
#include "model/paths.h"
#include "solve/night/completion.h"
#include "solve/night/replan/times.h"
#include "solve/night/sorting/work.h"
#include "solve/night/timetable/cars.h"

#define KEEPING_WORK 200

typedef struct {
  HyDirection direction;
  int from, to; /* train numbers in the old plan; `to` may be HY_NONE */
  HyCall stop;
} StopMove;

static HyResult *
refuse (GError **error, const char *message)
{
  g_set_error_literal (error, HY_SOLVE_ERROR, HY_SOLVE_ERROR_OVERRIDE, message);
  return NULL;
}

static gboolean
is_train (const HyPlan *plan, int train)
{
  return train >= 0 && train < hy_plan_n_trains (plan);
}

/* A bound that was found for pins says nothing once one of them is gone. */
static void
forget_pinned_bound (HyClaims *claims, HyDirection direction)
{
  HyClaim *claim = &claims->routes[direction];

  if (claims->night.scope & HY_SCOPE_PINS)
    hy_claim_assign (&claims->night, &HY_NO_CLAIM);
  if (claim->scope & HY_SCOPE_PINS)
    claim->bound = 0;
  claim->scope &= ~HY_SCOPE_PINS;
}

/* Such a plan holds a train back for a phase's end although the yard has room for it. */
static gboolean
aims_at_low_peak (const HyResult *result)
{
  for (guint p = 0; hy_result_is_timed (result) && p < result->plan->phases->len; p++)
    for (int i = 0; i < result->yard->n_inbound; i++) {
      HySeconds arrival = hy_train_hub_time (hy_result_train (result, i));

      if (arrival == hy_plan_phase (result->plan, p)->end &&
          arrival > result->yard->trains[i].earliest &&
          result->peak_cars + result->yard->trains[i].cars <= result->yard->rules.capacity)
        return TRUE;
    }
  return FALSE;
}

static int
cheapest_position (const HyScenario *scenario, HyDirection direction, const HyTrain *train,
                   int station)
{
  g_autoptr (HyPaths) paths = hy_paths_new (scenario->network);
  g_autofree HyMetres *distance = hy_paths_from (paths, station);
  int n = hy_train_n_stops (train), best = 0;
  HyMetres least = HY_UNLIMITED;

  for (int k = 0; k <= n; k++) {
    int before = direction == HY_OUTBOUND ? scenario->hub : HY_NONE;
    int after = direction == HY_INBOUND ? scenario->hub : HY_NONE;
    HyMetres added = 0;

    if (k > 0)
      before = hy_train_stop (train, k - 1)->station;
    if (k < n)
      after = hy_train_stop (train, k)->station;
    added += before != HY_NONE ? distance[before] : 0;
    added += after != HY_NONE ? distance[after] : 0;
    if (before != HY_NONE && after != HY_NONE)
      added -= hy_paths_between (paths, before, after, NULL, NULL);
    if (added < least) {
      least = added;
      best = k;
    }
  }
  return best;
}

static void
insert_stop (const HyScenario *scenario, const StopMove *move, HyTrain *train, int position)
{
  int existing = hy_train_find_stop (train, move->stop.station);

  if (existing != HY_NONE) {
    hy_train_stop (train, existing)->cars += move->stop.cars;
    return;
  }
  if (position < 0)
    position = cheapest_position (scenario, move->direction, train, move->stop.station);
  hy_train_insert_stop (train, MIN (position, hy_train_n_stops (train)), move->stop.station,
                        move->stop.cars);
}

/* The old plan's car groups on the new plan's trains. `trains` goes by the old numbers. */
static GArray *
carry_cars_over (const HyPlan *old, const HyPlan *plan, const StopMove *move, HyTrain **trains,
                 const HyTrain *target)
{
  g_autoptr (GHashTable) number_of = g_hash_table_new (NULL, NULL);
  GArray *cars = g_array_copy (old->cars);

  for (int t = 0; t < hy_plan_n_trains (plan); t++)
    g_hash_table_insert (number_of, hy_plan_train (plan, t), GINT_TO_POINTER (t));
  for (guint k = 0; k < cars->len; k++)
    for (HyDirection d = 0; d < HY_N_DIRECTIONS; d++) {
      HyCarGroup *group = &g_array_index (cars, HyCarGroup, k);
      int *number = &group->rides[d];
      gboolean moved = *number == move->from &&
                       hy_car_group_stop (plan->scenario, group, d) == move->stop.station;

      if (*number != HY_NONE)
        *number =
            GPOINTER_TO_INT (g_hash_table_lookup (number_of, moved ? target : trains[*number]));
    }
  hy_cars_merge (cars);
  return cars;
}

static int
count_calls (const HyTrain *train, int station)
{
  int calls = 0;

  for (int k = 0; k < hy_train_n_stops (train); k++)
    calls += hy_train_stop (train, k)->station == station;
  return calls;
}

static HyPlan *
move_stop (const HyPlan *old, const StopMove *move, int stop, int position)
{
  HyPlan *plan = hy_plan_copy_routes (old);
  g_autofree HyTrain **trains = g_new0 (HyTrain *, hy_plan_n_trains (old));
  HyTrain *source = hy_plan_train (plan, move->from), *target;

  for (int t = 0; t < hy_plan_n_trains (plan); t++)
    trains[t] = hy_plan_train (plan, t);
  target = move->to != HY_NONE ? trains[move->to] : hy_plan_add_train (plan, move->direction, NULL);
  g_array_remove_index (source->calls, hy_train_call_of_stop (source, stop));
  insert_stop (plan->scenario, move, target, position);
  if (hy_train_n_stops (source) == 0) {
    guint number = 0;

    g_ptr_array_find (plan->trains, source, &number);
    hy_plan_remove_train (plan, (int) number);
  }
  /* The cars of a train that calls twice at the station do not say which stop is theirs. */
  if (old->cars != NULL && count_calls (hy_plan_train (old, move->from), move->stop.station) == 1)
    plan->cars = carry_cars_over (old, plan, move, trains, target);
  return plan;
}

HyResult *
hy_override_move_stop (const HyResult *result, int train, int stop, int target, int position,
                       GError **error)
{
  const HyPlan *plan = result->plan;
  g_auto (HyClaims) claims = hy_claims_of_routes (&result->claims);
  StopMove move = { .from = train, .to = target };

  if (!is_train (plan, train) || (target != HY_NONE && !is_train (plan, target)))
    return refuse (error, _ ("The plan has no such train."));
  if (stop < 0 || stop >= hy_train_n_stops (hy_plan_train (plan, train)))
    return refuse (error, _ ("The train has no such stop."));
  move.direction = hy_plan_train (plan, train)->direction;
  move.stop = *hy_train_stop (hy_plan_train (plan, train), stop);
  if (target != HY_NONE && hy_plan_train (plan, target)->direction != move.direction)
    return refuse (error, _ ("A stop can only move to a train of the same direction."));
  if (hy_plan_train (plan, train)->pinned ||
      (target != HY_NONE && hy_plan_train (plan, target)->pinned))
    forget_pinned_bound (&claims, move.direction);
  claims.is_edited = TRUE;
  return hy_completion_run (move_stop (plan, &move, stop, position), &claims,
                            aims_at_low_peak (result), error);
}

/* The inbound trains of `order`, with `train` moved. */
static int *
reorder_queue (const HyPlan *plan, const int *order, int train, int position)
{
  GArray *queue = g_array_new (FALSE, FALSE, sizeof (int));

  for (int k = 0; k < hy_plan_n_trains (plan); k++)
    if (order[k] < plan->n_inbound && order[k] != train)
      g_array_append_val (queue, order[k]);
  g_array_insert_val (queue, CLAMP (position, 0, (int) queue->len), train);
  return (int *) g_array_free (queue, FALSE);
}

/* The narrowest order with these arrivals: each outbound train leaves once it is complete. */
static void
follow_queue (GArray *sequence, const HyYard *yard, const int *queue)
{
  int n = hy_yard_n_trains (yard);
  g_autofree HySeconds *rank = g_new0 (HySeconds, n);
  g_autofree int *order = NULL;

  for (int k = 0; k < yard->n_inbound; k++)
    rank[queue[k]] = k;
  for (guint k = 0; k < yard->transfers->len; k++) {
    const HyTransfer *transfer = hy_yard_transfer (yard, k);

    rank[transfer->outbound] = MAX (rank[transfer->outbound], rank[transfer->inbound] + 1);
  }
  order = hy_yard_order_by_time (yard, rank);
  g_array_append_vals (g_array_set_size (sequence, 0), order, n);
}

HyResult *
hy_override_move_arrival (const HyResult *result, const int *order, int train, int position,
                          GError **error)
{
  g_autofree HySeconds *times = hy_plan_hub_times (result->plan);
  g_autofree int *by_time = NULL, *queue = NULL;
  g_autoptr (HyPlan) plan = hy_plan_copy (result->plan);
  g_autoptr (HyResult) reordered = NULL;
  HyClaims claims = result->claims;

  if (result->yard == NULL)
    return refuse (error, _ ("The plan has no arrivals yet. Solve the whole night first."));
  if (train < 0 || train >= plan->n_inbound)
    return refuse (error, _ ("Only an inbound train’s arrival can be moved."));
  by_time = hy_yard_order_by_time (result->yard, times);
  queue = reorder_queue (plan, order != NULL ? order : by_time, train, position);
  if (plan->sequence != NULL)
    follow_queue (plan->sequence, result->yard, queue);
  claims.is_edited = TRUE;
  reordered = hy_evaluate_revision (result, plan, &claims, error);
  return reordered != NULL ? hy_completion_retime (reordered, queue, aims_at_low_peak (result))
                           : NULL;
}

HyResult *
hy_override_fix (const HyResult *result, int train, int fixing, GError **error)
{
  g_autoptr (HyPlan) plan = hy_plan_copy (result->plan);
  g_autoptr (HyResult) fixed = NULL;
  HyClaims claims = result->claims;

  if (!is_train (plan, train))
    return refuse (error, _ ("The plan has no such train."));
  hy_plan_train (plan, train)->pinned |= fixing != 0;
  hy_plan_train (plan, train)->fixing = fixing;
  claims.work = HY_NO_CLAIM;
  fixed = hy_evaluate_revision (result, plan, &claims, error);
  return fixed != NULL ? hy_completion_retime (fixed, NULL, FALSE) : NULL;
}

/* What was proved of the yard's work or of the whole night may rest on the old hold. */
static void
set_hold (HyTrain *train, HyHold hold, HyClaims *claims)
{
  if (train->hold.kind != HY_HOLD_NONE) {
    claims->work.bound = 0;
    if (claims->night.status == HY_STATUS_INFEASIBLE)
      hy_claim_assign (&claims->night, &HY_NO_CLAIM);
  }
  train->hold = hold;
}

HyResult *
hy_override_pin (const HyResult *result, int train, gboolean pinned, GError **error)
{
  g_autoptr (HyPlan) plan = hy_plan_copy (result->plan);
  g_auto (HyClaims) claims = hy_claims_copy (&result->claims);

  if (!is_train (plan, train))
    return refuse (error, _ ("The plan has no such train."));
  if (plan->scenario->yard != NULL)
    return refuse (error, _ ("The trains of a yard file are given, so they need no pin."));
  if (hy_plan_train (plan, train)->pinned && !pinned)
    forget_pinned_bound (&claims, hy_plan_train (plan, train)->direction);
  hy_plan_train (plan, train)->pinned = pinned;
  if (!pinned)
    set_hold (hy_plan_train (plan, train), HY_NO_HOLD, &claims);
  if (!pinned && hy_plan_train (plan, train)->fixing != 0) {
    hy_plan_train (plan, train)->fixing = 0;
    hy_claim_assign (&claims.work, &HY_NO_CLAIM);
  }
  return hy_evaluate_revision (result, plan, &claims, error);
}

HyResult *
hy_override_hold (const HyResult *result, int train, HyHold hold, GError **error)
{
  g_autoptr (HyPlan) plan = hy_plan_copy (result->plan);
  g_auto (HyClaims) claims = hy_claims_copy (&result->claims);
  g_autoptr (HyResult) held = NULL;
  HySolveContext context = hy_solve_context_for_work (KEEPING_WORK);
  gboolean moves;

  if (!is_train (plan, train))
    return refuse (error, _ ("The plan has no such train."));
  if (!hy_plan_is_timed (plan))
    return refuse (error, _ ("The plan has no arrivals yet. Solve the whole night first."));
  moves = hold.kind != HY_HOLD_NONE && hold.time != hy_train_hub_time (hy_plan_train (plan, train));
  hy_plan_train (plan, train)->pinned |= hold.kind != HY_HOLD_NONE && plan->scenario->yard == NULL;
  set_hold (hy_plan_train (plan, train), hold, &claims);
  claims.is_edited |= moves;
  held = hy_evaluate_revision (result, plan, &claims, error);
  if (held == NULL || !moves)
    return g_steal_pointer (&held);
  hy_result_take (&held, hy_completion_retime (held, NULL, FALSE));
  hy_result_take (&held, hy_times_keep (held, result->plan, FALSE, &context));
  if (held->replay != NULL)
    hy_result_take (&held, hy_work_add_bound (held));
  return held->plan->sequence == NULL ? hy_completion_analyse (held) : g_steal_pointer (&held);
}

HyResult *
hy_override_number (const HyResult *result, int train, const char *reporting_number, GError **error)
{
  g_autoptr (HyPlan) plan = hy_plan_copy (result->plan);
  g_autofree char *number =
      g_strstrip (g_strdup (reporting_number != NULL ? reporting_number : ""));

  if (!is_train (plan, train))
    return refuse (error, _ ("The plan has no such train."));
  if (plan->scenario->yard != NULL)
    return refuse (error, _ ("A yard file’s train goes by its id alone. Put the number there."));
  g_free (hy_plan_train (plan, train)->reporting_number);
  hy_plan_train (plan, train)->reporting_number =
      *number != '\0' ? g_steal_pointer (&number) : NULL;
  return hy_evaluate (plan, &result->claims, error);
}
