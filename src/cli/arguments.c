#include "cli/arguments.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "cli/import-flags.h"

#define DEFAULT_SECONDS 30
#include "solve/lp/lp.h"

#define MAX_THREADS 256

gboolean
hy_usage_error (GError **error, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_propagate_error (
      error, g_error_new_valist (G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE, format, arguments));
  va_end (arguments);
  return FALSE;
}

int
hy_arguments_choose (const char *flag, const char *word, const char *const *choices, GError **error)
{
  g_autofree char *listed = NULL;

  for (int k = 0; choices[k] != NULL; k++)
    if (g_str_equal (word, choices[k]))
      return k;
  listed = g_strjoinv (", ", (char **) choices);
  hy_usage_error (error, _ ("%s cannot be “%s”. Choose from: %s."), flag, word, listed);
  return HY_NONE;
}

static gboolean
parse_whole (const char *flag, const char *text, int least, int most, int *value, GError **error)
{
  gint64 number;

  if (!g_ascii_string_to_signed (text, 10, least, most, &number, NULL))
    return hy_usage_error (error, _ ("%s needs a whole number from %d to %d, not “%s”."), flag,
                           least, most, text);
  *value = (int) number;
  return TRUE;
}

static gboolean
parse_amount (const char *flag, const char *text, double *value, GError **error)
{
  char *end;

  *value = g_strtod (text, &end);
  if (end == text || *end != '\0' || !isfinite (*value) || *value < 0)
    return hy_usage_error (error, _ ("%s needs a number that is not negative, not “%s”."), flag,
                           text);
  return TRUE;
}

static gboolean
parse_limit (const char *flag, const char *text, double *limit, GError **error)
{
  return parse_amount (flag, text, limit, error) &&
         (*limit > 0 || hy_usage_error (error, _ ("%s must be above zero."), flag));
}

static gboolean
on_time_limit (const char *flag, const char *text, gpointer data, GError **error)
{
  return parse_limit (flag, text, &((HyArguments *) data)->seconds, error);
}

static gboolean
on_work_limit (const char *flag, const char *text, gpointer data, GError **error)
{
  return parse_limit (flag, text, &((HyArguments *) data)->work, error);
}

static gboolean
on_threads (const char *flag, const char *text, gpointer data, GError **error)
{
  int *threads = &((HyArguments *) data)->context.threads;

  if (!parse_whole (flag, text, 1, MAX_THREADS, threads, error))
    return FALSE;
  if (*threads > 1 && !hy_lp_is_thread_safe ()) {
    g_printerr ("%s\n", _ ("This build of GLPK is not thread-safe, so one thread is used."));
    *threads = 1;
  }
  return TRUE;
}

static gboolean
on_seed (const char *flag, const char *text, gpointer data, GError **error)
{
  int seed = 0;

  if (!parse_whole (flag, text, 0, G_MAXINT, &seed, error))
    return FALSE;
  ((HyArguments *) data)->context.seed = (guint32) seed;
  return TRUE;
}

static gboolean
on_method (const char *flag, const char *text, gpointer data, GError **error)
{
  static const char *const methods[] = {
    [HY_METHOD_AUTO] = "auto",
    [HY_METHOD_PRICE] = "price",
    [HY_METHOD_CUT] = "cut",
    [HY_METHOD_HEURISTIC] = "heuristic",
    NULL,
  };
  int choice = hy_arguments_choose (flag, text, methods, error);

  ((HyArguments *) data)->context.method = MAX (choice, 0);
  return choice != HY_NONE;
}

static gboolean
on_direction (const char *flag, const char *text, gpointer data, GError **error)
{
  const char *const directions[] = { hy_direction_keyword (HY_INBOUND),
                                     hy_direction_keyword (HY_OUTBOUND), NULL };
  int choice = hy_arguments_choose (flag, text, directions, error);

  ((HyArguments *) data)->direction = MAX (choice, 0);
  return choice != HY_NONE;
}

static gboolean
on_extra_cost (const char *flag, const char *text, gpointer data, GError **error)
{
  return parse_amount (flag, text, &((HyArguments *) data)->extra_cost, error);
}

static gboolean
on_trains (const char *flag, const char *text, gpointer data, GError **error)
{
  return parse_whole (flag, text, 1, HY_MAX_TRAINS, &((HyArguments *) data)->trains, error);
}

static gboolean
on_min_trains (const char *flag, const char *text, gpointer data, GError **error)
{
  return parse_whole (flag, text, 1, HY_MAX_TRAINS, &((HyArguments *) data)->min_trains, error);
}

static gboolean
on_max_trains (const char *flag, const char *text, gpointer data, GError **error)
{
  return parse_whole (flag, text, 1, HY_MAX_TRAINS, &((HyArguments *) data)->max_trains, error);
}

static gboolean
on_style (const char *flag, const char *text, gpointer data, GError **error)
{
  int choice = hy_arguments_choose (flag, text, hy_map_style_keywords, error);

  ((HyArguments *) data)->map_style = MAX (choice, 0);
  return choice != HY_NONE;
}

static gboolean
on_size (const char *flag, const char *text, gpointer data, GError **error)
{
  HyExportOptions *picture = &((HyArguments *) data)->picture;
  g_autofree char *size = g_ascii_strdown (text, -1);
  g_auto (GStrv) sides = g_strsplit (size, "x", -1);

  for (HyPaper paper = 0; paper < HY_PAPER_PIXELS; paper++) {
    if (g_str_equal (size, hy_paper_keywords[paper])) {
      picture->paper = paper;
      return TRUE;
    }
  }
  if (g_strv_length (sides) != 2)
    return hy_usage_error (
        error, _ ("%s needs A4, A3, slide, slide-4:3 or pixels such as 1920x1080, not “%s”."), flag,
        text);
  picture->paper = HY_PAPER_PIXELS;
  return parse_whole (flag, sides[0], HY_EXPORT_MIN_PIXELS, HY_EXPORT_MAX_PIXELS, &picture->width,
                      error) &&
         parse_whole (flag, sides[1], HY_EXPORT_MIN_PIXELS, HY_EXPORT_MAX_PIXELS, &picture->height,
                      error);
}

#define SWITCH(name, field, help)                                                                  \
  {                                                                                                \
    name, 0, 0, G_OPTION_ARG_NONE, &arguments->field, help, NULL                                   \
  }
#define TEXT(name, field, help, value)                                                             \
  {                                                                                                \
    name, 0, 0, G_OPTION_ARG_STRING, &arguments->field, help, value                                \
  }
#define PARSED(name, callback, help, value)                                                        \
  {                                                                                                \
    name, 0, 0, G_OPTION_ARG_CALLBACK, callback, help, value                                       \
  }

static void
add_flags (GOptionGroup *group, HyArguments *arguments, HyFlags flags)
{
  /* A flag without groups goes with every command. */
  const struct {
    HyFlags groups;
    GOptionEntry entry;
  } table[] = {
    { HY_FLAGS_OUTPUT,
      { "output", 'o', 0, G_OPTION_ARG_FILENAME, &arguments->output, N_ ("The file to write"),
        N_ ("FILE") } },
    { HY_FLAGS_JSON, SWITCH ("json", json, N_ ("Print JSON in place of a table")) },
    { HY_FLAGS_STUDY,
      TEXT ("vary", vary, N_ ("What the plans differ in"), "fleet|hub|peak|tracks|changes") },
    { HY_FLAGS_STUDY, PARSED ("min-trains", on_min_trains, N_ ("The smallest fleet to try"), "K") },
    { HY_FLAGS_STUDY, PARSED ("max-trains", on_max_trains, N_ ("The largest fleet to try"), "K") },
    { HY_FLAGS_STUDY,
      { "hub", 0, 0, G_OPTION_ARG_STRING_ARRAY, &arguments->hubs,
        N_ ("A station to try as the hub; may be repeated"), N_ ("STATION") } },
    { HY_FLAGS_EXPORT,
      TEXT ("view", view, N_ ("What to write"),
            "map|graph|profile|gantt|yard|diagram|timetable|cars|moves|engines|report|model") },
    { HY_FLAGS_DIRECTION, PARSED ("direction", on_direction,
                                  N_ ("The direction; inbound by default"), "inbound|outbound") },
    { HY_FLAGS_FLEET,
      PARSED ("trains", on_trains, N_ ("Use exactly this many trains in a direction"), "K") },
    { HY_FLAGS_EXPORT,
      PARSED ("style", on_style, N_ ("How to draw the map"), "geographic|schematic|load") },
    { HY_FLAGS_EXPORT, TEXT ("train", train, N_ ("Show only this train on the map"), "ID") },
    { HY_FLAGS_EXPORT,
      TEXT ("variant", variant, N_ ("Show this variant in place of the plan"), N_ ("NAME")) },
    { HY_FLAGS_EXPORT, TEXT ("compare", compare,
                             N_ ("Mark the routes that differ from this variant"), N_ ("NAME")) },
    { HY_FLAGS_EXPORT | HY_FLAGS_STUDY,
      PARSED ("size", on_size, N_ ("The paper, or a size in pixels; A4 by default"),
              "A4|A3|slide|slide-4:3|WxH") },
    { HY_FLAGS_EXPORT, SWITCH ("portrait", picture.portrait, N_ ("Turn the paper upright")) },
    { HY_FLAGS_EXPORT | HY_FLAGS_STUDY,
      TEXT ("title", title, N_ ("The heading; empty for none"), N_ ("TEXT")) },
    { HY_FLAGS_EXPORT, SWITCH ("no-legend", picture.no_legend, N_ ("Leave out the legend")) },
    { HY_FLAGS_EXPORT, SWITCH ("dark", dark, N_ ("Draw in the dark style")) },
    { HY_FLAGS_EXPORT,
      { "timetable-order", 0, G_OPTION_FLAG_REVERSE, G_OPTION_ARG_NONE, &arguments->cut_width_order,
        N_ ("Order the graph and the profile as the timetable does; the default"), NULL } },
    { HY_FLAGS_EXPORT,
      SWITCH ("cut-width-order", cut_width_order,
              N_ ("Order them for the least cut-width, which ignores the clock")) },
    { HY_FLAGS_EXPORT,
      SWITCH ("semicolon", semicolon, N_ ("Write CSV with semicolons and decimal commas")) },
    { HY_FLAGS_COMPARE,
      TEXT ("old-variant", compare, N_ ("Take this variant in place of the old file’s plan"),
            N_ ("NAME")) },
    { HY_FLAGS_COMPARE,
      TEXT ("new-variant", variant, N_ ("Take this variant in place of the new file’s plan"),
            N_ ("NAME")) },
    { HY_FLAGS_IMPORT,
      TEXT ("hub", hub, N_ ("The station to make the hub, by id or name"), N_ ("STATION")) },
    { HY_FLAGS_IMPORT,
      { "shipments", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &arguments->shipments,
        N_ ("A table of shipments; may be repeated"), N_ ("FILE") } },
    { HY_FLAGS_FROM,
      { "from", 0, 0, G_OPTION_ARG_FILENAME, &arguments->from,
        N_ ("Start from the saved plan of a similar night"), N_ ("FILE") } },
    { HY_FLAGS_FEWEST, SWITCH ("fewest-changes", fewest_changes,
                               N_ ("Change the fewest trains of the earlier plan")) },
    { HY_FLAGS_DELAY,
      { "delay", 0, 0, G_OPTION_ARG_STRING_ARRAY, &arguments->delays,
        N_ ("A train of the plan that runs late; may be repeated"), N_ ("TRAIN=MINUTES") } },
    { HY_FLAGS_NIGHT,
      SWITCH ("sequential", sequential, N_ ("Run the report’s stages once through")) },
    { HY_FLAGS_NIGHT | HY_FLAGS_STUDY,
      PARSED ("extra-cost", on_extra_cost,
              N_ ("Find the lowest yard peak within this much of the cheapest cost"),
              N_ ("PERCENT")) },
    { HY_FLAGS_FLEET,
      SWITCH ("ignore-pins", ignore_pins, N_ ("Plan afresh, also the trains that the file pins")) },
    { HY_FLAGS_SOLVER, PARSED ("time-limit", on_time_limit,
                               N_ ("For the whole command; 30 by default"), N_ ("SECONDS")) },
    { HY_FLAGS_SOLVER,
      PARSED (
          "work-limit", on_work_limit,
          N_ ("Stop after this much work, so that the run repeats exactly; 1000 is about a second"),
          "N") },
    { HY_FLAGS_SOLVER, PARSED ("threads", on_threads, N_ ("The number of threads"), "N") },
    { HY_FLAGS_SOLVER, PARSED ("seed", on_seed, N_ ("The seed of the random choices"), "N") },
    { HY_FLAGS_SOLVER,
      PARSED ("method", on_method, N_ ("The routing method"), "auto|price|cut|heuristic") },
    { 0, SWITCH ("exact-distances", exact_distances,
                 N_ ("Do not round a VRPLIB file’s EUC_2D distances")) },
    { HY_FLAGS_SOLVER,
      { "trace", 0, 0, G_OPTION_ARG_NONE, &arguments->trace,
        N_ ("Print each stage with its time, cost and bound"), NULL } },
    { 0, { "quiet", 'q', 0, G_OPTION_ARG_NONE, &arguments->quiet, N_ ("Show no progress"), NULL } },
    { 0, { G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &arguments->files, NULL, NULL } },
  };

  for (gsize k = 0; k < G_N_ELEMENTS (table); k++)
    if (table[k].groups == 0 || (table[k].groups & flags) != 0)
      g_option_group_add_entries (group, (GOptionEntry[]){ table[k].entry, { NULL } });
}

static gboolean
check_combination (const HyArguments *arguments, HyFlags flags, GError **error)
{
  if (arguments->files == NULL)
    return hy_usage_error (error, _ ("Name a file to read."));
  if (arguments->files[1] != NULL && (flags & (HY_FLAGS_IMPORT | HY_FLAGS_COMPARE)) == 0)
    return hy_usage_error (error, _ ("This command reads one file, so “%s” is one too many."),
                           arguments->files[1]);
  if (arguments->output == NULL && (flags & (HY_FLAGS_EXPORT | HY_FLAGS_IMPORT)) != 0)
    return hy_usage_error (error, _ ("Name the file to write with -o."));
  if (arguments->sequential && arguments->extra_cost >= 0)
    return hy_usage_error (error, _ ("%s does not go with %s."), "--extra-cost", "--sequential");
  if ((arguments->fewest_changes || arguments->delays != NULL) &&
      (arguments->sequential || arguments->extra_cost >= 0))
    return hy_usage_error (error, _ ("%s does not go with %s."),
                           arguments->fewest_changes ? "--fewest-changes" : "--delay",
                           arguments->sequential ? "--sequential" : "--extra-cost");
  if (arguments->delays != NULL && arguments->ignore_pins)
    return hy_usage_error (error, _ ("%s does not go with %s."), "--delay", "--ignore-pins");
  if (arguments->max_trains > 0 && arguments->min_trains > arguments->max_trains)
    return hy_usage_error (error, _ ("--min-trains is above --max-trains."));
  return TRUE;
}

static void
set_limits (HyArguments *arguments)
{
  HySolveContext *context = &arguments->context;

  if (arguments->seconds > 0)
    context->deadline = hy_solve_context_for (arguments->seconds).deadline;
  if (arguments->work == 0)
    return;
  if (arguments->seconds > 0)
    context->wall_deadline = context->deadline;
  context->counts_work = TRUE;
  context->deadline = hy_solve_context_for_work (arguments->work).deadline;
}

gboolean
hy_arguments_parse (HyArguments *arguments, HyFlags flags, const char *parameters,
                    const char *summary, char **argv, GError **error)
{
  g_autoptr (GOptionContext) parser = g_option_context_new (parameters);
  GOptionGroup *group = g_option_group_new (NULL, NULL, NULL, arguments, NULL);
  g_auto (GStrv) words = g_strdupv (argv);

  *arguments = (HyArguments){ .context = hy_solve_context_for (DEFAULT_SECONDS), .extra_cost = -1 };
  arguments->context.threads = hy_solve_default_threads ();
  add_flags (group, arguments, flags);
  if (flags & HY_FLAGS_IMPORT)
    hy_add_import_flags (group);
  g_option_group_set_translation_domain (group, GETTEXT_PACKAGE);
  g_option_context_set_main_group (parser, group);
  g_option_context_set_summary (parser, summary);
  if (!g_option_context_parse_strv (parser, &words, error))
    return FALSE;
  set_limits (arguments);
  arguments->picture.title = arguments->title;
  return check_combination (arguments, flags, error);
}

void
hy_arguments_clear (HyArguments *arguments)
{
  g_strfreev (arguments->files);
  g_free (arguments->output);
  g_free (arguments->view);
  g_free (arguments->train);
  g_free (arguments->variant);
  g_free (arguments->compare);
  g_free (arguments->title);
  g_free (arguments->hub);
  g_strfreev (arguments->shipments);
  g_clear_pointer (&arguments->choices, hy_choices_free);
  g_free (arguments->from);
  g_strfreev (arguments->delays);
  g_free (arguments->vary);
  g_strfreev (arguments->hubs);
}
