/* What is wrong with the plan, in plain words. A click selects the train or station at fault.
 * Hidden while there is nothing. */
#pragma once

#include <adwaita.h>

#include "app/session/session.h"

#define HY_TYPE_TROUBLE_LIST (hy_trouble_list_get_type ())
G_DECLARE_FINAL_TYPE (HyTroubleList, hy_trouble_list, HY, TROUBLE_LIST, AdwBin)

GtkWidget *hy_trouble_list_new (HySession *session);
