/* What the views show, and the things in it that can be picked. */
#pragma once

#include "evaluate/result.h"

typedef enum {
  HY_MAP_GEOGRAPHIC,
  HY_MAP_SCHEMATIC,
  HY_MAP_LOAD,
} HyMapStyle;

/* As --style spells them, by HyMapStyle. It ends with NULL. */
extern const char *const hy_map_style_keywords[];

/* All zero but the scenario is a good start. */
typedef struct {
  HyScenario *scenario;
  HyResult *result;      /* perhaps partial or of an earlier scenario; or NULL */
  HyResult *compared;    /* the map marks the routes that differ from it; or NULL */
  HyDirection direction; /* the map's routes */
  gboolean one_train;    /* the map shows `train` alone */
  int train;
  gboolean cut_width_order; /* graph and profile: not the timetable's order */
  gboolean dark;
  HyMapStyle map_style;
} HyScene;

/* Its plan was made for the night as it was before an edit. */
static inline gboolean
hy_scene_is_stale (const HyScene *scene)
{
  return scene->result != NULL && scene->result->scenario != scene->scenario;
}

typedef enum {
  HY_PICK_NONE,
  HY_PICK_TRAIN,      /* index: a train number */
  HY_PICK_POINT,      /* index: a point of the scene's scenario */
  HY_PICK_TRACK,      /* index: a track of the scene's scenario */
  HY_PICK_TRANSFER,   /* index: an edge of the plan's in-out graph */
  HY_PICK_PHASE,      /* index: a phase */
  HY_PICK_STOP,       /* index: a train number; `stop` is one of its stops */
  HY_PICK_MOVE,       /* index: a move in the yard */
  HY_PICK_CARS,       /* index: a group of the plan's sorting problem */
  HY_PICK_YARD_TRACK, /* index: a classification track of the scene's scenario, from 1 */
  HY_PICK_SHIPMENT,   /* index: a shipment of the scene's scenario */
} HyPickKind;

/* A pick that does not exist in a scene counts there as no pick. */
typedef struct {
  HyPickKind kind;
  int index, stop;
} HyPick;

#define HY_NO_PICK ((HyPick){ HY_PICK_NONE })

gboolean hy_pick_equal (HyPick a, HyPick b);
gboolean hy_pick_exists (const HyScene *scene, HyPick pick);
/* The scene's point for a point or a stop, or HY_NONE. */
int hy_pick_point (const HyScene *scene, HyPick pick);
/* Translated plain text, never markup; its first line is a title. NULL for no pick. */
char *hy_pick_describe (const HyScene *scene, HyPick pick);

/* Copies `source`, which may be NULL, with references of its own. */
void hy_scene_assign (HyScene *scene, const HyScene *source);
/* The scene's point for a point of its plan's scenario, or HY_NONE if that was removed. */
int hy_scene_point_of_plan (const HyScene *scene, int point);
/* Whether no train of `other` takes the same way with the same stops. */
gboolean hy_route_differs (const HyResult *result, int train, const HyResult *other);
/* The train's longest delay at `point` of the plan's scenario, or anywhere for HY_NONE. */
HySeconds hy_train_delay (const HyResult *result, int train, int point);

typedef struct {
  double red, green, blue, alpha;
} HyColour;

HyColour hy_train_colour (const HyResult *result, int train, gboolean dark);
