/* Humpyard's own file. */
#pragma once

#include "io/base/source.h"

HyDocument *hy_native_read (HySource *source, const HyLoadOptions *options, HyReport *report,
                            GError **error);
