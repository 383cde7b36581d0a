#include "solve/yard/sorting/timing.h"

void
hy_timing_init (HyTiming *timing, const HySortingInstance *instance)
{
  *timing = (HyTiming){
    .instance = instance,
    .times = g_new0 (HySeconds, instance->n_trains + 1),
    .slots = { g_new (HySlot, instance->n_trains + 1), g_new (HySlot, instance->n_trains + 1) },
    .hump_ends = g_new (HySeconds, instance->n_humps + 1),
  };
}

void
hy_timing_clear (HyTiming *timing)
{
  g_free (timing->times);
  g_free (timing->slots[HY_INBOUND]);
  g_free (timing->slots[HY_OUTBOUND]);
  g_free (timing->hump_ends);
}

/* The train arrives or leaves in the first gap from `time` on that the headway allows. */
static void
take_slot (HyTiming *timing, int train, HySeconds time)
{
  const HySortingProblem *problem = timing->instance->problem;
  HyDirection direction = train < problem->n_inbound ? HY_INBOUND : HY_OUTBOUND;
  HySlot *slots = timing->slots[direction];
  int n = timing->n_slots[direction]++, at = n;
  HySeconds late;

  time = hy_hold_earliest (problem->trains[train].hold, time);
  while (at > 0 && slots[at - 1].time + problem->headway > time)
    at--;
  for (; at < n && slots[at].time < time + problem->headway; at++)
    time = MAX (time, slots[at].time + problem->headway);
  for (int k = n; k > at; k--)
    slots[k] = slots[k - 1];
  slots[at] = (HySlot){ time, timing->instance->cars[train] };
  timing->times[train] = time;
  late = MAX (time - problem->trains[train].latest, 0);
  timing->score.late += late;
  timing->score.n_moved += hy_hold_is_moved (problem->trains[train].hold, time);
  timing->score.worst_late = MAX (timing->score.worst_late, late);
  if (direction == HY_OUTBOUND)
    timing->score.last_departure = MAX (timing->score.last_departure, time);
}

/* A train with no move goes before the others only if giving way to them all could make it late. */
static void
time_trains_without_moves (HyTiming *timing, gboolean urgent)
{
  const HySortingInstance *instance = timing->instance;
  const HySortingProblem *problem = instance->problem;
  HySeconds opening = instance->n_humps ? problem->trains[instance->humps[0]].earliest : 0;

  if (instance->n_humps + instance->n_forms == instance->n_trains)
    return;
  for (int t = 0; t < instance->n_trains; t++) {
    const HySortingTrain *train = &problem->trains[t];
    HySeconds time = train->earliest;

    if (t >= problem->n_inbound)
      time = time > 0 ? time + problem->brake_test : MIN (opening, train->latest);
    if (instance->cars[t] == 0 &&
        urgent == (time + 2 * problem->headway * instance->n_trains > train->latest))
      take_slot (timing, t, time);
  }
}

void
hy_timing_begin (HyTiming *timing)
{
  timing->score = (HySortingScore){ 0 };
  timing->hump_free = timing->last_arrival = 0;
  timing->n_slots[HY_INBOUND] = timing->n_slots[HY_OUTBOUND] = 0;
  timing->n_humped = timing->cars = timing->n_gone = 0;
  time_trains_without_moves (timing, TRUE);
}

/* Holds the train back until enough cars have left, as far as their departures are known. */
static HySeconds
wait_for_room (HyTiming *timing, int train, HySeconds arrival)
{
  int capacity = timing->instance->problem->capacity;

  arrival = MAX (arrival, timing->last_arrival);
  timing->cars += timing->instance->cars[train];
  while (timing->cars > capacity && timing->n_gone < timing->n_slots[HY_OUTBOUND]) {
    const HySlot *slot = &timing->slots[HY_OUTBOUND][timing->n_gone];

    if (slot->cars == 0 && slot->time > arrival) {
      int k = timing->n_gone;

      while (k < timing->n_slots[HY_OUTBOUND] && timing->slots[HY_OUTBOUND][k].cars == 0)
        k++;
      if (k == timing->n_slots[HY_OUTBOUND])
        break;
    }
    arrival = MAX (arrival, slot->time);
    timing->cars -= slot->cars;
    timing->n_gone++;
  }
  timing->score.overflow = MAX (timing->score.overflow, timing->cars - capacity);
  return arrival;
}

static HySeconds
use_hump (HyTiming *timing, HySeconds ready, HySeconds duration)
{
  HySeconds start = MAX (ready, timing->hump_free);

  timing->hump_free = start + duration;
  timing->score.work += duration;
  return start;
}

HySeconds
hy_timing_hump (HyTiming *timing, int train, HySeconds ready)
{
  const HySortingInstance *instance = timing->instance;
  const HySortingProblem *problem = instance->problem;
  HySeconds arrival = problem->trains[train].earliest, start;

  if (timing->n_humped >= problem->rules.arrival_tracks)
    arrival = MAX (arrival, timing->hump_ends[timing->n_humped - problem->rules.arrival_tracks]);
  if (problem->capacity < instance->total_cars)
    arrival = wait_for_room (timing, train, arrival);
  take_slot (timing, train, arrival);
  timing->last_arrival = timing->times[train];
  start = use_hump (timing, MAX (ready, timing->times[train] + instance->inspect_time),
                    instance->hump_time +
                        hy_sorting_instance_roll_time (instance, instance->cars[train]));
  timing->hump_ends[timing->n_humped++] = timing->hump_free;
  return start;
}

HySeconds
hy_timing_pull (HyTiming *timing, int cars, HySeconds ready)
{
  const HySortingInstance *instance = timing->instance;

  return use_hump (timing, ready,
                   instance->pull_time + hy_sorting_instance_roll_time (instance, cars));
}

HySeconds
hy_timing_form (HyTiming *timing, int train, int tracks, HySeconds ready)
{
  const HySortingProblem *problem = timing->instance->problem;
  const HySlot *slots = timing->slots[HY_OUTBOUND];
  HySeconds duration = tracks * timing->instance->form_time;
  int vacant = problem->rules.departure_tracks;

  if (vacant <= timing->n_slots[HY_OUTBOUND])
    for (int k = timing->n_slots[HY_OUTBOUND] - 1; k >= 0 && slots[k].time > ready; k--)
      if (slots[k].cars > 0 && --vacant == 0)
        ready = slots[k].time;
  take_slot (timing, train,
             MAX (ready + duration, problem->trains[train].earliest) + problem->brake_test);
  timing->score.work += duration;
  return ready;
}

void
hy_timing_end (HyTiming *timing)
{
  time_trains_without_moves (timing, FALSE);
}
