#include "io/base/source.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "io/base/decoder.h"
#include "io/base/limits.h"

#define BLOCK_SIZE ((gsize) 65536)
#define GZIP_MAGIC "\x1F\x8B"
#define ZIP_MAGIC "PK\x03\x04"
#define PROGRESS_STEP (16 * BLOCK_SIZE)

struct HySource {
  char *name;
  HyLoadOptions options;
  HySource *whole; /* itself, unless it is a part */
  GInputStream *stream;
  HyReadFunc read;
  gpointer read_data;
  guint64 size, n_read, n_unpacked, next_progress; /* the size is 0 if unknown */
  gboolean has_ended;

  GConverter *gunzip; /* or NULL */
  gboolean in_member; /* of which a gzip file may have several */
  HyDecoder *decoder; /* NULL for an archive */
  GString *packed, *unpacked, *block;
  gboolean head_was_taken;
};

static gboolean
refuse_size (const HySource *source, GError **error)
{
  return hy_refuse (error, HY_IO_ERROR_LIMIT, hy_source_place (source),
                    _ ("The file is larger than the limit of %d MiB, counted unpacked."),
                    HY_MAX_FILE_MIB);
}

static gssize
read_stream (gpointer data, void *buffer, gsize size, GError **error)
{
  HySource *source = data;

  return g_input_stream_read (source->stream, buffer, size, source->options.cancellable, error);
}

static void
report_progress (HySource *source)
{
  if (source->options.progress == NULL ||
      (source->n_read < source->next_progress && !source->has_ended))
    return;
  source->next_progress = source->n_read + PROGRESS_STEP;
  source->options.progress (
      source->size > 0 ? MIN ((double) source->n_read / (double) source->size, 1) : -1,
      source->options.progress_data);
}

/* Appends to `buffer` until it holds a block or the file ends. */
static gboolean
fill (HySource *source, GString *buffer, GError **error)
{
  while (!source->has_ended && buffer->len < BLOCK_SIZE) {
    gsize had = buffer->len;
    gssize got = source->read (source->read_data, g_string_set_size (buffer, BLOCK_SIZE)->str + had,
                               BLOCK_SIZE - had, error);

    if (got < 0)
      return hy_place_error (error, hy_source_place (source));
    g_string_truncate (buffer, had + got);
    source->n_read += got;
    source->has_ended = got == 0;
    report_progress (source);
  }
  return source->n_read <= HY_MAX_FILE_BYTES || refuse_size (source, error);
}

static gboolean
gunzip (HySource *source, GError **error)
{
  GString *packed = source->packed, *unpacked = source->unpacked;

  while (unpacked->len < BLOCK_SIZE) {
    gsize had = unpacked->len, used = 0, made = 0;
    GConverterResult result;

    if (packed->len == 0 && !fill (source, packed, error))
      return FALSE;
    if (!source->in_member && packed->str[0] == '\0') {
      /* Tapes and some servers pad the end with zeros. */
      g_string_truncate (packed, 0);
      if (source->has_ended)
        break;
      continue;
    }
    result = g_converter_convert (source->gunzip, packed->str, packed->len,
                                  g_string_set_size (unpacked, BLOCK_SIZE)->str + had,
                                  BLOCK_SIZE - had, G_CONVERTER_NO_FLAGS, &used, &made, NULL);
    if (result == G_CONVERTER_ERROR)
      return hy_fail (error, hy_source_place (source),
                      _ ("The compressed file is damaged or cut short."));
    g_string_erase (packed, 0, (gssize) used);
    g_string_truncate (unpacked, had + made);
    source->in_member = result != G_CONVERTER_FINISHED;
    if (!source->in_member)
      g_converter_reset (source->gunzip);
  }
  return TRUE;
}

/* Leaves less than a block in `unpacked` only at the end. */
static gboolean
unpack (HySource *source, GError **error)
{
  gsize had = source->unpacked->len;

  if (g_cancellable_set_error_if_cancelled (source->options.cancellable, error) ||
      !(source->gunzip != NULL ? gunzip (source, error) : fill (source, source->unpacked, error)))
    return FALSE;
  source->whole->n_unpacked += source->unpacked->len - had;
  return source->whole->n_unpacked <= HY_MAX_FILE_BYTES || refuse_size (source, error);
}

static gboolean
decode (HySource *source, GError **error)
{
  if (source->decoder != NULL)
    return hy_decoder_run (source->decoder, source->unpacked, source->unpacked->len < BLOCK_SIZE,
                           source->block, error);
  g_string_append_len (g_string_truncate (source->block, 0), source->unpacked->str,
                       (gssize) source->unpacked->len);
  g_string_truncate (source->unpacked, 0);
  return TRUE;
}

/* What to do about a kind of binary file that planners are likely to try, or NULL. */
static const char *
advice_for_binary (const GString *head)
{
  const gsize pbf_header_offset = 6;

  if (g_str_has_prefix (head->str, "\xD0\xCF\x11\xE0"))
    return _ (
        "This is an old or encrypted Office file. Save it as .xlsx or CSV, without a password.");
  if (g_str_has_prefix (head->str, "BZh9") || g_str_has_prefix (head->str, "\xFD\x37zXZ") ||
      g_str_has_prefix (head->str, "\x28\xB5\x2F\xFD") || g_str_has_prefix (head->str, GZIP_MAGIC))
    return _ ("Only one layer of gzip compression is read. Unpack the file first.");
  if (head->len > pbf_header_offset &&
      g_str_has_prefix (head->str + pbf_header_offset, "OSMHeader"))
    return _ ("OpenStreetMap’s PBF format is not read. Convert the file to XML.");
  return NULL;
}

static gboolean
read_head (HySource *source, GError **error)
{
  const char *advice;

  if (source->size > HY_MAX_FILE_BYTES)
    return refuse_size (source, error);
  if (!unpack (source, error))
    return FALSE;
  if (g_str_has_prefix (source->unpacked->str, GZIP_MAGIC)) {
    source->gunzip = G_CONVERTER (g_zlib_decompressor_new (G_ZLIB_COMPRESSOR_FORMAT_GZIP));
    source->packed = g_steal_pointer (&source->unpacked);
    source->unpacked = g_string_new (NULL);
    source->whole->n_unpacked -= source->packed->len;
    if (!unpack (source, error))
      return FALSE;
  }
  if (source->whole == source && g_str_has_prefix (source->unpacked->str, ZIP_MAGIC))
    return decode (source, error);
  if ((advice = advice_for_binary (source->unpacked)) != NULL)
    return hy_refuse (error, HY_IO_ERROR_UNSUPPORTED, hy_source_place (source), "%s", advice);
  source->decoder = hy_decoder_new (source->name, source->unpacked, error);
  return source->decoder != NULL && decode (source, error);
}

static HySource *
source_new (const char *name, const HyLoadOptions *options, guint64 size)
{
  HySource *source = g_new0 (HySource, 1);

  source->name = g_utf8_make_valid (name, -1);
  if (options != NULL)
    source->options = *options;
  source->whole = source;
  source->read = read_stream;
  source->read_data = source;
  source->size = size;
  source->unpacked = g_string_new (NULL);
  source->block = g_string_new (NULL);
  return source;
}

static HySource *
start_or_free (HySource *source, GError **error)
{
  if (!read_head (source, error))
    g_clear_pointer (&source, hy_source_free);
  return source;
}

HySource *
hy_source_open (GFile *file, const HyLoadOptions *options, GError **error)
{
  GCancellable *cancellable = options != NULL ? options->cancellable : NULL;
  GFileInputStream *stream = g_file_read (file, cancellable, error);
  g_autofree char *name = g_file_get_basename (file);
  g_autoptr (GFileInfo) info = NULL;
  HySource *source;

  if (stream == NULL)
    return NULL;
  info = g_file_input_stream_query_info (stream, G_FILE_ATTRIBUTE_STANDARD_SIZE, cancellable, NULL);
  source = source_new (
      name, options,
      info != NULL ? g_file_info_get_attribute_uint64 (info, G_FILE_ATTRIBUTE_STANDARD_SIZE) : 0);
  source->stream = G_INPUT_STREAM (stream);
  return start_or_free (source, error);
}

HySource *
hy_source_new_for_bytes (GBytes *bytes, const char *name, const HyLoadOptions *options,
                         GError **error)
{
  HySource *source = source_new (name, options, g_bytes_get_size (bytes));

  source->stream = source->size > 0 ? g_memory_input_stream_new_from_bytes (bytes)
                                    : g_memory_input_stream_new ();
  return start_or_free (source, error);
}

HySource *
hy_source_new_for_part (HySource *whole, HyReadFunc read, gpointer data, guint64 size,
                        GError **error)
{
  HySource *source = source_new (whole->name, &whole->options, size);

  source->whole = whole;
  source->read = read;
  source->read_data = data;
  return start_or_free (source, error);
}

void
hy_source_free (HySource *source)
{
  g_clear_object (&source->stream);
  g_clear_object (&source->gunzip);
  g_clear_pointer (&source->decoder, hy_decoder_free);
  if (source->packed != NULL)
    g_string_free (source->packed, TRUE);
  g_string_free (source->unpacked, TRUE);
  g_string_free (source->block, TRUE);
  g_free (source->name);
  g_free (source);
}

HyPlace
hy_source_place (const HySource *source)
{
  return (HyPlace){ source->name, 0 };
}

gboolean
hy_source_is_archive (const HySource *source)
{
  return source->decoder == NULL;
}

const char *
hy_source_head (const HySource *source)
{
  return source->block->str;
}

const GString *
hy_source_next (HySource *source, GError **error)
{
  if (source->head_was_taken && !(unpack (source, error) && decode (source, error)))
    return NULL;
  source->head_was_taken = TRUE;
  return source->block;
}

void
hy_source_remark (const HySource *source, HyReport *report)
{
  if (source->decoder != NULL && hy_decoder_has_guessed (source->decoder))
    hy_report_add_row (
        report, HY_NOTE_INFO, HY_NONE,
        hy_place_message (hy_source_place (source),
                          _ ("The text is not UTF-8 and was read as Windows-1252.")));
}
