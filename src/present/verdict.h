/* What may be said of a result, in one line. */
#pragma once

#include "evaluate/result.h"

/* What is broken; if nothing is, the claim. It says first if the plan was edited. */
char *hy_result_verdict (const HyResult *result);
/* "proved optimal", "at most 1.2% above the optimum", or why there is no such claim; with what
 * narrows it. For one direction, or with HY_NONE for all. */
char *hy_result_describe_proof (const HyResult *result, int direction);
