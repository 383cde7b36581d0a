/* One target for each reader, named like its folder in tests/io/samples. Besides not crashing,
 * whatever is read must save, open again and save to the same bytes. */
#pragma once

#include <glib.h>

void fuzz_run (const char *target, GBytes *input);
