/* The best plans found. Less penalty always wins; then every plan that no other beats in both cost
 * and changes, or, `by_peak`, in both cost and peak; then the more slack. Not thread-safe. */
#pragma once

#include "solve/night/search/snapshot.h"

typedef struct {
  gboolean by_peak;
  GPtrArray *plans; /* HySnapshot, by rising cost and so by falling changes or peak */
} HyArchive;

void hy_archive_init (HyArchive *archive, gboolean by_peak);
void hy_archive_clear (HyArchive *archive);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (HyArchive, hy_archive_clear)

gboolean hy_archive_wants (const HyArchive *archive, const HyScore *score);
/* Says whether it kept a reference. */
gboolean hy_archive_offer (HyArchive *archive, HySnapshot *snapshot);
/* Offers all of `other`, and says whether any was kept. */
gboolean hy_archive_merge (HyArchive *archive, const HyArchive *other);

/* What a plan may cost with `percent` above the cheapest. The archive must not be empty. */
HyMetres hy_archive_budget (const HyArchive *archive, double percent);
/* The plan of the lowest peak within that budget, borrowed; NULL if the archive is empty. */
HySnapshot *hy_archive_best (const HyArchive *archive, double percent);
