/* Shows how a table of shipments or station times is understood, lets the user correct that, and
 * applies it to the session as one edit. */
#pragma once

#include <adwaita.h>

#include "app/session/session.h"
#include "io/table/table.h"

#define HY_TYPE_TABLE_PREVIEW (hy_table_preview_get_type ())
G_DECLARE_FINAL_TYPE (HyTablePreview, hy_table_preview, HY, TABLE_PREVIEW, AdwWindow)

/* The session has a network that a table's rows can refer to. */
gboolean hy_can_take_table (HySession *session);
/* Takes the table. */
void hy_show_table_preview (GtkWindow *parent, HySession *session, HyTable *table);
