#include "solve/night/bound/throughput.h"

#include <math.h>

/* Spans times jobs. Beyond that, only some of the spans are tried. */
#define MOST_STEPS 4000000
/* Likewise for spans times squared cars. */
#define MOST_PHASE_STEPS 6e7

typedef struct {
  HySeconds from, until;
  HyLoad load;
  int trains; /* 1 for the first job of a given train */
} Job;

HySeconds
hy_least_phases_time (const HyYardRules *rules, int cars)
{
  double per_car = rules->minutes_per_car * HY_MINUTE;
  /* One phase is the quickest, unless each can gain more by its rounding than its setup takes. */
  gboolean rounding_pays =
      rules->setup_minutes * HY_MINUTE < 1 &&
      (rules->setup_minutes > 0 || rules->exponent != 1 || per_car != round (per_car));

  return MAX (hy_yard_rules_phase_time (rules, cars) - (rounding_pays ? (cars + 1) / 2 : 0), 0);
}

static HyDirection
direction_of (const HyScenario *scenario, HyBottleneck bottleneck)
{
  if (bottleneck == HY_BOTTLENECK_HUMP)
    return hy_scenario_sorts (scenario) ? HY_INBOUND : HY_OUTBOUND;
  return bottleneck == HY_BOTTLENECK_ARRIVALS || bottleneck == HY_BOTTLENECK_ARRIVAL_TRACKS
             ? HY_INBOUND
             : HY_OUTBOUND;
}

/* FALSE if the passage does without that part of the hub. */
static gboolean
pose_job (const HyScenario *scenario, HyBottleneck bottleneck, const HyPassage *passage, Job *job)
{
  const HyYardRules *rules = &scenario->yard_rules;
  gboolean is_sorted = hy_scenario_sorts (scenario) && hy_passage_crosses (passage);

  *job = (Job){ passage->arrives, passage->leaves, passage->load };
  switch (bottleneck) {
  case HY_BOTTLENECK_ARRIVALS:
    job->until = passage->last_arrival;
    return rules->headway_minutes > 0;
  case HY_BOTTLENECK_DEPARTURES:
    job->from = passage->first_departure;
    return rules->headway_minutes > 0;
  case HY_BOTTLENECK_ARRIVAL_TRACKS:
    job->until = passage->last_composing;
    return is_sorted;
  case HY_BOTTLENECK_DEPARTURE_TRACKS:
    job->from = passage->first_composing;
    return is_sorted;
  default:
    job->from = is_sorted ? job->from + hy_seconds_from_minutes (rules->sorting.inspect_minutes)
                          : passage->first_composing;
    job->until =
        is_sorted ? passage->last_composing : job->until - hy_yard_rules_brake_test (rules);
    return is_sorted || !hy_scenario_sorts (scenario);
  }
}

static HySeconds
time_needed (const HyScenario *scenario, HyBottleneck bottleneck, int cars, int trains)
{
  const HyYardRules *rules = &scenario->yard_rules;
  const HySortingRules *sorting = &rules->sorting;

  switch (bottleneck) {
  case HY_BOTTLENECK_ARRIVALS:
  case HY_BOTTLENECK_DEPARTURES:
    return (trains - 1) * hy_yard_rules_headway (rules);
  case HY_BOTTLENECK_ARRIVAL_TRACKS:
    return ((trains - 1) / MAX (sorting->arrival_tracks, 1) + 1) *
           (hy_seconds_from_minutes (sorting->inspect_minutes) +
            hy_sorting_rules_move_time (sorting, HY_MOVE_HUMP, 1));
  case HY_BOTTLENECK_DEPARTURE_TRACKS:
    return ((trains - 1) / MAX (sorting->departure_tracks, 1) + 1) *
           (hy_sorting_rules_move_time (sorting, HY_MOVE_FORM, 1) +
            hy_yard_rules_brake_test (rules));
  default:
    if (!hy_scenario_sorts (scenario))
      return hy_least_phases_time (rules, cars);
    return (trains - 1) * hy_sorting_rules_move_time (sorting, HY_MOVE_HUMP, 0) +
           hy_sorting_rules_move_time (sorting, HY_MOVE_HUMP, cars);
  }
}

static int
compare_starts (gconstpointer a, gconstpointer b)
{
  return hy_compare_metres (&((const Job *) a)->from, &((const Job *) b)->from);
}

static int
compare_ends (gconstpointer a, gconstpointer b)
{
  return hy_compare_metres (&((const Job *) a)->until, &((const Job *) b)->until);
}

static GArray *
list_jobs (const HyPassages *passages, HyBottleneck bottleneck)
{
  HyDirection direction = direction_of (passages->scenario, bottleneck);
  GArray *jobs = g_array_new (FALSE, FALSE, sizeof (Job));
  g_autofree gboolean *is_counted = g_new0 (gboolean, passages->n_ends + 1);

  for (int k = 0; k < passages->n; k++) {
    int end = passages->of[k].ends[direction];
    Job job;

    if (end == HY_NONE || !pose_job (passages->scenario, bottleneck, &passages->of[k], &job) ||
        job.until > HY_UNLIMITED / 2)
      continue;
    job.trains = passages->instance == NULL && !is_counted[end];
    is_counted[end] = TRUE;
    g_array_append_val (jobs, job);
  }
  return jobs;
}

/* The jobs come by their ends. */
static void
try_spans_from (const HyPassages *passages, const GArray *jobs, HyOverload span, HyOverload *worst)
{
  HyLoad load = { 0 };
  int given_trains = 0;

  for (guint k = 0; k < jobs->len; k++) {
    const Job *job = &g_array_index (jobs, Job, k);

    if (job->from < span.from)
      continue;
    load = hy_load_add (load, job->load);
    given_trains += job->trains;
    span.until = job->until;
    span.cars = load.cars;
    span.trains = passages->instance != NULL
                      ? hy_load_trains_needed (load, passages->instance->traffic->max_load)
                      : given_trains;
    span.needed =
        time_needed (passages->scenario, span.bottleneck, span.cars, MAX (span.trains, 1));
    if (hy_overload_excess (&span) > hy_overload_excess (worst))
      *worst = span;
  }
}

gboolean
hy_throughput_find_overload (const HyPassages *passages, HyOverload *worst)
{
  *worst = (HyOverload){ 0 };
  for (HyBottleneck bottleneck = 0; bottleneck < HY_N_BOTTLENECKS; bottleneck++) {
    g_autoptr (GArray) jobs = list_jobs (passages, bottleneck);
    g_autoptr (GArray) starts = g_array_copy (jobs);
    guint stride = 1 + (guint64) jobs->len * jobs->len / MOST_STEPS;
    HySeconds tried = -HY_UNLIMITED;

    g_array_sort (jobs, compare_ends);
    g_array_sort (starts, compare_starts);
    for (guint k = 0; k < starts->len; k += stride) {
      HySeconds from = g_array_index (starts, Job, k).from;

      if (from > tried)
        try_spans_from (passages, jobs, (HyOverload){ bottleneck, from }, worst);
      tried = from;
    }
  }
  return hy_overload_excess (worst) > 0;
}

/* The earliest end of phases for cars that come at these rising times. Cars are alike, so each
 * phase takes the next ones. */
static HySeconds
end_phases (const HySeconds *times, int n, const HySeconds *phase_times)
{
  g_autofree HySeconds *ends = g_new0 (HySeconds, n + 1);

  ends[0] = -HY_UNLIMITED;
  for (int done = 1; done <= n; done++) {
    ends[done] = HY_UNLIMITED;
    for (int before = 0; before < done; before++)
      ends[done] =
          MIN (ends[done], MAX (ends[before], times[done - 1]) + phase_times[done - before]);
  }
  return ends[n];
}

/* For some of the jobs' ends, takes the cars that are due by then as if none were due sooner. */
static void
try_staggered_starts (GArray *jobs, int cars, const HySeconds *phase_times, HyOverload *worst)
{
  g_autoptr (GArray) ends = g_array_copy (jobs);
  g_autofree HySeconds *times = g_new0 (HySeconds, cars);
  int stride = 1 + (int) ((double) jobs->len * cars * cars / MOST_PHASE_STEPS);

  g_array_sort (jobs, compare_starts);
  g_array_sort (ends, compare_ends);
  for (int last = (int) ends->len - 1; last >= 0; last -= stride) {
    HyOverload span = { HY_BOTTLENECK_HUMP, .until = g_array_index (ends, Job, last).until };

    for (const Job *job = (Job *) jobs->data; job < (Job *) jobs->data + jobs->len; job++)
      for (int car = 0; car < job->load.cars && job->until <= span.until; car++)
        times[span.cars++] = job->from;
    span.from = times[0];
    span.needed = end_phases (times, span.cars, phase_times) - span.from;
    if (hy_overload_excess (&span) > hy_overload_excess (worst))
      *worst = span;
  }
}

gboolean
hy_throughput_find_slow_phases (const HyPassages *passages, HyOverload *worst)
{
  g_autoptr (GArray) jobs = list_jobs (passages, HY_BOTTLENECK_HUMP);
  g_autofree HySeconds *phase_times = NULL;
  HyOverload backwards = { 0 };
  int cars = 0;

  for (guint k = 0; k < jobs->len; k++)
    cars += g_array_index (jobs, Job, k).load.cars;
  if (hy_scenario_sorts (passages->scenario) || cars == 0 ||
      (double) cars * cars > MOST_PHASE_STEPS)
    return hy_overload_excess (worst) > 0;
  phase_times = g_new0 (HySeconds, cars + 1);
  for (int k = 1; k <= cars; k++)
    phase_times[k] = hy_yard_rules_phase_time (&passages->scenario->yard_rules, k);
  try_staggered_starts (jobs, cars, phase_times, worst);
  /* Staggered due times are the same with the clock running backwards. */
  for (Job *job = (Job *) jobs->data; job < (Job *) jobs->data + jobs->len; job++)
    *job = (Job){ -job->until, -job->from, job->load };
  try_staggered_starts (jobs, cars, phase_times, &backwards);
  if (hy_overload_excess (&backwards) > hy_overload_excess (worst))
    *worst = (HyOverload){ HY_BOTTLENECK_HUMP, -backwards.until, -backwards.from, backwards.cars,
                           .needed = backwards.needed };
  return hy_overload_excess (worst) > 0;
}
