/* Results as JSON text, ending in a newline. docs/results.md describes the fields. */
#pragma once

#include <gio/gio.h>

#include "evaluate/comparison.h"
#include "evaluate/document.h"
#include "evaluate/study.h"
#include "io/report.h"

typedef enum {
  HY_RESULT_INBOUND = 1 << 0,
  HY_RESULT_OUTBOUND = 1 << 1,
  HY_RESULT_CARS = 1 << 2,
  HY_RESULT_SEQUENCE = 1 << 3,
  HY_RESULT_SCHEDULE = 1 << 4,
  HY_RESULT_GROUPING = 1 << 5,
  HY_RESULT_TIMETABLE = 1 << 6, /* the trains' times, and `peak_cars` */
  HY_RESULT_ALL = (1 << 7) - 1,
} HyResultSections;

/* The chosen sections that the result has; `violations` always, and `advice` if any. `changes` may
 * be NULL. */
gboolean hy_result_to_json (const HyResult *result, HyResultSections sections,
                            const HyChanges *changes, GOutputStream *stream, GError **error);
/* `summary`, the violations of the plan, each variant's, and the report's notes. */
char *hy_check_to_json (const HyDocument *document, const HyReport *report);
char *hy_study_to_json (const HyStudy *study);
char *hy_comparison_to_json (const HyComparison *comparison);
