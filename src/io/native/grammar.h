/* The elements and attributes of Humpyard's own file. data/schema/humpyard.xsd says the same. */
#pragma once

#include <glib.h>

#define HY_FILE_VERSION 1

typedef enum {
  HY_FIELD_TEXT,
  HY_FIELD_NUMBER,
  HY_FIELD_COUNT,
  HY_FIELD_CLOCK,   /* a time of day */
  HY_FIELD_TIME,    /* from the midnight before the night starts: 25:30 */
  HY_FIELD_KEYWORD, /* its value is the keyword's index */
} HyFieldType;

typedef struct {
  const char *name;
  HyFieldType type;
  gboolean required;
  double least, most;
  const char *const *keywords; /* ends with NULL */
} HyField;

typedef struct HyRule HyRule;

typedef struct {
  const HyRule *rule;
  int most; /* in one parent */
} HyChildRule;

struct HyRule {
  const char *name;
  const HyField *fields;       /* ends with a NULL name */
  const HyChildRule *children; /* ends with a NULL rule; or NULL */
};

extern const HyRule hy_grammar_root;

/* By HyMetric and by HySplit. */
extern const char *const hy_metric_keywords[];
extern const char *const hy_split_keywords[];
