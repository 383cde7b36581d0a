/* Two plans side by side, of the current one and the variants: their maps, and what changed. */
#pragma once

#include <gtk/gtk.h>

#include "app/widgets/table-book.h"

#define HY_TYPE_COMPARE_PAGE (hy_compare_page_get_type ())
G_DECLARE_FINAL_TYPE (HyComparePage, hy_compare_page, HY, COMPARE_PAGE, GtkBox)

HyComparePage *hy_compare_page_new (HySession *session);
/* Sets this variant against the current plan. */
void hy_compare_page_show_variant (HyComparePage *self, const char *name);

HyTableBook *hy_compare_page_tables (HyComparePage *self);
