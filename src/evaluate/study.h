/* Plans for one night that differ in one choice. */
#pragma once

#include "evaluate/result.h"

typedef enum {
  HY_STUDY_FLEET,   /* value: the number of trains in `direction` */
  HY_STUDY_HUB,     /* value: the hub's point */
  HY_STUDY_PEAK,    /* value: the timetable's peak */
  HY_STUDY_TRACKS,  /* value: the classification tracks */
  HY_STUDY_CHANGES, /* value: the trains that differ from an earlier plan's */
} HyStudyKind;

typedef struct {
  int value;
  HyResult *result; /* its scenario has the choice made; may be without a solution */
} HyStudyPoint;

typedef struct {
  HyStudyKind kind;
  HyDirection direction;
  GArray *points; /* HyStudyPoint */
} HyStudy;

HyStudy *hy_study_new (HyStudyKind kind, HyDirection direction);
HyStudy *hy_study_copy (const HyStudy *study);
void hy_study_free (HyStudy *study);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyStudy, hy_study_free)

void hy_study_add (HyStudy *study, int value, HyResult *result);
/* Whether each point's plan would also do for any greater value. */
static inline gboolean
hy_study_is_trade_off (const HyStudy *study)
{
  return study->kind == HY_STUDY_PEAK || study->kind == HY_STUDY_CHANGES;
}

/* Of HY_STUDY_TRACKS: the first point that breaks nothing, or NULL. */
const HyStudyPoint *hy_study_fewest_tracks (const HyStudy *study);
