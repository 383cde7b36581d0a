/* Copies of unsaved work, which outlive a crash.
 *
 * A backup is locked by the process that writes it. One that nobody has locked was left behind. */
#pragma once

#include <gio/gio.h>

typedef struct HyBackup HyBackup;

HyBackup *hy_backup_new (GError **error);
/* Takes over a backup that was left behind; NULL if there is none. */
HyBackup *hy_backup_claim_orphan (void);
/* Leaves the backup on disk, to be offered again. */
void hy_backup_release (HyBackup *backup);
void hy_backup_discard (HyBackup *backup);

/* `origin` is the file that the work belongs to, or NULL; `title` names it for people. */
gboolean hy_backup_write (HyBackup *backup, GBytes *document, GFile *origin, const char *title,
                          GError **error);
GFile *hy_backup_file (const HyBackup *backup);
/* As last written. The caller owns both, and the origin may be NULL. */
GFile *hy_backup_origin (const HyBackup *backup);
char *hy_backup_title (const HyBackup *backup);
