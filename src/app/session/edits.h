/* Changes to a session's scenario. Each is one step of the history, or is refused with a notice
 * that says why. None leaves a scenario that could not be saved and opened again. */
#pragma once

#include "app/session/session.h"
#include "app/session/typing.h"

/* Makes an edited copy the session's scenario, unless it has a new fault. */
gboolean hy_edit_commit (HySession *session, HyScenario *edited);

/* The selection as the index of a setting's record, or HY_NONE if it has no such setting. */
int hy_edit_selected_index (HySession *session, const HySetting *setting);
/* `index` is the point, track or shipment that the setting belongs to. */
gconstpointer hy_edit_record (HySession *session, const HySetting *setting, int index);
gboolean hy_edit_setting (HySession *session, const HySetting *setting, int index,
                          const char *text);
/* The same value for all of `indices`, which holds int; or, if one refuses it, for none. */
gboolean hy_edit_setting_of_many (HySession *session, const HySetting *setting,
                                  const GArray *indices, const char *text);

/* Makes it the night's fixed limit. */
void hy_edit_hold_limit (HySession *session, const HyRouteLimit *limit);

/* These two select what they add. */
void hy_edit_add_station (HySession *session, HyPosition position);
gboolean hy_edit_add_track (HySession *session, int from, int to);
void hy_edit_move_point (HySession *session, int point, HyPosition position);
void hy_edit_move_label (HySession *session, int point, gboolean in_schematic,
                         HyLabelOffset offset);
/* A point with its tracks and shipments, a track, or a shipment. */
void hy_edit_remove (HySession *session, HyPick pick);

/* Stations by id or name, and the cars as typed. */
gboolean hy_edit_add_shipment (HySession *session, const char *from, const char *to,
                               const char *cars);
/* `indices` holds int, ascending. */
void hy_edit_remove_shipments (HySession *session, const GArray *indices);

/* Keeps the document's plan, or `plan` if given, under this name; "" takes a free one. */
void hy_edit_keep_variant (HySession *session, const char *name, HyResult *result);
/* Its plan and its settings, with the network, the orders and the closures as they are now. */
gboolean hy_edit_adopt_keeping_inputs (HySession *session, HyResult *variant);
void hy_edit_remove_variant (HySession *session, int index);
