#include "solve/night/shunting/arrivals.h"

#include "solve/night/shunting/spacing.h"

/* Enough for the timetable to show which of two trains is the first. */
#define QUEUE_GAP 1

typedef struct {
  const HyHump *hump;
  GArray *phases;
  int *entry; /* by inbound train: the first phase whose end it comes before */
  int *queue; /* the inbound trains, by rising `entry` */
} Timing;

void
hy_arrivals_impose_queue (HyHump *hump, const int *queue)
{
  HyHumpTrain *trains = hump->trains[HY_INBOUND];
  int n = hump->n_trains[HY_INBOUND];
  HySeconds gap = MAX (QUEUE_GAP, hump->spacing != NULL ? hy_spacing_headway (hump->spacing) : 0);

  for (int k = 1; k < n; k++)
    trains[queue[k]].earliest =
        MAX (trains[queue[k]].earliest, trains[queue[k - 1]].earliest + gap);
  /* Whatever waits for a train also waits for those ahead of it. */
  for (int k = n - 1; k > 0; k--) {
    if (hy_words_have (hump->hurried, queue[k])) {
      trains[queue[k - 1]].latest =
          MIN (trains[queue[k - 1]].latest, hy_hump_train_deadline (&trains[queue[k]]) - gap);
      hy_words_put (hump->hurried, queue[k - 1], TRUE);
    }
    for (int o = 0; o < hump->n_trains[HY_OUTBOUND]; o++)
      if (hy_words_have (hy_hump_feeders (hump, o), queue[k]))
        hy_words_put (hy_hump_feeders (hump, o), queue[k - 1], TRUE);
  }
}

static HyPhase *
phase_at (const Timing *timing, int index)
{
  return &g_array_index (timing->phases, HyPhase, index);
}

static int
outbound_of (const Timing *timing, const HyPhase *phase, guint k)
{
  return g_array_index (phase->trains, int, k) - timing->hump->n_trains[HY_INBOUND];
}

static GArray *
list_phases (const HyHump *hump, const HyHumpOrder *order)
{
  GArray *phases = hy_phases_new ();
  HyPhase *phase = NULL;

  for (int k = 0; k < order->n_turns; k++) {
    int number = hump->n_trains[HY_INBOUND] + order->turns[k].train;

    if (phase == NULL || order->turns[k - 1].ends_phase)
      phase = hy_phases_add (phases, 0, 0);
    g_array_append_val (phase->trains, number);
  }
  return phases;
}

/* Starts the phase as soon as the hump is free and the `arrivals` have brought its cars. */
static void
time_phase (const Timing *timing, int index, const HySeconds *arrivals)
{
  const HyHump *hump = timing->hump;
  HyPhase *phase = phase_at (timing, index);
  int cars = 0;

  phase->start = index > 0 ? phase[-1].end : 0;
  for (guint k = 0; k < phase->trains->len; k++) {
    int outbound = outbound_of (timing, phase, k);
    const guint64 *feeders = hy_hump_feeders (hump, outbound);

    cars += hump->trains[HY_OUTBOUND][outbound].cars;
    phase->start = MAX (phase->start, hump->trains[HY_OUTBOUND][outbound].earliest);
    for (int w = 0; w < hump->n_words; w++)
      for (guint64 rest = feeders[w]; rest != 0; rest &= rest - 1)
        phase->start = MAX (phase->start, arrivals[hy_word_lowest (w, rest)]);
  }
  phase->end = phase->start + hump->phase_time[cars];
}

/* The first phase that needs the train, or that ends after its deadline. */
static int
last_entry (const Timing *timing, int inbound)
{
  const HyHump *hump = timing->hump;
  int index = 0;

  for (; index < (int) timing->phases->len; index++) {
    const HyPhase *phase = phase_at (timing, index);

    if (hy_hump_train_deadline (&hump->trains[HY_INBOUND][inbound]) < phase->end)
      return index;
    for (guint k = 0; k < phase->trains->len; k++)
      if (hy_words_have (hy_hump_feeders (hump, outbound_of (timing, phase, k)), inbound))
        return index;
  }
  return index;
}

static int
compare_entries (gconstpointer a, gconstpointer b, gpointer entry)
{
  return ((int *) entry)[*(const int *) a] - ((int *) entry)[*(const int *) b];
}

/* The cars in the yard just before each phase ends. */
static int *
count_occupancy (const Timing *timing)
{
  const HyHump *hump = timing->hump;
  int *occupancy = g_new0 (int, timing->phases->len + 1);

  for (int i = 0; i < hump->n_trains[HY_INBOUND]; i++)
    occupancy[timing->entry[i]] += hump->trains[HY_INBOUND][i].yard_cars;
  for (int p = 0; p < (int) timing->phases->len; p++) {
    const HyPhase *phase = phase_at (timing, p);

    occupancy[p + 1] += occupancy[p];
    for (guint k = 0; k < phase->trains->len; k++)
      occupancy[p + 1] -= hump->trains[HY_OUTBOUND][outbound_of (timing, phase, k)].yard_cars;
  }
  return occupancy;
}

/* Lets each train in as many phases sooner as there is room, those needed first before the rest. */
static void
advance_entries (Timing *timing, int limit, gboolean keep_queue)
{
  g_autofree int *occupancy = count_occupancy (timing);

  for (int k = 0; k < timing->hump->n_trains[HY_INBOUND]; k++) {
    const HyHumpTrain *train = &timing->hump->trains[HY_INBOUND][timing->queue[k]];
    int *entry = &timing->entry[timing->queue[k]];
    int soonest = keep_queue && k > 0 ? timing->entry[timing->queue[k - 1]] : 0;

    while (*entry > soonest && phase_at (timing, *entry - 1)->end > train->earliest &&
           occupancy[*entry - 1] + train->yard_cars <= limit)
      occupancy[--*entry] += train->yard_cars;
  }
}

GArray *
hy_arrivals_time (HyHump *hump, const HyHumpOrder *order, int limit, const int *queue,
                  HySeconds *times)
{
  int n = hump->n_trains[HY_INBOUND];
  g_autofree int *entry = g_new0 (int, n + 1);
  g_autofree int *by_entry = g_new0 (int, n + 1);
  Timing timing = { hump, list_phases (hump, order), entry, by_entry };
  int n_phases = (int) timing.phases->len;

  for (int i = 0; i < n; i++) {
    times[i] = hump->trains[HY_INBOUND][i].earliest;
    by_entry[i] = queue != NULL ? queue[i] : i;
  }
  if (hump->spacing != NULL) {
    hump->limit = limit;
    hy_spacing_evaluate (hump, order, times);
  }
  for (int p = 0; p < n_phases; p++)
    time_phase (&timing, p, times);
  if (hump->spacing != NULL)
    return timing.phases;
  for (int i = 0; i < n; i++)
    entry[i] = last_entry (&timing, i);
  g_qsort_with_data (by_entry, n, sizeof (int), compare_entries, entry);
  advance_entries (&timing, limit, queue != NULL);
  g_qsort_with_data (by_entry, n, sizeof (int), compare_entries, entry);

  /* The phases are timed again because a queue's gaps may move them by some seconds. */
  for (int p = 0, k = 0; p <= n_phases; p++) {
    for (; k < n && entry[by_entry[k]] == p; k++) {
      HySeconds *arrival = &times[by_entry[k]];

      if (p > 0)
        *arrival = MAX (*arrival, phase_at (&timing, p - 1)->end);
      if (queue != NULL && k > 0)
        *arrival = MAX (*arrival, times[by_entry[k - 1]] + QUEUE_GAP);
    }
    if (p < n_phases)
      time_phase (&timing, p, times);
  }
  for (int p = 0; p < n_phases; p++)
    for (guint k = 0; k < phase_at (&timing, p)->trains->len; k++)
      times[g_array_index (phase_at (&timing, p)->trains, int, k)] = phase_at (&timing, p)->end;
  return timing.phases;
}
