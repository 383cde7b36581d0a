#include "solve/night/search/archive.h"

void
hy_archive_init (HyArchive *archive, gboolean by_peak)
{
  archive->by_peak = by_peak;
  archive->plans = g_ptr_array_new_with_free_func ((GDestroyNotify) hy_snapshot_unref);
}

void
hy_archive_clear (HyArchive *archive)
{
  g_clear_pointer (&archive->plans, g_ptr_array_unref);
}

static const HyScore *
score_at (const HyArchive *archive, guint index)
{
  return &((const HySnapshot *) archive->plans->pdata[index])->score;
}

static gboolean
is_as_good (const HyArchive *archive, const HyScore *score, const HyScore *other)
{
  int rival = archive->by_peak ? score->peak - other->peak : score->changes - other->changes;

  if (score->penalty != other->penalty)
    return score->penalty < other->penalty;
  if (score->cost == other->cost && rival == 0)
    return score->slack >= other->slack;
  return score->cost <= other->cost && rival <= 0;
}

/* The last plan that costs no more than `cost`, or else the first. */
static guint
last_within (const HyArchive *archive, HyMetres cost)
{
  guint low = 0, high = archive->plans->len;

  while (low + 1 < high) {
    guint middle = (low + high) / 2;

    if (score_at (archive, middle)->cost <= cost)
      low = middle;
    else
      high = middle;
  }
  return low;
}

gboolean
hy_archive_wants (const HyArchive *archive, const HyScore *score)
{
  return archive->plans->len == 0 ||
         !is_as_good (archive, score_at (archive, last_within (archive, score->cost)), score);
}

gboolean
hy_archive_offer (HyArchive *archive, HySnapshot *snapshot)
{
  guint place = 0;

  if (!hy_archive_wants (archive, &snapshot->score))
    return FALSE;
  for (guint k = archive->plans->len; k-- > 0;)
    if (is_as_good (archive, &snapshot->score, score_at (archive, k)))
      g_ptr_array_remove_index (archive->plans, k);
  while (place < archive->plans->len && score_at (archive, place)->cost < snapshot->score.cost)
    place++;
  g_ptr_array_insert (archive->plans, (int) place, hy_snapshot_ref (snapshot));
  return TRUE;
}

gboolean
hy_archive_merge (HyArchive *archive, const HyArchive *other)
{
  gboolean gained = FALSE;

  for (guint k = 0; k < other->plans->len; k++)
    gained |= hy_archive_offer (archive, other->plans->pdata[k]);
  return gained;
}

HyMetres
hy_archive_budget (const HyArchive *archive, double percent)
{
  HyMetres cheapest = score_at (archive, 0)->cost;

  return cheapest + (HyMetres) MIN ((double) cheapest * percent / 100, (double) HY_UNLIMITED);
}

HySnapshot *
hy_archive_best (const HyArchive *archive, double percent)
{
  if (archive->plans->len == 0)
    return NULL;
  return archive->plans->pdata[last_within (archive, hy_archive_budget (archive, percent))];
}
