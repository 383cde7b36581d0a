/* Every value that a planner can type, with its label, its range and where it is kept.
 * The sidebar, the tables and the `set` action all go through these. */
#pragma once

#include "model/scenario.h"

/* The kind of record that holds a field. */
typedef enum {
  HY_OF_OPTIONS,
  HY_OF_SCENARIO,
  HY_OF_POINT,
  HY_OF_TRACK,
  HY_OF_SHIPMENT,
} HyFieldOwner;

typedef enum {
  HY_FIELD_REAL,    /* double */
  HY_FIELD_COUNT,   /* int */
  HY_FIELD_LENGTH,  /* HyMetres, typed in km */
  HY_FIELD_CLOCK,   /* HySeconds */
  HY_FIELD_TEXT,    /* char * */
  HY_FIELD_STATION, /* int: a point */
  HY_FIELD_CHOICE,  /* int: the position in `choices` */
} HyFieldKind;

typedef struct {
  const char *keyword;
  const char *label;
} HyChoice;

/* Labels and hints are untranslated. */
typedef struct {
  const char *key; /* as the file and the command line spell it */
  const char *label;
  gsize offset;
  HyFieldOwner owner;
  HyFieldKind kind;
  const char *unit;
  double least, most;
  const char *blank; /* what an empty text means; NULL if a value is needed */
  double blank_value;
  const HyChoice *choices; /* ends with a NULL keyword */
  const char *hint;
} HyField;

/* Ends with a NULL key. */
const HyField *hy_fields (void);
/* NULL for an unknown key. */
const HyField *hy_field_find (const char *key);

/* The record with this index; not for HY_OF_OPTIONS. */
gpointer hy_field_record (const HyField *field, const HyScenario *scenario, int index);
/* What is kept, as a number; not for HY_FIELD_TEXT. */
double hy_field_value (const HyField *field, gconstpointer record);
/* In the user's locale; empty for a blank; a choice's keyword. */
char *hy_field_format (const HyField *field, gconstpointer record, const HyScenario *scenario);
/* Trimmed, with spaces for the characters that a file cannot hold or a label cannot show. */
char *hy_single_line (const char *text);
/* Stores the value in the record, unless it is refused. */
gboolean hy_field_parse (const HyField *field, gpointer record, const HyScenario *scenario,
                         const char *text, GError **error);
