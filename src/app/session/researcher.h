/* Runs studies of a session's scenario off the main thread, keeps the last of each kind, and
 * adopts their plans.
 *
 * Signal "changed": a study grew, went out of date, started or ended. */
#pragma once

#include "app/session/session.h"
#include "model/study.h"

#define HY_TYPE_RESEARCHER (hy_researcher_get_type ())
G_DECLARE_FINAL_TYPE (HyResearcher, hy_researcher, HY, RESEARCHER, GObject)

HyResearcher *hy_researcher_new (HySession *session);

/* `direction` is for the fleet, and `hubs` (int: points) for hubs. Does nothing while busy. */
void hy_researcher_start (HyResearcher *self, HyStudyKind kind, HyDirection direction,
                          const GArray *hubs);
void hy_researcher_stop (HyResearcher *self);
gboolean hy_researcher_is_busy (HyResearcher *self);

/* NULL before the first points. */
const HyStudy *hy_researcher_study (HyResearcher *self, HyStudyKind kind);
/* The scenario was edited since, in some other way than by adopting a point. */
gboolean hy_researcher_is_stale (HyResearcher *self, HyStudyKind kind);
/* Makes the point's plan and its choice the session's. A running study ends. */
void hy_researcher_adopt (HyResearcher *self, HyStudyKind kind, int point);
