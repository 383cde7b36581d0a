/* --from and --delay: the plan that a command starts from. */
#pragma once

#include "cli/arguments.h"
#include "evaluate/document.h"

/* Makes the plan of --from the document's, out of date if it is for another night. */
gboolean hy_replanning_take_plan (const HyArguments *arguments, HyDocument *document,
                                  GError **error);
/* Lets the document's plan show what follows from each --delay. */
gboolean hy_replanning_delay (const HyArguments *arguments, HyDocument *document, GError **error);
