/* A network as another format gives it, on its way to a scenario.
 *
 * A reader adds nodes and edges in the file's own coordinates, calls hy_survey_project(), may then
 * add stops, and ends with hy_survey_finish(). */
#pragma once

#include <math.h>

#include "io/base/source.h"

#define HY_NO_POSITION ((HyPosition){ NAN, NAN })

typedef enum {
  HY_NODE_PLAIN, /* kept only where tracks meet or end */
  HY_NODE_JUNCTION,
  HY_NODE_STATION,
} HyNodeRole;

typedef struct {
  const char *id, *name; /* in the survey's texts, or NULL */
  HyPosition at;         /* or HY_NO_POSITION */
  int same_as;           /* itself, unless it was joined to another */
  HyNodeRole role;
} HyNode;

typedef struct {
  int from, to;
  double metres; /* NAN: the straight distance */
  gboolean closed;
} HySurveyEdge;

/* A node at a distance along one of the reader's lines. */
typedef struct {
  int line, node;
  double metres;
} HyMark;

/* What the file says about its coordinates. Their values and the lengths settle the rest. */
typedef enum {
  HY_AXES_UNKNOWN,
  HY_AXES_LON_LAT,
  HY_AXES_LIKELY_LON_LAT,
  HY_AXES_LIKELY_LAT_LON,
  HY_AXES_PROJECTED, /* in a system that is not Swiss */
} HyAxes;

typedef struct {
  HyPlace place;
  HyReport *report;
  GCancellable *cancellable;
  GArray *nodes; /* HyNode */
  GArray *edges; /* HySurveyEdge */
  GStringChunk *texts;
  HyAxes axes;
  gboolean plane_is_in_km; /* unless the lengths say otherwise; else in metres */
  HySurface surface;       /* once projected */
  const char *name, *credit;
} HySurvey;

HySurvey *hy_survey_new (HyPlace place, HyReport *report, GCancellable *cancellable);
void hy_survey_free (HySurvey *survey);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HySurvey, hy_survey_free)

/* A copy that lives as long as the survey; NULL for NULL and for "". */
const char *hy_survey_keep (HySurvey *survey, const char *text);
/* A plain node. Ids are optional, and are made unique in the end. */
int hy_survey_add_node (HySurvey *survey, const char *id, HyPosition at);
void hy_survey_add_edge (HySurvey *survey, int from, int to, double metres);
/* Sorts the HyMarks, and adds an edge between neighbours along each line. */
void hy_survey_add_marks (HySurvey *survey, GArray *marks);
/* Makes the two nodes one. The weightier role brings its id and name. */
void hy_survey_join (HySurvey *survey, int a, int b);
int hy_survey_resolve (HySurvey *survey, int node);

static inline HyNode *
hy_survey_node (const HySurvey *survey, int node)
{
  return &g_array_index (survey->nodes, HyNode, node);
}

static inline HySurveyEdge *
hy_survey_edge (const HySurvey *survey, guint edge)
{
  return &g_array_index (survey->edges, HySurveyEdge, edge);
}

static inline gboolean
hy_is_position (HyPosition at)
{
  return !isnan (at.x) && !isnan (at.y);
}

/* By the name of a reference system, such as “EPSG:4326”; `degrees` if it is a geographic one. */
HyAxes hy_axes_of_system (const char *name, HyAxes degrees);
/* Turns all positions into WGS84, or into kilometres on a plane. */
void hy_survey_project (HySurvey *survey);
/* NAN unless both nodes have a projected position. */
double hy_survey_straight_metres (const HySurvey *survey, int a, int b);
/* Merges chains of plain nodes into tracks that keep their shape and length. */
HyScenario *hy_survey_finish (HySurvey *survey, GError **error);
