#include "io/table/zip.h"

#include <archive.h>
#include <archive_entry.h>
#include <glib/gi18n-lib.h>

#define MAX_ENTRIES 10000

typedef struct archive Archive;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Archive, archive_read_free)

struct HyZip {
  HySource *source;
  GString *bytes;
};

HyZip *
hy_zip_new (HySource *source, GError **error)
{
  g_autoptr (HyZip) zip = g_new0 (HyZip, 1);
  const GString *block;

  *zip = (HyZip){ source, g_string_new (NULL) };
  while ((block = hy_source_next (source, error)) != NULL && block->len > 0)
    g_string_append_len (zip->bytes, block->str, (gssize) block->len);
  return block != NULL ? g_steal_pointer (&zip) : NULL;
}

void
hy_zip_free (HyZip *zip)
{
  g_string_free (zip->bytes, TRUE);
  g_free (zip);
}

static gboolean
refuse_damage (HyPlace place, GError **error)
{
  return hy_fail (error, place, _ ("The compressed file is damaged or cut short."));
}

static gssize
read_entry (gpointer archive, void *buffer, gsize size, GError **error)
{
  gssize got = archive_read_data (archive, buffer, size);

  return got >= 0 || refuse_damage ((HyPlace){ 0 }, error) ? got : -1;
}

gboolean
hy_zip_read_xml (HyZip *zip, const char *path, const HyXmlHandler *handler, gpointer data,
                 GError **error)
{
  g_autoptr (Archive) archive = archive_read_new ();
  HyPlace place = hy_source_place (zip->source);

  archive_read_support_format_zip_seekable (archive);
  if (archive_read_open_memory (archive, zip->bytes->str, zip->bytes->len) != ARCHIVE_OK)
    return refuse_damage (place, error);
  for (int k = 0; k < MAX_ENTRIES; k++) {
    g_autoptr (HySource) part = NULL;
    struct archive_entry *entry;
    int status = archive_read_next_header (archive, &entry);
    const char *name;

    if (status == ARCHIVE_EOF)
      return TRUE;
    if (status < ARCHIVE_WARN)
      return refuse_damage (place, error);
    name = archive_entry_pathname (entry);
    if (name == NULL || g_ascii_strcasecmp (name, path) != 0)
      continue;
    part = hy_source_new_for_part (zip->source, read_entry, archive,
                                   (guint64) archive_entry_size (entry), error);
    return part != NULL && hy_xml_read (part, handler, data, error);
  }
  return hy_refuse (error, HY_IO_ERROR_LIMIT, place,
                    _ ("The archive has more entries than the limit of %d."), MAX_ENTRIES);
}
