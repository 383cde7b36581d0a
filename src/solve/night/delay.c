#include "solve/night/delay.h"

#include <glib/gi18n-lib.h>

#include "evaluate/slack.h"
#include "solve/night/shunting/slots.h"
#include "solve/night/sorting/work.h"
#include "solve/night/verify.h"

/* Only a plan that was already faulty needs so many. */
#define PASSES_PER_TRAIN 8

typedef struct {
  const HyResult *result;
  HyPlan *plan;
  const int *planned; /* all trains, by their times as planned */
  int *order;         /* the same, once late trains have been passed */
  HySeconds *times;   /* by train number */
  gboolean has_grown;
} Spreading;

static void
wait_until (Spreading *spreading, HySeconds *time, HySeconds ready)
{
  spreading->has_grown |= ready > *time;
  *time = MAX (*time, ready);
}

static gboolean
is_held_back (const Spreading *spreading, int train)
{
  const HyTrain *planned = hy_result_train (spreading->result, train);

  return hy_hold_earliest (planned->hold, 0) > hy_train_hub_time (planned);
}

static void
keep_headway (Spreading *spreading, HyDirection direction)
{
  HySeconds headway = hy_yard_rules_headway (&spreading->result->yard->rules), free_at = 0;

  for (int k = 0; headway > 0 && k < hy_plan_n_trains (spreading->plan); k++) {
    int t = spreading->order[k];

    if (hy_plan_train (spreading->plan, t)->direction != direction)
      continue;
    wait_until (spreading, &spreading->times[t], free_at);
    free_at = spreading->times[t] + headway;
  }
}

/* A train that is itself late lets the others go first, and takes the next gap. Says whether there
 * is one. */
static gboolean
give_way (Spreading *spreading, HyDirection direction)
{
  g_autofree HySeconds *taken = g_new0 (HySeconds, hy_plan_n_trains (spreading->plan) + 1);
  HySlots slots = { hy_yard_rules_headway (&spreading->result->yard->rules), 0, taken };
  gboolean found = FALSE;

  for (gboolean late = FALSE; late <= TRUE; late++)
    HY_FOR_EACH_TRAIN (t, spreading->plan, direction)
      if (is_held_back (spreading, t) == late) {
        spreading->times[t] = hy_slots_take (&slots, spreading->times[t]);
        found |= late;
      }
  return found;
}

static void
reorder (Spreading *spreading, HyDirection direction)
{
  g_autofree int *by_time = hy_yard_order_by_time (spreading->result->yard, spreading->times);

  for (int k = 0, next = 0; k < hy_plan_n_trains (spreading->plan); k++) {
    if (hy_plan_train (spreading->plan, spreading->order[k])->direction != direction)
      continue;
    while (hy_plan_train (spreading->plan, by_time[next])->direction != direction)
      next++;
    spreading->order[k] = by_time[next++];
  }
}

static void
pass_phases (Spreading *spreading)
{
  const HyYard *yard = spreading->result->yard;
  g_autofree HySeconds *complete = g_new0 (HySeconds, hy_yard_n_trains (yard) + 1);
  HySeconds free_at = 0;

  for (guint k = 0; k < yard->transfers->len; k++) {
    const HyTransfer *transfer = hy_yard_transfer (yard, k);

    complete[transfer->outbound] =
        MAX (complete[transfer->outbound], spreading->times[transfer->inbound]);
  }
  for (guint p = 0; p < spreading->plan->phases->len; p++) {
    HyPhase *phase = hy_plan_phase (spreading->plan, p);
    HySeconds duration = phase->end - phase->start;

    wait_until (spreading, &phase->start, free_at);
    for (guint k = 0; k < phase->trains->len; k++)
      wait_until (spreading, &phase->start, complete[g_array_index (phase->trains, int, k)]);
    free_at = phase->end = phase->start + duration;
    for (guint k = 0; k < phase->trains->len; k++)
      wait_until (spreading, &spreading->times[g_array_index (phase->trains, int, k)],
                  phase->end + hy_yard_rules_brake_test (&yard->rules));
  }
}

static HySeconds
end_of_move (const Spreading *spreading, int index)
{
  const HyResult *result = spreading->result;

  return hy_moves_at (spreading->plan->moves, index)->start + result->replay->moves[index].end -
         hy_moves_at (result->plan->moves, index)->start;
}

static void
pass_moves (Spreading *spreading)
{
  const HyReplay *replay = spreading->result->replay;
  const HySortingProblem *problem = spreading->result->sorting;
  g_autofree HySeconds *free_at = g_new0 (HySeconds, HY_MAX_SORTING_TRACKS + 1); /* 0 is the hump */

  for (int m = 0; m < replay->n_moves; m++) {
    HyMove *move = hy_moves_at (spreading->plan->moves, m);
    int n = replay->moves[m].n_rolls + (int) replay->moves[m].fills->len;
    int first = move->kind == HY_MOVE_FORM ? 0 : -1;

    if (move->kind == HY_MOVE_HUMP)
      wait_until (spreading, &move->start,
                  spreading->times[move->train] +
                      hy_seconds_from_minutes (problem->rules.inspect_minutes));
    for (int k = first; k < n; k++)
      wait_until (spreading, &move->start,
                  free_at[k < 0 ? 0 : hy_replay_touched_track (replay, m, k)]);
    for (int k = first; k < n; k++)
      free_at[k < 0 ? 0 : hy_replay_touched_track (replay, m, k)] = end_of_move (spreading, m);
    if (move->kind == HY_MOVE_FORM)
      wait_until (spreading, &spreading->times[move->train],
                  end_of_move (spreading, m) + problem->brake_test);
  }
}

static void
wait_for_sidings (Spreading *spreading)
{
  const HyResult *result = spreading->result;
  const HySortingRules *rules = &result->sorting->rules;
  const HyPlayedTrain *trains = result->replay->trains;
  g_auto (HySidingQueues) queues = hy_siding_queues (result, spreading->order);
  /* An arrival track is kept for a late train, or those humped after it would leave it none. */
  g_auto (HySidingQueues) planned = hy_siding_queues (result, spreading->planned);

  for (int k = rules->arrival_tracks; k < queues.n[HY_INBOUND]; k++)
    wait_until (spreading, &spreading->times[planned.by_time[HY_INBOUND][k]],
                end_of_move (spreading,
                             trains[queues.by_move[HY_INBOUND][k - rules->arrival_tracks]].move));
  for (int k = rules->departure_tracks; k < queues.n[HY_OUTBOUND]; k++)
    wait_until (
        spreading,
        &hy_moves_at (spreading->plan->moves, trains[queues.by_move[HY_OUTBOUND][k]].move)->start,
        spreading->times[queues.by_time[HY_OUTBOUND][k - rules->departure_tracks]]);
}

static int
compare_starts (gconstpointer a, gconstpointer b)
{
  HySeconds first = ((const HyMove *) a)->start, second = ((const HyMove *) b)->start;

  return (first > second) - (first < second);
}

static HyResult *
spread (const HyResult *result, gboolean may_pass_inbound)
{
  int n = hy_result_n_trains (result);
  g_autofree HySeconds *times = hy_plan_hub_times (result->plan);
  g_autofree int *order = hy_yard_order_by_time (result->yard, times);
  g_autofree int *planned = g_memdup2 (order, n * sizeof *order);
  Spreading spreading = { result, hy_plan_copy (result->plan), planned, order, times, TRUE };
  HyClaims claims = result->claims;
  gboolean is_passed[HY_N_DIRECTIONS];

  for (int t = 0; t < n; t++)
    times[t] = hy_hold_earliest (hy_result_train (result, t)->hold, times[t]);
  is_passed[HY_INBOUND] = may_pass_inbound && give_way (&spreading, HY_INBOUND);
  is_passed[HY_OUTBOUND] = give_way (&spreading, HY_OUTBOUND);
  /* Sidings tie early moves to later trains. */
  for (int pass = 0; spreading.has_grown && pass <= PASSES_PER_TRAIN * n; pass++) {
    spreading.has_grown = FALSE;
    if (is_passed[HY_INBOUND])
      reorder (&spreading, HY_INBOUND);
    keep_headway (&spreading, HY_INBOUND);
    if (result->replay != NULL)
      pass_moves (&spreading);
    else
      pass_phases (&spreading);
    if (is_passed[HY_OUTBOUND])
      reorder (&spreading, HY_OUTBOUND);
    keep_headway (&spreading, HY_OUTBOUND);
    if (result->replay != NULL)
      wait_for_sidings (&spreading);
  }
  if (result->replay != NULL)
    g_array_sort (spreading.plan->moves, compare_starts);
  for (int t = 0; t < n; t++) {
    HyTrain *train = hy_plan_train (spreading.plan, t);

    hy_train_shift (train, times[t] - hy_train_hub_time (train));
  }
  claims.is_edited = TRUE;
  return hy_verify_revision (result, spreading.plan, &claims);
}

/* Where the next gap is far, it does less harm if the trains behind a late one wait for it. */
HyResult *
hy_delay_spread (const HyResult *result)
{
  g_autoptr (HyResult) passed = spread (result, TRUE);
  g_autoptr (HyResult) queued = spread (result, FALSE);

  return hy_result_ref (hy_work_penalty (queued) < hy_work_penalty (passed) ? queued : passed);
}

gboolean
hy_delay_train (HyDocument *document, int train, HySeconds time, GError **error)
{
  const HyResult *booked = document->booked != NULL ? document->booked : document->result;
  g_autoptr (HyResult) shown = NULL;
  HyResult *held;
  HyTrain *late;
  HyPlan *plan;

  if (!hy_result_is_timed (booked)) {
    g_set_error_literal (error, HY_SOLVE_ERROR, HY_SOLVE_ERROR_OVERRIDE,
                         _ ("The plan has no arrivals yet. Solve the whole night first."));
    return FALSE;
  }
  plan = hy_plan_copy (booked->plan);
  late = hy_plan_train (plan, train);
  late->pinned = plan->scenario->yard == NULL;
  late->hold = (HyHold){ HY_HOLD_NOT_BEFORE, time };
  held = hy_verify_revision (booked, plan, &booked->claims);
  shown = hy_delay_spread (held);
  hy_document_set_result (document, shown);
  document->booked = held;
  return TRUE;
}
