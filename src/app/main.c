#include "app/application.h"
#include "app/session/job.h"
#include "model/language.h"

/* Without a session bus, accessibility cannot start and dconf cannot write, and both complain. */
static void
do_without_bus (void)
{
  g_autofree char *address = g_dbus_address_get_for_bus_sync (G_BUS_TYPE_SESSION, NULL, NULL);

  if (address != NULL)
    return;
  if (g_getenv ("AT_SPI_BUS_ADDRESS") == NULL)
    g_setenv ("GTK_A11Y", "none", FALSE);
  g_setenv ("GSETTINGS_BACKEND", "keyfile", FALSE);
}

int
main (int argc, char **argv)
{
  g_autoptr (GApplication) application = NULL;
  int status;

  hy_language_init ();
  do_without_bus ();
  application = hy_application_new ();
  status = g_application_run (application, argc, argv);
  hy_job_wait_for_all ();
  return status;
}
