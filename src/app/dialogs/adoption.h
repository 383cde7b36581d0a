/* Going back to a variant, without losing by surprise what came in since. */
#pragma once

#include <gtk/gtk.h>

#include "app/session/session.h"

/* If the night has other orders, closures or tracks than the variant's, it lists them first and
 * offers to keep them. */
void hy_adopt_asking (GtkWindow *parent, HySession *session, HyResult *variant);
