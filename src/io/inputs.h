/* The files of one import, opened and recognised by their content. */
#pragma once

#include "io/table/cells.h"

typedef enum {
  /* Each of these brings a network or a yard. */
  HY_INPUT_HUMPYARD,
  HY_INPUT_VRPLIB,
  HY_INPUT_MATSIM,
  HY_INPUT_OSM,
  HY_INPUT_RAILML2,
  HY_INPUT_RAILML3,
  HY_INPUT_LINE_LIST,
  HY_INPUT_TRACKS,
  /* These go with one of the above. */
  HY_INPUT_STATIONS,
  HY_INPUT_SCHEDULE,
  HY_INPUT_TRAFFIC,
} HyInputKind;

typedef struct {
  HyInputKind kind;
  HySource *source;
  HyTable *table; /* read already; NULL for other kinds */
} HyInput;

/* An array of HyInput. */
GArray *hy_inputs_new (void);
/* Takes the source. NULL stands for one that failed to open and has set the error. */
gboolean hy_inputs_add (GArray *inputs, HySource *source, gboolean is_traffic, GError **error);
