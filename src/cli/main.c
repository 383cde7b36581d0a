#include <glib/gi18n-lib.h>
#include <signal.h>
#include <stdio.h>

#include "cli/commands.h"
#include "cli/interrupt.h"
#include "cli/output.h"
#include "model/language.h"

#define PROGRAM "humpyard-cli"
#define SOLVING (HY_FLAGS_SOLVER | HY_FLAGS_JSON | HY_FLAGS_OUTPUT)

typedef struct {
  const char *name;
  const char *summary;
  HyFlags flags;
  HyExit (*run) (const HyArguments *arguments, GError **error);
} Command;

static const Command commands[] = {
  { "solve", N_ ("Plan the whole night"),
    SOLVING | HY_FLAGS_NIGHT | HY_FLAGS_FLEET | HY_FLAGS_FROM | HY_FLAGS_FEWEST | HY_FLAGS_DELAY,
    hy_command_solve },
  { "route", N_ ("Route the trains of one direction"),
    SOLVING | HY_FLAGS_DIRECTION | HY_FLAGS_FLEET | HY_FLAGS_FROM, hy_command_route },
  { "sequence", N_ ("Find the order of least cut-width, and the schedule"), SOLVING,
    hy_command_sequence },
  { "group", N_ ("Group the shunting of a yard file for the earliest end"), SOLVING,
    hy_command_group },
  { "study", N_ ("Compare plans for several fleets, hubs or yard sizes"),
    SOLVING | HY_FLAGS_STUDY | HY_FLAGS_DIRECTION | HY_FLAGS_FROM, hy_command_study },
  { "check", N_ ("Check a scenario and any plan in it"), HY_FLAGS_JSON | HY_FLAGS_DELAY,
    hy_command_check },
  { "compare", N_ ("Say what changed from one file to another"), HY_FLAGS_COMPARE | HY_FLAGS_JSON,
    hy_command_compare },
  { "import", N_ ("Turn networks and tables into a scenario"),
    HY_FLAGS_IMPORT | HY_FLAGS_OUTPUT | HY_FLAGS_JSON, hy_command_import },
  { "export", N_ ("Write a view, a table or the report; solves first if there is no plan"),
    HY_FLAGS_EXPORT | HY_FLAGS_OUTPUT | HY_FLAGS_SOLVER | HY_FLAGS_NIGHT | HY_FLAGS_DIRECTION |
        HY_FLAGS_FLEET,
    hy_command_export },
};

static void
print_overview (FILE *stream)
{
  fprintf (stream, _ ("Usage: %s COMMAND FILE [OPTION…]"), PROGRAM);
  fprintf (stream, "\n\n%s\n\n", _ ("Plan a night of hub-and-spoke rail freight"));
  for (gsize k = 0; k < G_N_ELEMENTS (commands); k++)
    fprintf (stream, "  %-10s%s\n", commands[k].name, _ (commands[k].summary));
  fprintf (stream, "\n%s\n", _ ("Add --help to a command to see its options."));
}

static HyExit
run_command (const Command *command, char **argv)
{
  g_autofree char *full_name = g_strconcat (PROGRAM " ", command->name, NULL);
  const char *parameters = command->flags & HY_FLAGS_IMPORT    ? _ ("FILE…")
                           : command->flags & HY_FLAGS_COMPARE ? _ ("OLD NEW")
                                                               : _ ("FILE");
  g_autoptr (GError) error = NULL;
  HyExit status = HY_EXIT_USAGE;
  HyArguments arguments;

  g_set_prgname (full_name);
  if (hy_arguments_parse (&arguments, command->flags, parameters, _ (command->summary), argv,
                          &error)) {
    arguments.context.cancellable = hy_interrupt_watch ();
    /* A reader of the progress that has gone must not cost the plan. */
    if (arguments.output != NULL)
      signal (SIGPIPE, SIG_IGN);
    if (hy_output_check (&arguments, (command->flags & (HY_FLAGS_EXPORT | HY_FLAGS_STUDY)) == 0,
                         &error))
      status = command->run (&arguments, &error);
    if (arguments.work > 0 && hy_solve_context_wall_seconds_left (&arguments.context) == 0)
      g_printerr ("%s\n",
                  _ ("The time limit came before the work limit, so this run may not repeat."));
  }
  hy_arguments_clear (&arguments);
  if (error == NULL)
    return status;
  g_printerr ("%s\n", error->message);
  if (error->domain != G_OPTION_ERROR)
    return HY_EXIT_FILE;
  g_printerr (_ ("See “%s --help”."), full_name);
  g_printerr ("\n");
  return HY_EXIT_USAGE;
}

static HyExit
dispatch (char **argv)
{
  const char *word = argv[0];

  for (gsize k = 0; word != NULL && k < G_N_ELEMENTS (commands); k++)
    if (g_str_equal (word, commands[k].name))
      return run_command (&commands[k], argv);
  if (g_strcmp0 (word, "--version") == 0) {
    g_print ("%s %s\n", PROGRAM, HY_VERSION);
    return HY_EXIT_SUCCESS;
  }
  if (word != NULL && g_strv_contains ((const char *[]){ "--help", "-h", "help", NULL }, word)) {
    print_overview (stdout);
    return HY_EXIT_SUCCESS;
  }
  if (word != NULL) {
    g_autofree char *shown = g_utf8_make_valid (word, -1);

    g_printerr (_ ("There is no command “%s”."), shown);
    g_printerr ("\n");
  }
  print_overview (stderr);
  return HY_EXIT_USAGE;
}

int
main (int argc, char **argv)
{
  HyExit status;

  hy_language_init ();
  /* Past a limit on file size a write then fails, and the old file is kept. */
  signal (SIGXFSZ, SIG_IGN);
  /* Files are local: spare the start-up of remote file systems. */
  g_setenv ("GIO_USE_VFS", "local", FALSE);
  status = dispatch (argv + MIN (argc, 1));
  if (fflush (stdout) != 0 || ferror (stdout)) {
    g_printerr ("%s\n", _ ("The result could not be written to standard output."));
    return HY_EXIT_FILE;
  }
  return (int) status;
}
