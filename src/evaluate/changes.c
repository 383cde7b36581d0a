#include "evaluate/changes.h"

/* Why two trains may be the same one, from the weakest reason. */
typedef enum {
  BY_ID,
  BY_STATIONS,
  BY_STOPS,
  BY_PIN,
} Reason;

typedef struct {
  HyTrainPair pair;
  Reason reason;
  int unshared;
  gboolean has_same_id;
  int other_cars;
} Candidate;

typedef struct {
  HyChanges *changes;
  int *point_of;      /* by the earlier network's points */
  GArray *candidates; /* Candidate */
} Matching;

int *
hy_changes_map_points (const HyNetwork *earlier, const HyNetwork *later)
{
  int *point_of = g_new0 (int, hy_network_n_points (earlier) + 1);

  for (int p = 0; p < hy_network_n_points (earlier); p++)
    point_of[p] = earlier == later ? p : hy_network_find (later, hy_network_point (earlier, p)->id);
  return point_of;
}

static HyFate
find_fate (const Matching *matching, const HyTrain *earlier, const HyTrain *later)
{
  gboolean is_timed =
      hy_plan_is_timed (matching->changes->earlier) && hy_plan_is_timed (matching->changes->later);
  HyFate fate = HY_FATE_KEPT;

  if (earlier->calls->len != later->calls->len)
    return HY_FATE_OTHER_STOPS;
  for (guint k = 0; k < later->calls->len; k++) {
    const HyCall *was = hy_train_call (earlier, k), *is = hy_train_call (later, k);

    if ((was->station != HY_NONE ? matching->point_of[was->station] : HY_NONE) != is->station)
      return HY_FATE_OTHER_STOPS;
    if (is_timed && (was->arrive != is->arrive || was->depart != is->depart))
      fate = HY_FATE_MOVED;
  }
  return fate;
}

static int
count_cars (const HyTrain *train)
{
  int cars = 0;

  for (int k = 0; k < hy_train_n_stops (train); k++)
    cars += hy_train_stop (train, k)->cars;
  return cars;
}

static void
consider (Matching *matching, HyTrainPair pair)
{
  const HyTrain *earlier = hy_plan_train (matching->changes->earlier, pair.earlier);
  const HyTrain *later = hy_plan_train (matching->changes->later, pair.later);
  Candidate candidate = { pair, .has_same_id = g_strcmp0 (earlier->id, later->id) == 0 };

  if (pair.shared == 0 && !candidate.has_same_id)
    return;
  candidate.pair.fate = find_fate (matching, earlier, later);
  candidate.unshared = hy_train_n_stops (earlier) + hy_train_n_stops (later) - 2 * pair.shared;
  candidate.other_cars = ABS (count_cars (earlier) - count_cars (later));
  if (candidate.has_same_id && earlier->pinned && later->pinned && pair.shared > 0)
    candidate.reason = BY_PIN;
  else if (candidate.pair.fate != HY_FATE_OTHER_STOPS)
    candidate.reason = BY_STOPS;
  else
    candidate.reason = pair.shared > 0 ? BY_STATIONS : BY_ID;
  g_array_append_val (matching->candidates, candidate);
}

static void
list_candidates (Matching *matching, HyDirection direction)
{
  const HyPlan *earlier = matching->changes->earlier, *later = matching->changes->later;
  g_autofree int *served_by = g_new0 (int, hy_network_n_points (later->scenario->network) + 1);

  HY_FOR_EACH_TRAIN (t, later, direction) {
    for (int k = 0; k < hy_train_n_stops (hy_plan_train (later, t)); k++)
      served_by[hy_train_stop (hy_plan_train (later, t), k)->station] = t + 1;
    HY_FOR_EACH_TRAIN (e, earlier, direction) {
      const HyTrain *train = hy_plan_train (earlier, e);
      HyTrainPair pair = { e, t };

      for (int k = 0; k < hy_train_n_stops (train); k++) {
        int point = matching->point_of[hy_train_stop (train, k)->station];

        pair.shared += point != HY_NONE && served_by[point] == t + 1;
      }
      consider (matching, pair);
    }
  }
}

static int
compare_candidates (gconstpointer a, gconstpointer b)
{
  const Candidate *first = a, *second = b;
  const int differences[] = {
    (int) second->reason - (int) first->reason, second->pair.shared - first->pair.shared,
    first->unshared - second->unshared,         second->has_same_id - first->has_same_id,
    first->other_cars - second->other_cars,
  };

  for (gsize k = 0; k < G_N_ELEMENTS (differences); k++)
    if (differences[k] != 0)
      return differences[k];
  return 0;
}

static gboolean
is_compared (const HyPlan *later, HyDirection direction)
{
  return later->routed[direction] || later->scenario->yard != NULL;
}

static void
pair_trains (const Matching *matching)
{
  HyChanges *changes = matching->changes;
  g_autofree gboolean *is_paired = g_new0 (gboolean, hy_plan_n_trains (changes->earlier) + 1);

  for (int t = 0; t < hy_plan_n_trains (changes->later); t++)
    g_array_append_vals (changes->pairs, &((HyTrainPair){ HY_NONE, t, HY_FATE_NEW }), 1);
  g_array_sort (matching->candidates, compare_candidates);
  for (guint k = 0; k < matching->candidates->len; k++) {
    HyTrainPair pair = g_array_index (matching->candidates, Candidate, k).pair;

    if (!is_paired[pair.earlier] && hy_changes_pair (changes, pair.later)->earlier == HY_NONE) {
      is_paired[pair.earlier] = TRUE;
      g_array_index (changes->pairs, HyTrainPair, pair.later) = pair;
    }
  }
  for (int e = 0; e < hy_plan_n_trains (changes->earlier); e++)
    if (!is_paired[e] &&
        is_compared (changes->later, hy_plan_train (changes->earlier, e)->direction))
      g_array_append_vals (changes->pairs, &((HyTrainPair){ e, HY_NONE, HY_FATE_GONE }), 1);
}

HyChanges *
hy_changes_new (const HyPlan *earlier, const HyPlan *later)
{
  HyChanges *changes = g_new (HyChanges, 1);
  g_autofree int *point_of =
      hy_changes_map_points (earlier->scenario->network, later->scenario->network);
  g_autoptr (GArray) candidates = g_array_new (FALSE, FALSE, sizeof (Candidate));
  Matching matching = { changes, point_of, candidates };

  *changes = (HyChanges){ hy_plan_ref ((HyPlan *) earlier),
                          hy_plan_ref ((HyPlan *) later),
                          g_array_new (FALSE, FALSE, sizeof (HyTrainPair)),
                          .bound = HY_NONE,
                          .least_saving = HY_NONE,
                          .most_saving = HY_NONE };
  for (HyDirection d = 0; d < HY_N_DIRECTIONS; d++)
    list_candidates (&matching, d);
  pair_trains (&matching);
  for (guint k = 0; k < changes->pairs->len; k++) {
    HyFate fate = hy_changes_pair (changes, k)->fate;

    changes->changed[hy_changes_train (changes, k)->direction] += fate >= HY_FATE_OTHER_STOPS;
    changes->moved += fate == HY_FATE_MOVED;
  }
  return changes;
}

void
hy_changes_free (HyChanges *changes)
{
  hy_plan_unref (changes->earlier);
  hy_plan_unref (changes->later);
  g_array_unref (changes->pairs);
  g_free (changes);
}
