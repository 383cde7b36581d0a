/* The menu of what can be done with the selection. */
#pragma once

#include "app/session/session.h"

/* NULL if there is nothing. */
GMenuModel *hy_pick_menu_new (HySession *session);
/* The trains that the selected stop could move to; empty unless a stop is selected. */
GMenuModel *hy_pick_menu_new_for_trains (HySession *session);
