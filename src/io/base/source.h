/* The one way in for bytes: unpacks gzip, decodes text, and keeps the size limit, the progress and
 * cancellation. */
#pragma once

#include "io/base/place.h"
#include "io/load.h"

typedef struct HySource HySource;

/* As g_input_stream_read(). */
typedef gssize (*HyReadFunc) (gpointer data, void *buffer, gsize size, GError **error);

/* Each reads the first block. `options` is optional, and is copied. */
HySource *hy_source_open (GFile *file, const HyLoadOptions *options, GError **error);
HySource *hy_source_new_for_bytes (GBytes *bytes, const char *name, const HyLoadOptions *options,
                                   GError **error);
/* A part of `whole`, such as an entry of an archive. It counts against the size limit of both. */
HySource *hy_source_new_for_part (HySource *whole, HyReadFunc read, gpointer data, guint64 size,
                                  GError **error);
void hy_source_free (HySource *source);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HySource, hy_source_free)

/* The file as a whole. It lives as long as the source. */
HyPlace hy_source_place (const HySource *source);
/* The blocks of a ZIP archive are its bytes; all others are UTF-8 without a zero. */
gboolean hy_source_is_archive (const HySource *source);
/* The first block, for recognising the format before reading. */
const char *hy_source_head (const HySource *source);
/* The next block, starting with the first; empty at the end, and NULL on failure. */
const GString *hy_source_next (HySource *source, GError **error);
/* After reading: notes an encoding that had to be guessed. */
void hy_source_remark (const HySource *source, HyReport *report);
