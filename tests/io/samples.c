#include "io/samples.h"

#include <archive.h>
#include <archive_entry.h>
#include <string.h>

/* Enough to tell <workbook> from <worksheet>. */
#define DISTINCT_START 6

GFile *
sample_file (const char *name)
{
  return g_file_new_build_filename (SAMPLES_FOLDER, name, NULL);
}

GBytes *
sample_bytes (const char *name)
{
  g_autoptr (GFile) file = sample_file (name);
  g_autoptr (GError) error = NULL;
  GBytes *bytes = g_file_load_bytes (file, NULL, NULL, &error);

  g_assert_no_error (error);
  return bytes;
}

HyDocument *
sample_document (const char *name)
{
  g_autoptr (GFile) file = sample_file (name);
  g_autoptr (GError) error = NULL;
  HyDocument *document = hy_document_load (file, NULL, NULL, &error);

  g_assert_no_error (error);
  return document;
}

static la_ssize_t
collect (struct archive *archive, void *bytes, const void *block, size_t size)
{
  g_byte_array_append (bytes, block, size);
  return (la_ssize_t) size;
}

static void
add_entry (struct archive *archive, const char *path, GBytes *content)
{
  struct archive_entry *entry = archive_entry_new ();

  archive_entry_set_pathname (entry, path);
  archive_entry_set_filetype (entry, AE_IFREG);
  archive_entry_set_size (entry, (la_int64_t) g_bytes_get_size (content));
  archive_write_header (archive, entry);
  archive_write_data (archive, g_bytes_get_data (content, NULL), g_bytes_get_size (content));
  archive_entry_free (entry);
}

GBytes *
sample_workbook (GBytes *part)
{
  static const char *const parts[][2] = {
    { "xlsx/relationships.xml", "xl/_rels/workbook.xml.rels" },
    { "xlsx/workbook.xml", "xl/workbook.xml" },
    { "xlsx/sheet.xml", "xl/worksheets/sheet.xml" },
    { "xlsx/strings.xml", "xl/strings.xml" },
    { "xlsx/styles.xml", "xl/styles.xml" },
  };
  struct archive *archive = archive_write_new ();
  GByteArray *bytes = g_byte_array_new ();

  archive_write_set_format_zip (archive);
  archive_write_set_bytes_in_last_block (archive, 1);
  archive_write_open (archive, bytes, NULL, collect, NULL);
  for (gsize k = 0; k < G_N_ELEMENTS (parts); k++) {
    g_autoptr (GBytes) own = sample_bytes (parts[k][0]);
    gboolean is_replaced =
        part != NULL && g_bytes_get_size (part) >= DISTINCT_START &&
        memcmp (g_bytes_get_data (part, NULL), g_bytes_get_data (own, NULL), DISTINCT_START) == 0;

    add_entry (archive, parts[k][1], is_replaced ? part : own);
  }
  archive_write_free (archive);
  return g_byte_array_free_to_bytes (bytes);
}
