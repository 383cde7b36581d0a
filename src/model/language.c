#include "model/language.h"

#include <glib/gi18n-lib.h>
#include <langinfo.h>
#include <locale.h>

/* In a build folder the programs lie in src/NAME, and the translations in po. */
static char *
find_translations (void)
{
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *build = program != NULL ? g_canonicalize_filename ("../../..", program) : NULL;
  g_autofree char *marker = build != NULL ? g_build_filename (build, "build.ninja", NULL) : NULL;

  if (marker != NULL && g_file_test (marker, G_FILE_TEST_EXISTS))
    return g_build_filename (build, "po", NULL);
  return g_strdup (HY_LOCALE_DIR);
}

void
hy_language_init (void)
{
  g_autofree char *translations = NULL;

  setlocale (LC_ALL, "");
  /* With no locale set, GLib would print Zürich as Z?rich. */
  if (g_str_equal (nl_langinfo (CODESET), "ANSI_X3.4-1968"))
    setlocale (LC_CTYPE, "C.UTF-8");
  translations = find_translations ();
  bindtextdomain (GETTEXT_PACKAGE, translations);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
}
