#include "app/session/backups.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

#define DOCUMENT_NAME "document.xml"
#define NOTES_NAME "notes.ini"
#define NOTES_GROUP "Backup"
#define PRIVATE_MODE 0700

struct HyBackup {
  char *folder;
  int lock; /* the open folder; the system unlocks it however the process ends */
};

static char *
backups_folder (void)
{
  return g_build_filename (g_get_user_state_dir (), "humpyard", "backups", NULL);
}

static HyBackup *
lock_folder (const char *folder)
{
  int lock = g_open (folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC, 0);
  HyBackup *backup;

  if (lock < 0)
    return NULL;
  if (flock (lock, LOCK_EX | LOCK_NB) != 0) {
    close (lock);
    return NULL;
  }
  backup = g_new (HyBackup, 1);
  *backup = (HyBackup){ g_strdup (folder), lock };
  return backup;
}

HyBackup *
hy_backup_new (GError **error)
{
  g_autofree char *parent = backups_folder ();
  g_autofree char *folder = g_build_filename (parent, "XXXXXX", NULL);
  HyBackup *backup = NULL;

  if (g_mkdir_with_parents (parent, PRIVATE_MODE) == 0 && g_mkdtemp (folder) != NULL)
    backup = lock_folder (folder);
  if (backup == NULL) {
    int cause = errno;

    g_set_error_literal (error, G_IO_ERROR, g_io_error_from_errno (cause), g_strerror (cause));
  }
  return backup;
}

HyBackup *
hy_backup_claim_orphan (void)
{
  g_autofree char *parent = backups_folder ();
  g_autoptr (GDir) listing = g_dir_open (parent, 0, NULL);
  HyBackup *backup = NULL;
  const char *name;

  while (backup == NULL && listing != NULL && (name = g_dir_read_name (listing)) != NULL) {
    g_autofree char *folder = g_build_filename (parent, name, NULL);
    g_autofree char *document = g_build_filename (folder, DOCUMENT_NAME, NULL);

    if (g_file_test (document, G_FILE_TEST_IS_REGULAR))
      backup = lock_folder (folder);
  }
  return backup;
}

void
hy_backup_release (HyBackup *backup)
{
  close (backup->lock);
  g_free (backup->folder);
  g_free (backup);
}

void
hy_backup_discard (HyBackup *backup)
{
  g_autoptr (GDir) listing = g_dir_open (backup->folder, 0, NULL);
  const char *name;

  while (listing != NULL && (name = g_dir_read_name (listing)) != NULL)
    unlinkat (backup->lock, name, 0);
  g_rmdir (backup->folder);
  hy_backup_release (backup);
}

gboolean
hy_backup_write (HyBackup *backup, GBytes *document, GFile *origin, const char *title,
                 GError **error)
{
  g_autofree char *notes_path = g_build_filename (backup->folder, NOTES_NAME, NULL);
  g_autofree char *document_path = g_build_filename (backup->folder, DOCUMENT_NAME, NULL);
  g_autoptr (GKeyFile) notes = g_key_file_new ();

  g_key_file_set_string (notes, NOTES_GROUP, "title", title);
  if (origin != NULL) {
    g_autofree char *uri = g_file_get_uri (origin);

    g_key_file_set_string (notes, NOTES_GROUP, "origin", uri);
  }
  return g_key_file_save_to_file (notes, notes_path, error) &&
         g_file_set_contents (document_path, g_bytes_get_data (document, NULL),
                              (gssize) g_bytes_get_size (document), error);
}

GFile *
hy_backup_file (const HyBackup *backup)
{
  return g_file_new_build_filename (backup->folder, DOCUMENT_NAME, NULL);
}

static char *
read_note (const HyBackup *backup, const char *key)
{
  g_autofree char *path = g_build_filename (backup->folder, NOTES_NAME, NULL);
  g_autoptr (GKeyFile) notes = g_key_file_new ();

  if (!g_key_file_load_from_file (notes, path, G_KEY_FILE_NONE, NULL))
    return NULL;
  return g_key_file_get_string (notes, NOTES_GROUP, key, NULL);
}

GFile *
hy_backup_origin (const HyBackup *backup)
{
  g_autofree char *uri = read_note (backup, "origin");

  return uri != NULL ? g_file_new_for_uri (uri) : NULL;
}

char *
hy_backup_title (const HyBackup *backup)
{
  char *title = read_note (backup, "title");

  return title != NULL ? title : g_strdup (DOCUMENT_NAME);
}
