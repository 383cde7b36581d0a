#include "io/export/json-sections.h"

static void
add_ids (HyJson *json, const char *member, const HyChanges *changes, HyFate fate)
{
  hy_json_begin_array (json, member);
  for (guint k = 0; k < changes->pairs->len; k++)
    if (hy_changes_pair (changes, k)->fate == fate)
      hy_json_text (json, NULL, hy_changes_train (changes, k)->id);
  hy_json_end (json);
}

void
hy_json_add_changes (HyJson *json, const HyChanges *changes)
{
  hy_json_begin_object (json, "changes");
  hy_json_whole (json, "trains", hy_changes_count (changes));
  for (HyDirection d = 0; d < HY_N_DIRECTIONS; d++)
    hy_json_whole (json, hy_direction_keyword (d), changes->changed[d]);
  hy_json_whole (json, "moved_times", changes->moved);
  add_ids (json, "new", changes, HY_FATE_NEW);
  add_ids (json, "gone", changes, HY_FATE_GONE);
  add_ids (json, "other_stops", changes, HY_FATE_OTHER_STOPS);
  add_ids (json, "moved", changes, HY_FATE_MOVED);
  if (changes->bound != HY_NONE) {
    hy_json_text (json, "status",
                  hy_status_keyword (hy_changes_count (changes) == changes->bound
                                         ? HY_STATUS_OPTIMAL
                                         : HY_STATUS_FEASIBLE));
    hy_json_whole (json, "bound", changes->bound);
  }
  if (changes->least_saving != HY_NONE) {
    hy_json_km (json, "afresh_saves", changes->least_saving);
    hy_json_km (json, "afresh_saves_at_most", changes->most_saving);
  }
  hy_json_end (json);
}
