#include "solve/routing/price/cuts/shortlist.h"

static int
compare_scores (gconstpointer a, gconstpointer b)
{
  const HyCutCandidate *first = a, *second = b;

  return (first->score < second->score) - (first->score > second->score);
}

static gboolean
is_among (const HyCutCandidate *candidate, const HyCutCandidate *others, int n_others)
{
  for (int k = 0; k < n_others; k++) {
    if (hy_bits_equal (&others[k].members, &candidate->members))
      return TRUE;
  }
  return FALSE;
}

void
hy_shortlist_choose (GArray *shortlist, int max_cuts, int max_overlap)
{
  HyCutCandidate *candidates = (HyCutCandidate *) shortlist->data;
  int overlaps[HY_BITS_SIZE] = { 0 }, n_chosen = 0;

  g_array_sort (shortlist, compare_scores);
  for (guint c = 0; c < shortlist->len && n_chosen < max_cuts; c++) {
    int members[HY_BITS_SIZE];
    int n_members = hy_bits_list (&candidates[c].members, members);
    int least = G_MAXINT, most = 0;

    for (int k = 0; k < n_members; k++) {
      least = MIN (least, overlaps[members[k]]);
      most = MAX (most, overlaps[members[k]]);
    }
    if (least >= max_overlap || most >= 2 * max_overlap ||
        is_among (&candidates[c], candidates, n_chosen))
      continue;
    for (int k = 0; k < n_members; k++)
      overlaps[members[k]]++;
    candidates[n_chosen++] = candidates[c];
  }
  g_array_set_size (shortlist, n_chosen);
}
