#include "app/files/banners.h"

#include <glib/gi18n-lib.h>

#include "app/files/opener.h"
#include "app/widgets/banner.h"
#include "app/widgets/util.h"

typedef struct {
  HyWorkbench *bench;
  HyBanner *banner;
  HyBackup *backup; /* on offer, or NULL */
} Recovery;

static void
offer_next (Recovery *recovery)
{
  g_autofree char *title = NULL, *message = NULL;

  recovery->backup = hy_backup_claim_orphan ();
  if (recovery->backup != NULL) {
    title = hy_backup_title (recovery->backup);
    message = g_strdup_printf (_ ("Unsaved work on “%s” was recovered."), title);
  }
  hy_banner_show (recovery->banner, message);
}

static void
discard (Recovery *recovery)
{
  g_clear_pointer (&recovery->backup, hy_backup_discard);
  offer_next (recovery);
}

static void
restore (Recovery *recovery)
{
  if (recovery->backup != NULL)
    hy_opener_restore (recovery->bench->opener, recovery->backup);
  offer_next (recovery);
}

static void
free_recovery (gpointer data)
{
  g_autofree Recovery *recovery = data;

  g_clear_pointer (&recovery->backup, hy_backup_release);
}

GtkWidget *
hy_recovery_banner_new (HyWorkbench *bench)
{
  Recovery *recovery = g_new (Recovery, 1);

  *recovery = (Recovery){ bench, hy_banner_new () };
  g_object_set_data_full (G_OBJECT (recovery->banner), "hy-recovery", recovery, free_recovery);
  g_signal_connect_swapped (hy_banner_add_button (recovery->banner, _ ("Discard"), NULL), "clicked",
                            G_CALLBACK (discard), recovery);
  g_signal_connect_swapped (hy_banner_add_button (recovery->banner, _ ("Restore"), NULL), "clicked",
                            G_CALLBACK (restore), recovery);
  offer_next (recovery);
  return GTK_WIDGET (recovery->banner);
}

static void
show_disk_state (HyBanner *banner, HyStorage *storage)
{
  hy_banner_show (banner, hy_storage_changed_on_disk (storage)
                              ? _ ("Another program has changed or removed the file.")
                              : NULL);
}

GtkWidget *
hy_disk_banner_new (HyStorage *storage)
{
  HyBanner *banner = hy_banner_new ();

  gtk_widget_add_css_class (GTK_WIDGET (banner), "caution");
  hy_banner_add_button (banner, _ ("Save As…"), "win.save-as");
  hy_banner_add_button (banner, _ ("Reload"), "win.reload");
  hy_connect (storage, "changed", show_disk_state, banner);
  return GTK_WIDGET (banner);
}
