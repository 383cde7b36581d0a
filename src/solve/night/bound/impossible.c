#include "solve/night/bound/impossible.h"

#include <glib/gi18n-lib.h>

#include "solve/night/bound/throughput.h"
#include "solve/night/shunting/exact.h"

static char *
format_time (const HyPassages *passages, HySeconds time)
{
  time = hy_shown_seconds (time);
  return hy_day_of (time - passages->scenario->night_starts) != 0 ? hy_format_clock_and_day (time)
                                                                  : hy_format_clock (time);
}

static int
point_of (const HyPassages *passages, int end)
{
  return passages->instance != NULL ? passages->instance->point_of[MAX (end, HY_HUB_NODE)]
                                    : HY_NONE;
}

static const char *
label_of (const HyPassages *passages, int end)
{
  return passages->instance != NULL
             ? hy_network_label (passages->scenario->network, point_of (passages, end))
             : passages->scenario->yard->trains[end].id;
}

static char *
describe_delay (const HyPassages *passages, const HyPassage *passage)
{
  const char *from = label_of (passages, passage->ends[HY_INBOUND]);
  const char *to = label_of (passages, passage->ends[HY_OUTBOUND]);
  g_autofree char *arrival = format_time (passages, passage->arrives);
  g_autofree char *end = format_time (passages, passage->due + hy_passage_delay (passage));
  g_autofree char *due = format_time (passages, passage->due);
  g_autofree char *delay = hy_format_duration (hy_passage_delay (passage));

  return g_strdup_printf (
      passages->instance != NULL
          ? _ ("No plan can be on time at %s. Its cars from %s cannot be at the hub before %s, nor be delivered before %s, but the due time is %s. Make that later by at least %s, or have the cars ready earlier.")
          : _ ("No plan lets %s leave on time. Its cars from %s cannot be in the yard before %s, nor leave before %s, but its latest time is %s. Make that later by at least %s, or let the cars arrive earlier."),
      to, from, arrival, end, due, delay);
}

/* Of the cars that are late on the quickest trains, the latest. */
static gboolean
prove_by_delay (const HyPassages *passages, HyClaim *claim)
{
  const HyPassage *worst = NULL;

  for (int k = 0; k < passages->n; k++)
    if (hy_passage_delay (&passages->of[k]) > (worst != NULL ? hy_passage_delay (worst) : 0))
      worst = &passages->of[k];
  if (worst != NULL)
    hy_claim_fail (claim, HY_STATUS_INFEASIBLE, point_of (passages, worst->ends[HY_OUTBOUND]),
                   describe_delay (passages, worst));
  return worst != NULL;
}

static char *
describe_overload (const HyPassages *passages, const HyOverload *overload)
{
  g_autofree char *from = format_time (passages, overload->from);
  g_autofree char *until = format_time (passages, overload->until);
  g_autofree char *needed = hy_format_duration (overload->needed);
  g_autofree char *excess = hy_format_duration (hy_overload_excess (overload));

  switch (overload->bottleneck) {
  case HY_BOTTLENECK_ARRIVALS:
    return g_strdup_printf (
        _ ("The headway is too long for any plan to be on time. At least %d trains must arrive between %s and %s, which takes %s. Shorten the headway, or make the due times later by at least %s."),
        overload->trains, from, until, needed, excess);
  case HY_BOTTLENECK_DEPARTURES:
    return g_strdup_printf (
        _ ("The headway is too long for any plan to be on time. At least %d trains must leave between %s and %s, which takes %s. Shorten the headway, or make the due times later by at least %s."),
        overload->trains, from, until, needed, excess);
  case HY_BOTTLENECK_ARRIVAL_TRACKS:
    return g_strdup_printf (
        _ ("There are too few arrival tracks for any plan to be on time. At least %d trains need one between %s and %s, which takes %s. Add arrival tracks, or make the due times later by at least %s."),
        overload->trains, from, until, needed, excess);
  case HY_BOTTLENECK_DEPARTURE_TRACKS:
    return g_strdup_printf (
        _ ("There are too few departure tracks for any plan to be on time. At least %d trains need one between %s and %s, which takes %s. Add departure tracks, or make the due times later by at least %s."),
        overload->trains, from, until, needed, excess);
  default:
    return g_strdup_printf (
        _ ("The hump’s throughput is too low for any plan to be on time. %d cars must pass it between %s and %s, which takes %s. Shunt faster, or make the due times later by at least %s."),
        overload->cars, from, until, needed, excess);
  }
}

static gboolean
prove_by_throughput (const HyPassages *passages, HyClaim *claim)
{
  HyOverload overload;

  hy_throughput_find_overload (passages, &overload);
  if (!hy_throughput_find_slow_phases (passages, &overload))
    return FALSE;
  hy_claim_fail (claim, HY_STATUS_INFEASIBLE, passages->scenario->hub,
                 describe_overload (passages, &overload));
  return TRUE;
}

/* Cars that change trains, and that one train carries in any plan. */
typedef struct {
  int cars;
  int end; /* that they are of; HY_NONE if they are a share of a fixed fleet */
} Trainful;

static Trainful
find_largest_trainful (const HyPassages *passages)
{
  Trainful largest = { 0, HY_NONE };

  for (int d = 0; d < HY_N_DIRECTIONS; d++) {
    int fleet = passages->instance != NULL ? passages->scenario->train_rules.fleet[d] : 0, all = 0;

    for (int end = 0; end < passages->n_ends; end++) {
      HyPassageEnd cars = passages->ends[d][end];

      all += cars.crossing;
      if (cars.crossing > (gint64) largest.cars * cars.most_trains)
        largest = (Trainful){ (cars.crossing - 1) / cars.most_trains + 1, end };
    }
    if (fleet > 0 && all > 0 && (all - 1) / fleet + 1 >= largest.cars)
      largest = (Trainful){ (all - 1) / fleet + 1, HY_NONE };
  }
  return largest;
}

/* Cars that leave in the second of their arrival do not count against the capacity. */
static gboolean
all_cars_stay (const HyPassages *passages)
{
  for (int k = 0; k < passages->n; k++)
    if (hy_passage_crosses (&passages->of[k]) &&
        passages->of[k].before + passages->of[k].after == 0)
      return FALSE;
  return TRUE;
}

static gint64
count_room_on_tracks (const HyPassages *passages)
{
  const HySortingRules *rules = &passages->scenario->yard_rules.sorting;
  gint64 shortest = HY_UNLIMITED, on_each = rules->track_cars, room = 0;

  for (int k = 0; k < passages->n; k++)
    shortest = MIN (shortest, passages->of[k].load.millimetres / passages->of[k].load.cars);
  on_each = MIN (on_each, hy_sorting_rules_track_length (rules) / MAX (shortest, 1));
  for (int track = 1; track <= rules->tracks; track++)
    room += hy_sorting_rules_is_open (rules, track) ? on_each : 0;
  return hy_scenario_sorts (passages->scenario) ? room : HY_UNLIMITED;
}

static char *
describe_trainful (const HyPassages *passages, Trainful trainful)
{
  if (trainful.end == HY_NONE)
    return g_strdup_printf (
        _ ("With the fixed fleet, some train has %d cars in the yard at once. A larger fleet would have fewer."),
        trainful.cars);
  return g_strdup_printf (
      passages->instance != NULL
          ? _ ("A train that serves %s has %d cars in the yard at once. With split loads it could have fewer.")
          : _ ("Train %s has %d cars in the yard at once."),
      label_of (passages, trainful.end), trainful.cars);
}

static gboolean
prove_by_room (const HyPassages *passages, HyClaim *claim)
{
  Trainful largest = find_largest_trainful (passages);
  int capacity = passages->scenario->yard_rules.capacity;
  gint64 on_tracks = count_room_on_tracks (passages);
  g_autofree char *cause = describe_trainful (passages, largest);
  char *reason;

  if (largest.cars > capacity && all_cars_stay (passages))
    /* Translators: %s is a sentence on the train that does not fit. */
    reason = g_strdup_printf (
        _ ("No plan fits the yard. %s Raise the yard’s capacity from %d to at least %d."), cause,
        capacity, largest.cars);
  else if (largest.cars > on_tracks)
    /* Translators: %s is a sentence on the train that does not fit. */
    reason = g_strdup_printf (
        _ ("No plan fits the classification tracks. %s The open tracks hold %d in all. Add tracks, or lengthen them."),
        cause, (int) on_tracks);
  else
    return FALSE;
  hy_claim_fail (claim, HY_STATUS_INFEASIBLE, point_of (passages, largest.end), reason);
  return TRUE;
}

gboolean
hy_prove_impossible (const HyPassages *passages, HyClaim *claim)
{
  return prove_by_delay (passages, claim) || prove_by_throughput (passages, claim) ||
         prove_by_room (passages, claim);
}

/* A timetable's order of trains is a sequence, whose cut-width is the peak. */
static gboolean
prove_by_cut_width (const HyPassages *passages, int width, HyClaim *claim)
{
  int capacity = passages->scenario->yard_rules.capacity;

  if (width <= capacity || !all_cars_stay (passages))
    return FALSE;
  hy_claim_fail (
      claim, HY_STATUS_INFEASIBLE, HY_NONE,
      g_strdup_printf (
          _ ("No plan fits the yard. In any order of the trains, it holds %d cars at some time. Raise the yard’s capacity from %d to at least %d."),
          width, capacity, width));
  return TRUE;
}

static gboolean
prove_by_all_phases (const HyResult *result, const HySolveContext *context, HyClaim *claim)
{
  g_autoptr (HyHump) hump = hy_hump_new_for_yard (result->plan, result->yard);
  g_auto (HyHumpOrder) order = { 0 };

  hy_hump_order_init (&order, result->yard->n_outbound);
  hy_hump_order_read (&order, result->yard->n_inbound, result->plan->phases);
  if (hump->spacing != NULL || order.n_turns > HY_MOST_EXACT_TURNS ||
      hy_exact_phases_solve (hump, &order, context) != HY_STATUS_INFEASIBLE)
    return FALSE;
  hy_claim_fail (
      claim, HY_STATUS_INFEASIBLE, HY_NONE,
      g_strdup (_ (
          "Every way to compose the trains in phases was tried, and each is late or overfills the yard.")));
  return TRUE;
}

gboolean
hy_prove_yard_impossible (const HyResult *result, const HySolveContext *context, HyClaim *claim)
{
  g_autoptr (HyPassages) passages = hy_passages_new_for_yard (result->scenario, result->yard);

  return hy_prove_impossible (passages, claim) ||
         prove_by_cut_width (passages, (int) result->claims.sequence.bound, claim) ||
         (hy_result_is_timed (result) && result->sorting == NULL && all_cars_stay (passages) &&
          prove_by_all_phases (result, context, claim));
}
