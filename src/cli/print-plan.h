/* A plan as readable text on standard output. */
#pragma once

#include "io/export/json.h"

/* The chosen sections that the plan has. `changes` may be NULL. */
void hy_print_plan (const HyResult *result, HyResultSections sections, const HyChanges *changes);
void hy_print_changes (const HyChanges *changes);
/* One line for each violation, then the advice. `print` is g_print or g_printerr. */
void hy_print_violations (const HyResult *result, void (*print) (const char *format, ...));

/* One line: its cost and what is proved, or what it breaks. */
void hy_print_verdict (const HyResult *result);
