/* The files in tests/io/samples, for the tests and the fuzzers. */
#pragma once

#include "io/load.h"

GFile *sample_file (const char *name);
GBytes *sample_bytes (const char *name);
HyDocument *sample_document (const char *name);
/* An .xlsx file of the parts in samples/xlsx. If given, `part` replaces the one that starts like
 * it. */
GBytes *sample_workbook (GBytes *part);
