#include "app/dialogs/about.h"

#include <glib/gi18n-lib.h>

void
hy_show_about (GtkWindow *parent)
{
  const char *authors[] = { "Michael Gatto", "Riko Jacob", "Marc Nunkesser", NULL };
  const char *sources[] = { "SBB open data (data.sbb.ch)", _ ("Federal Office of Transport"),
                            "Natural Earth", NULL };
  AdwAboutWindow *about = g_object_new (
      ADW_TYPE_ABOUT_WINDOW, "transient-for", parent, "application-name", "Humpyard",
      "application-icon", HY_APPLICATION_ID, "version", HY_VERSION, "license-type",
      GTK_LICENSE_GPL_3_0, "developer-name", _ ("Plan a night of rail freight"), "comments",
      _ ("Humpyard routes freight trains to and from one hump yard and plans the shunting between them.\n\nIts model follows “Optimization of a Railway Hub-and-Spoke System: Routing and Shunting” by Michael Gatto, Riko Jacob and Marc Nunkesser, ETH Zurich technical report 477, 2006."),
      NULL);

  adw_about_window_add_acknowledgement_section (about, _ ("Authors of the Report"), authors);
  adw_about_window_add_acknowledgement_section (about, _ ("Data"), sources);
  adw_about_window_add_legal_section (
      about, _ ("Swiss Example"), NULL, GTK_LICENSE_CUSTOM,
      _ ("Stations and kilometres: SBB open data, with Federal Office of Transport kilometres on BLS and SOB lines. The traffic is synthetic."));
  adw_about_window_add_legal_section (
      about, _ ("Base Map"), NULL, GTK_LICENSE_CUSTOM,
      _ ("Made with Natural Earth, which is in the public domain."));
  adw_about_window_add_legal_section (about, "GNU Linear Programming Kit", NULL,
                                      GTK_LICENSE_GPL_3_0, NULL);
  gtk_window_present (GTK_WINDOW (about));
}
