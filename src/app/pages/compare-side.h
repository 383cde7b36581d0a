/* One half of the comparison: a choice of plan, and its map.
 *
 * Signal "changed": the user chose another plan. */
#pragma once

#include "app/widgets/view-area.h"

#define HY_TYPE_COMPARE_SIDE (hy_compare_side_get_type ())
G_DECLARE_FINAL_TYPE (HyCompareSide, hy_compare_side, HY, COMPARE_SIDE, GtkBox)

HyCompareSide *hy_compare_side_new (HySession *session, gboolean prefers_variant);
HyViewArea *hy_compare_side_map (HyCompareSide *self);
/* Lists the document's plans anew, keeping the choice if it is still there. */
void hy_compare_side_update (HyCompareSide *self);
/* NULL is the current plan. */
void hy_compare_side_choose (HyCompareSide *self, const char *variant);
/* NULL if the current plan is chosen and there is none. */
HyResult *hy_compare_side_plan (HyCompareSide *self);
/* A variant's own; for the current plan, the night as it is now. */
HyScenario *hy_compare_side_scenario (HyCompareSide *self);
/* Marks the routes that differ from `other`, which may be NULL. */
void hy_compare_side_draw (HyCompareSide *self, HyResult *other, const char *verdict);
