/* What a solve did to an earlier plan, in words. */
#pragma once

#include "evaluate/changes.h"
#include "evaluate/result.h"

/* Some sentences: which trains changed and which moved, any reporting number that went out of use,
 * and what starting afresh would save. */
char *hy_changes_describe (const HyChanges *changes);
/* "Not before 01:45", "Held at 01:20" or "Pinned"; empty for a train that is free. */
char *hy_train_describe_pin (const HyResult *result, int number);
