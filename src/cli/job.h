/* The steps that commands share: read the file and solve it. */
#pragma once

#include "cli/arguments.h"
#include "cli/progress.h"
#include "io/load.h"

HyLoadOptions hy_job_load_options (const HyArguments *arguments, HyProgressLine *line);
/* The command's file. `report` is optional; without it, the reader's warnings are printed. */
HyDocument *hy_job_load (const HyArguments *arguments, HyReport **report, GError **error);
/* Wrong usage if there is none of this name. */
gboolean hy_job_find_variant (const HyDocument *document, const char *name, HyResult **result,
                              GError **error);
/* Puts --trains into the document's scenario: for both directions, or only for --direction. */
void hy_job_fix_fleet (const HyArguments *arguments, HyDocument *document, gboolean both);
/* HY_GOAL_NIGHT or HY_GOAL_SEQUENTIAL. */
HyGoal hy_job_night_goal (const HyArguments *arguments);
/* Makes the result the document's plan. If given, `changes` gets those to the earlier one, or NULL.
 */
gboolean hy_job_solve (const HyArguments *arguments, HyDocument *document, HyGoal goal,
                       HyChanges **changes, GError **error);
/* If a direction has no routes, says why nothing is written, and returns TRUE. */
gboolean hy_job_explain_missing_routes (const HyResult *result);
/* Puts the file's name before an error that lacks it, and returns FALSE. */
gboolean hy_job_blame_file (const HyArguments *arguments, GError **error);
/* Takes the text. JSON is UTF-8 whatever the locale. */
void hy_job_print_json (char *json);
