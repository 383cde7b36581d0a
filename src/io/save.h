/* Writing. A file is replaced whole or not at all. */
#pragma once

#include <gio/gio.h>

#include "model/document.h"

/* The XML of the scenario, its plan and its variants. Equal documents give equal bytes. */
GBytes *hy_document_to_bytes (const HyDocument *document);
/* Gzipped if the name ends in ".gz". */
gboolean hy_document_save (const HyDocument *document, GFile *file, GCancellable *cancellable,
                           GError **error);
/* For exports: the bytes as they are. The error names the file. */
gboolean hy_save_bytes (GBytes *bytes, GFile *file, GCancellable *cancellable, GError **error);
