#include "app/settings.h"

#include <glib/gstdio.h>

#define MAX_RECENT 10
#define COMPILED_SCHEMAS "gschemas.compiled"

/* GSettings reads schemas only from a folder. It maps the file, which can then go again. */
static GSettingsSchemaSource *
load_embedded_schemas (GError **error)
{
  g_autoptr (GBytes) schemas =
      g_resources_lookup_data ("/org/humpyard/Humpyard/" COMPILED_SCHEMAS, 0, error);
  g_autofree char *folder = schemas != NULL ? g_dir_make_tmp ("humpyard-XXXXXX", error) : NULL;
  g_autofree char *path = NULL;
  GSettingsSchemaSource *source = NULL;

  if (folder == NULL)
    return NULL;
  path = g_build_filename (folder, COMPILED_SCHEMAS, NULL);
  if (g_file_set_contents_full (path, g_bytes_get_data (schemas, NULL),
                                (gssize) g_bytes_get_size (schemas), G_FILE_SET_CONTENTS_NONE,
                                S_IRUSR | S_IWUSR, error))
    source = g_settings_schema_source_new_from_directory (folder, NULL, TRUE, error);
  g_unlink (path);
  g_rmdir (folder);
  return source;
}

GSettings *
hy_settings_new (GError **error)
{
  GSettingsSchemaSource *installed = g_settings_schema_source_get_default ();
  g_autoptr (GSettingsSchemaSource) embedded = NULL;
  g_autoptr (GSettingsSchema) schema = NULL;

  if (installed != NULL)
    schema = g_settings_schema_source_lookup (installed, HY_APPLICATION_ID, TRUE);
  if (schema == NULL) {
    embedded = load_embedded_schemas (error);
    if (embedded == NULL)
      return NULL;
    schema = g_settings_schema_source_lookup (embedded, HY_APPLICATION_ID, FALSE);
  }
  return g_settings_new_full (schema, NULL, NULL);
}

static void
update_recent (GSettings *settings, GFile *file, gboolean listed)
{
  g_autofree char *uri = g_file_get_uri (file);
  g_auto (GStrv) before = g_settings_get_strv (settings, HY_RECENT_FILES);
  const char *after[MAX_RECENT + 1] = { NULL };
  int count = 0;

  if (listed)
    after[count++] = uri;
  for (int k = 0; before[k] != NULL && count < MAX_RECENT; k++)
    if (!g_str_equal (before[k], uri))
      after[count++] = before[k];
  g_settings_set_strv (settings, HY_RECENT_FILES, after);
}

void
hy_settings_add_recent (GSettings *settings, GFile *file)
{
  update_recent (settings, file, TRUE);
}

void
hy_settings_remove_recent (GSettings *settings, GFile *file)
{
  update_recent (settings, file, FALSE);
}
