#include "app/session/suggestions.h"

#include <string.h>

#include "io/base/spelling.h"
#include "io/table/matcher.h"

typedef enum {
  IS_MEANT, /* typing it in full would give this one */
  IS_NAMED,
  STARTS_SO,
  HAS_THE_WORDS,
  NO_MATCH,
} Rank;

typedef struct {
  int point;
  Rank rank;
  char *sort_key;
} Match;

static void
clear_match (gpointer match)
{
  g_free (((Match *) match)->sort_key);
}

static int
compare_matches (gconstpointer first, gconstpointer second)
{
  const Match *a = first, *b = second;

  return a->rank != b->rank ? (int) a->rank - (int) b->rank : strcmp (a->sort_key, b->sort_key);
}

static Rank
rank_point (const HyNetwork *network, int point, const char *typed, const char *folded)
{
  g_autofree char *label = hy_fold (hy_network_label (network, point));

  if (g_ascii_strcasecmp (typed, hy_network_point (network, point)->id) == 0 ||
      g_ascii_strcasecmp (typed, hy_network_name (network, point)) == 0)
    return IS_NAMED;
  if (*typed == '\0' || (*folded != '\0' && g_str_has_prefix (label, folded)))
    return STARTS_SO;
  return *folded != '\0' && g_str_match_string (typed, hy_network_label (network, point), TRUE)
             ? HAS_THE_WORDS
             : NO_MATCH;
}

GArray *
hy_suggest_stations (const HyNetwork *network, const char *typed, gboolean junctions_too,
                     gboolean *is_guess)
{
  g_autoptr (HyMatcher) matcher = hy_matcher_new (network);
  g_autoptr (GArray) matches = g_array_new (FALSE, FALSE, sizeof (Match));
  g_autofree char *folded = hy_fold (typed);
  g_auto (HyNearest) nearest = hy_nearest_start (typed, FALSE);
  GArray *points = g_array_new (FALSE, FALSE, sizeof (int));
  int meant = hy_matcher_find (matcher, typed, NULL), guess = HY_NONE;

  g_array_set_clear_func (matches, clear_match);
  for (int p = 0; p < hy_network_n_points (network); p++) {
    Match match = { p };

    if (!hy_network_point (network, p)->is_station && !junctions_too)
      continue;
    match.rank = p == meant ? IS_MEANT : rank_point (network, p, typed, folded);
    if (match.rank != NO_MATCH) {
      match.sort_key = g_utf8_collate_key_for_filename (hy_network_label (network, p), -1);
      g_array_append_val (matches, match);
    } else if (matches->len == 0 && hy_nearest_offer (&nearest, hy_network_name (network, p))) {
      guess = p;
    }
  }
  g_array_sort (matches, compare_matches);
  for (guint k = 0; k < matches->len; k++)
    g_array_append_val (points, g_array_index (matches, Match, k).point);
  *is_guess = points->len == 0 && guess != HY_NONE;
  if (*is_guess)
    g_array_append_val (points, guess);
  return points;
}
