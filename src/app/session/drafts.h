/* Copies of unsaved work, which outlive a crash.
 *
 * A draft is locked by the process that writes it. One that nobody has locked was left behind. */
#pragma once

#include <gio/gio.h>

typedef struct HyDraft HyDraft;

HyDraft *hy_draft_new (GError **error);
/* Takes over a draft that was left behind; NULL if there is none. */
HyDraft *hy_draft_claim_orphan (void);
/* Leaves the draft on disk, to be offered again. */
void hy_draft_release (HyDraft *draft);
void hy_draft_discard (HyDraft *draft);

/* `origin` is the file that the work belongs to, or NULL; `title` names it for people. */
gboolean hy_draft_write (HyDraft *draft, GBytes *document, GFile *origin, const char *title,
                         GError **error);
GFile *hy_draft_file (const HyDraft *draft);
/* As last written. The caller owns both, and the origin may be NULL. */
GFile *hy_draft_origin (const HyDraft *draft);
char *hy_draft_title (const HyDraft *draft);
