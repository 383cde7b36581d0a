/* XML parts of a ZIP archive, read from memory. Nothing is unpacked to disk. */
#pragma once

#include "io/base/xml.h"

typedef struct HyZip HyZip;

/* Reads the whole source, which must outlive it. */
HyZip *hy_zip_new (HySource *source, GError **error);
void hy_zip_free (HyZip *zip);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyZip, hy_zip_free)

/* A part that is not there reads as empty. */
gboolean hy_zip_read_xml (HyZip *zip, const char *path, const HyXmlHandler *handler, gpointer data,
                          GError **error);
