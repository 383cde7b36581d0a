/* The command line's flags, parsed and checked. */
#pragma once

#include "draw/export.h"
#include "io/choices.h"
#include "solve/base/context.h"

typedef enum {
  HY_EXIT_SUCCESS,
  HY_EXIT_FILE, /* a file that cannot be read or written */
  HY_EXIT_USAGE,
  HY_EXIT_NO_PLAN, /* no feasible plan, or one with violations */
} HyExit;

/* The groups of flags that a command takes. */
typedef enum {
  HY_FLAGS_JSON = 1 << 0,
  HY_FLAGS_OUTPUT = 1 << 1,
  HY_FLAGS_SOLVER = 1 << 2,
  HY_FLAGS_NIGHT = 1 << 3,
  HY_FLAGS_DIRECTION = 1 << 4,
  HY_FLAGS_FLEET = 1 << 5,
  HY_FLAGS_EXPORT = 1 << 6,
  HY_FLAGS_IMPORT = 1 << 7,
  HY_FLAGS_STUDY = 1 << 8,
  HY_FLAGS_COMPARE = 1 << 9,
  HY_FLAGS_FROM = 1 << 10,
  HY_FLAGS_FEWEST = 1 << 11,
  HY_FLAGS_DELAY = 1 << 12,
} HyFlags;

typedef struct {
  char **files;
  char *output;
  gboolean json, quiet, trace, exact_distances;

  HySolveContext context; /* its clock runs from the start of the program */
  double seconds, work;   /* the limits; 0 if not given */
  gboolean sequential, ignore_pins;
  double extra_cost; /* percent; below 0 if not given */
  HyDirection direction;
  int trains; /* 0 if not given */

  char *from;
  gboolean fewest_changes;
  char **delays;

  char *view, *train, *variant, *compare, *title;
  HyMapStyle map_style;
  HyExportOptions picture;
  gboolean dark, cut_width_order, semicolon;

  char *hub;
  char **shipments;
  HyChoices *choices; /* or NULL */

  char *vary;
  char **hubs;
  int min_trains, max_trains; /* 0 if not given */
} HyArguments;

/* `argv` begins with the command. Prints the help and exits if asked to. */
gboolean hy_arguments_parse (HyArguments *arguments, HyFlags flags, const char *parameters,
                             const char *summary, char **argv, GError **error);
void hy_arguments_clear (HyArguments *arguments);

/* The index of `word` among the NULL-ended `choices`; or HY_NONE, with an error that lists them. */
int hy_arguments_choose (const char *flag, const char *word, const char *const *choices,
                         GError **error);
/* Sets an error that ends the program as wrong usage, and returns FALSE. */
gboolean hy_usage_error (GError **error, const char *format, ...) G_GNUC_PRINTF (2, 3);
