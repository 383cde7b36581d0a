#include "io/save.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "io/base/limits.h"
#include "io/base/place.h"

#define NEW_FILE_MODE 0666
#define PERMISSION_BITS 0777

static gboolean
write_and_close (GOutputStream *stream, GBytes *bytes, GCancellable *cancellable, GError **error)
{
  g_autoptr (GCancellable) abandon = NULL;
  gsize size;
  gconstpointer data = g_bytes_get_data (bytes, &size);

  if (size == 0 || g_output_stream_write_all (stream, data, size, NULL, cancellable, error))
    return g_output_stream_close (stream, cancellable, error);
  /* An ordinary close would put the half-written file in place of the old one. */
  g_cancellable_cancel (abandon = g_cancellable_new ());
  g_output_stream_close (stream, abandon, NULL);
  return FALSE;
}

/* g_file_replace() writes in place for a new file, a hard link and another user's file. */
static gboolean
replace_local (const char *path, const GStatBuf *old, GBytes *bytes, GError **error)
{
  g_autofree char *target = realpath (path, NULL);
  int mode = old != NULL ? (int) (old->st_mode & PERMISSION_BITS) : NEW_FILE_MODE;
  g_autoptr (GError) failure = NULL;
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);

  if (old != NULL && g_access (path, W_OK) != 0) {
    int cause = errno;

    g_set_error_literal (error, G_IO_ERROR, g_io_error_from_errno (cause), g_strerror (cause));
    return FALSE;
  }
  if (!g_file_set_contents_full (target != NULL ? target : path, data, (gssize) size,
                                 G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_DURABLE, mode,
                                 &failure)) {
    g_set_error_literal (error, G_IO_ERROR, g_io_error_from_file_error (failure->code),
                         failure->message);
    return FALSE;
  }
  /* The umask may have narrowed the mode. */
  if (old != NULL)
    g_chmod (path, mode);
  return TRUE;
}

static gboolean
replace (GBytes *bytes, GFile *file, GCancellable *cancellable, GError **error)
{
  g_autoptr (GFileOutputStream) stream = NULL;
  const char *path = g_file_is_native (file) ? g_file_peek_path (file) : NULL;
  GStatBuf old;

  if (g_cancellable_set_error_if_cancelled (cancellable, error))
    return FALSE;
  if (path == NULL)
    stream = g_file_replace (file, NULL, FALSE, G_FILE_CREATE_NONE, cancellable, error);
  else if (g_stat (path, &old) != 0)
    return replace_local (path, NULL, bytes, error);
  else if (S_ISREG (old.st_mode))
    return replace_local (path, &old, bytes, error);
  else /* a pipe or a device */
    stream = g_file_append_to (file, G_FILE_CREATE_NONE, cancellable, error);
  return stream != NULL && write_and_close (G_OUTPUT_STREAM (stream), bytes, cancellable, error);
}

gboolean
hy_save_bytes (GBytes *bytes, GFile *file, GCancellable *cancellable, GError **error)
{
  g_autofree char *name = g_file_get_parse_name (file);

  return replace (bytes, file, cancellable, error) || hy_place_error (error, (HyPlace){ name });
}

static GBytes *
gzip (GBytes *bytes, GCancellable *cancellable, GError **error)
{
  g_autoptr (GZlibCompressor) packer = g_zlib_compressor_new (G_ZLIB_COMPRESSOR_FORMAT_GZIP, -1);
  g_autoptr (GOutputStream) memory = g_memory_output_stream_new_resizable ();
  g_autoptr (GOutputStream) stream = g_converter_output_stream_new (memory, G_CONVERTER (packer));

  if (!write_and_close (stream, bytes, cancellable, error))
    return NULL;
  return g_memory_output_stream_steal_as_bytes (G_MEMORY_OUTPUT_STREAM (memory));
}

gboolean
hy_document_save (const HyDocument *document, GFile *file, GCancellable *cancellable,
                  GError **error)
{
  g_autoptr (GBytes) xml = hy_document_to_bytes (document);
  g_autoptr (GBytes) packed = NULL;
  g_autofree char *name = g_file_get_parse_name (file);

  if (g_bytes_get_size (xml) > HY_MAX_FILE_BYTES)
    return hy_refuse (error, HY_IO_ERROR_LIMIT, (HyPlace){ name },
                      _ ("The file is larger than the limit of %d MiB, counted unpacked."),
                      HY_MAX_FILE_MIB);
  if (!g_str_has_suffix (name, ".gz") && !g_str_has_suffix (name, ".GZ"))
    return hy_save_bytes (xml, file, cancellable, error);
  packed = gzip (xml, cancellable, error);
  return packed != NULL && hy_save_bytes (packed, file, cancellable, error);
}
