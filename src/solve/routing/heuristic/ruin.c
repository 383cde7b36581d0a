#include "solve/routing/heuristic/moves.h"

#define MEAN_REMOVED 10
#define LONGEST_STRING 10
/* A split string leaves some stops in its middle. */
#define SPLIT_CHANCE 0.5
#define LONGER_GAP_CHANCE 0.7
#define MOST_STRINGS 64

static void
take_out (HyDraftBench *bench, int route, int index, int n)
{
  hy_draft_remove (bench->draft, route, index, n, bench->out + bench->n_out);
  bench->n_out += n;
}

static void
remove_string (HyDraftBench *bench, HyDraftPlace place, int longest)
{
  HyRandom *random = &bench->random;
  int n_stops = bench->draft->routes[place.route].n_stops;
  int n_removed = 1 + hy_random_below (random, MIN (n_stops, longest));
  int gap = 0, span, lowest, first;

  if (n_removed > 1 && n_removed < n_stops && hy_random_chance (random, SPLIT_CHANCE)) {
    do
      gap++;
    while (n_removed + gap < n_stops && hy_random_chance (random, LONGER_GAP_CHANCE));
  }
  span = n_removed + gap;
  lowest = MAX (place.index - span + 1, 0);
  first = lowest + hy_random_below (random, MIN (place.index, n_stops - span) - lowest + 1);
  if (gap > 0) {
    int n_beyond = 1 + hy_random_below (random, n_removed - 1);

    take_out (bench, place.route, first + span - n_beyond, n_beyond);
    n_removed -= n_beyond;
  }
  take_out (bench, place.route, first, n_removed);
}

static gboolean
contains (const int *values, int n, int value)
{
  for (int k = 0; k < n; k++) {
    if (values[k] == value)
      return TRUE;
  }
  return FALSE;
}

void
hy_ruin (HyDraftBench *bench, int centre)
{
  const HyDraft *draft = bench->draft;
  const int *near = hy_neighbours_of (bench->neighbours, centre);
  int mean_stops = draft->scope.n_pickups / draft->totals.n_trains;
  int longest = MIN (mean_stops + 2, (int) LONGEST_STRING);
  double most_strings = 4.0 * MEAN_REMOVED / (1 + longest) - 1;
  int n_strings = 1 + (int) (hy_random_unit (&bench->random) * most_strings);
  int ruined[MOST_STRINGS], n_ruined = 0;

  for (int k = 0; k < bench->neighbours->length && n_ruined < n_strings; k++) {
    HyDraftPlace place = draft->places[near[k]];

    if (place.route != HY_NONE && !contains (ruined, n_ruined, place.route)) {
      ruined[n_ruined++] = place.route;
      remove_string (bench, place, longest);
    }
  }
}
