/* Banners about files. Each is hidden while it has nothing to say. */
#pragma once

#include "app/workbench.h"

/* Offers the work that a crash left behind. */
GtkWidget *hy_recovery_banner_new (HyWorkbench *bench);
/* Says that another program has changed the open file. */
GtkWidget *hy_disk_banner_new (HyStorage *storage);
