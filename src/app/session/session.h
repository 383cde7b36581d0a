/* What one window works on: the document with its history, the selection, and what is shown.
 *
 * Signals:
 *   reset              another document was opened; "changed" follows
 *   changed            the document, or the plan that a running solver shows in its place
 *   scene-changed      anything in hy_session_scene(); follows each "changed"
 *   selection-changed
 *   options-changed
 *   state-changed      whether there is unsaved work; follows each "changed"
 *   notice (text)      something to tell the user in passing, such as why an edit was refused */
#pragma once

#include <gio/gio.h>

#include "app/session/options.h"
#include "app/session/signals.h"
#include "evaluate/document.h"
#include "present/scene.h"

#define HY_TYPE_SESSION (hy_session_get_type ())
G_DECLARE_FINAL_TYPE (HySession, hy_session, HY, SESSION, GObject)

/* Starts with an empty scenario, and is not open until the first reset. */
HySession *hy_session_new (void);
/* Takes the document and starts a new history. */
void hy_session_reset (HySession *self, HyDocument *document, gboolean saved);
gboolean hy_session_is_open (HySession *self);

const HyDocument *hy_session_document (HySession *self);
HyScenario *hy_session_scenario (HySession *self);
/* The plan on show: a running solver's, else the document's; or NULL. */
HyResult *hy_session_result (HySession *self);
/* The plan on show was made for an earlier scenario. */
gboolean hy_session_plan_is_stale (HySession *self);

/* That of the scenario. */
const HyRouteLimit *hy_session_route_limit (HySession *self);

/* Each of these is one step of the history. The first takes the document. */
void hy_session_commit (HySession *self, HyDocument *document);
void hy_session_set_scenario (HySession *self, HyScenario *scenario);
/* The plan may be of an earlier scenario, and is then out of date unless nothing bears on it. */
void hy_session_set_result (HySession *self, HyResult *result);
/* Takes over the plan together with its scenario. */
void hy_session_adopt (HySession *self, HyResult *result);
/* Takes over both. The plan is out of date unless nothing bears on it. */
void hy_session_adopt_for (HySession *self, HyResult *result, HyScenario *scenario);

gboolean hy_session_can_step (HySession *self, int step);
/* -1 undoes, +1 redoes. */
void hy_session_step (HySession *self, int step);
gboolean hy_session_is_modified (HySession *self);
void hy_session_set_saved (HySession *self, gboolean saved);

/* Shown in place of the document's plan until it is set to NULL or a plan is set. */
void hy_session_set_preview (HySession *self, HyResult *result);

/* Borrowed, until the next "scene-changed". */
const HyScene *hy_session_scene (HySession *self);
void hy_session_set_direction (HySession *self, HyDirection direction);
void hy_session_set_cut_width_order (HySession *self, gboolean cut_width_order);
void hy_session_set_map_style (HySession *self, HyMapStyle style);
void hy_session_set_dark (HySession *self, gboolean dark);

const HySolveOptions *hy_session_options (HySession *self);
void hy_session_set_options (HySession *self, const HySolveOptions *options);

HyPick hy_session_selection (HySession *self);
/* What does not exist selects nothing. A train turns the map to its direction. */
void hy_session_select (HySession *self, HyPick pick);

void hy_session_notice (HySession *self, const char *format, ...) G_GNUC_PRINTF (2, 3);
