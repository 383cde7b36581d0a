#include "io/vrplib/instance.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "io/base/limits.h"
#include "io/base/spelling.h"
#include "io/text.h"
#include "io/vrplib/vrplib.h"

#define SPACE " \t\f\v\x1A"
/* A full matrix has each track twice, and the diagonal. */
#define MAX_NUMBERS (2 * HY_MAX_TRACKS + HY_MAX_SERVED_STATIONS)

static const char *const section_names[HY_VRP_N_SECTIONS + 1] = {
  "NODE_COORD_SECTION",  "DISPLAY_DATA_SECTION", "DEMAND_SECTION",   "DEPOT_SECTION",
  "EDGE_WEIGHT_SECTION", "SERVICE_TIME_SECTION", "BACKHAUL_SECTION",
};

/* SCALE only sets the precision at which LKH computes. */
static const char *const keywords[] = {
  "NAME",
  "COMMENT",
  "TYPE",
  "DIMENSION",
  "CAPACITY",
  "DISTANCE",
  "SERVICE_TIME",
  "VEHICLES",
  "EDGE_WEIGHT_TYPE",
  "EDGE_WEIGHT_FORMAT",
  "SCALE",
  "EDGE_DATA_FORMAT",
  "NODE_COORD_TYPE",
  "DISPLAY_DATA_TYPE",
  "BEST_KNOWN",
  NULL,
};

typedef struct {
  HyVrpInstance *instance;
  HyPlace place;
  HyVrpSection *section; /* the one being read, or NULL */
  int n_numbers;
  gboolean has_ended;
} Reader;

gboolean
hy_vrplib_is_likely (const HySource *source)
{
  return g_regex_match_simple (
      "(*ANYCRLF)^[ \\t]*(DIMENSION[ \\t]*:?[ \\t]*-?[0-9]|(NODE_COORD|EDGE_WEIGHT|DEMAND)_SECTION)",
      hy_source_head (source), G_REGEX_MULTILINE | G_REGEX_CASELESS, 0);
}

static gboolean
read_numbers (Reader *reader, char *text, GError **error)
{
  char *rest;

  for (char *word = strtok_r (text, SPACE, &rest); word != NULL;
       word = strtok_r (NULL, SPACE, &rest)) {
    HyVrpNumber number = { .line = reader->place.line };

    if (reader->section == NULL)
      return hy_fail (error, reader->place, _ ("“%s” stands outside any section."), word);
    if (!hy_parse_number (word, &number.value))
      return hy_fail (error, reader->place, _ ("%s must be a number, but is “%s”."),
                      reader->section->name, word);
    if (++reader->n_numbers > MAX_NUMBERS)
      return hy_refuse (error, HY_IO_ERROR_LIMIT, reader->place,
                        _ ("The file has more elements than the limit of %d."), MAX_NUMBERS);
    g_array_append_val (reader->section->numbers, number);
  }
  return TRUE;
}

static gboolean
refuse_keyword (const Reader *reader, const char *keyword, GError **error)
{
  g_auto (HyNearest) nearest = hy_nearest_start (keyword, FALSE);

  nearest.distance = MIN (nearest.distance, 3);
  for (int k = 0; keywords[k] != NULL; k++)
    hy_nearest_offer (&nearest, keywords[k]);
  for (int k = 0; section_names[k] != NULL; k++)
    hy_nearest_offer (&nearest, section_names[k]);
  return hy_refuse (error, HY_IO_ERROR_UNSUPPORTED, reader->place,
                    _ ("“%s” is not supported, and leaving it out could change the problem."),
                    keyword) ||
         hy_suggest (error, nearest.best);
}

static gboolean
read_keyword (Reader *reader, const char *keyword, char *value, GError **error)
{
  HyVrpSetting *setting;

  reader->section = NULL;
  reader->has_ended = g_str_equal (keyword, "EOF");
  if (reader->has_ended || g_str_equal (keyword, "COMMENT"))
    return TRUE;
  for (int k = 0; k < HY_VRP_N_SECTIONS; k++)
    if (g_str_equal (keyword, section_names[k]))
      reader->section = &reader->instance->sections[k];
  if (reader->section != NULL ? reader->section->place.line > 0
                              : hy_vrp_setting (reader->instance, keyword) != NULL)
    return hy_fail (error, reader->place, _ ("%s is there twice. Keep one."), keyword);
  if (reader->section != NULL) {
    reader->section->place = reader->place;
    return read_numbers (reader, value, error);
  }
  if (!g_strv_contains (keywords, keyword))
    return refuse_keyword (reader, keyword, error);
  setting = g_new (HyVrpSetting, 1);
  *setting = (HyVrpSetting){ g_strdup (hy_trim (value)), reader->place };
  g_hash_table_insert (reader->instance->settings, g_strdup (keyword), setting);
  return TRUE;
}

static gboolean
read_line (Reader *reader, char *line, GError **error)
{
  g_autofree char *keyword = NULL;
  gsize length = strcspn (hy_trim (line), SPACE ":");

  if (line[0] == '#')
    return TRUE;
  if (!g_ascii_isalpha (line[0]))
    return read_numbers (reader, line, error);
  keyword = g_ascii_strup (line, (gssize) length);
  return read_keyword (reader, keyword, line + length + strspn (line + length, SPACE ":"), error);
}

static gboolean
read_lines (Reader *reader, HySource *source, GError **error)
{
  g_autoptr (GString) line = g_string_new (NULL);
  const GString *block;
  char previous = '\0';

  while ((block = hy_source_next (source, error)) != NULL && block->len > 0) {
    for (const char *at = block->str; *at != '\0'; previous = *at++) {
      if (*at != '\r' && *at != '\n') {
        g_string_append_c (line, *at);
      } else if (*at == '\r' || previous != '\r') {
        if (line->len > 0 && !read_line (reader, line->str, error))
          return FALSE;
        if (reader->has_ended)
          return TRUE;
        g_string_truncate (line, 0);
        reader->place.line++;
      }
    }
  }
  return block != NULL && read_line (reader, line->str, error);
}

static void
free_setting (gpointer data)
{
  g_free (((HyVrpSetting *) data)->text);
  g_free (data);
}

HyVrpInstance *
hy_vrp_instance_read (HySource *source, GError **error)
{
  g_autoptr (HyVrpInstance) instance = g_new0 (HyVrpInstance, 1);
  Reader reader = { instance, { hy_source_place (source).file, 1 } };

  instance->file = hy_source_place (source);
  instance->settings = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, free_setting);
  for (int k = 0; k < HY_VRP_N_SECTIONS; k++)
    instance->sections[k] = (HyVrpSection){ section_names[k], instance->file,
                                            g_array_new (FALSE, FALSE, sizeof (HyVrpNumber)) };
  return read_lines (&reader, source, error) ? g_steal_pointer (&instance) : NULL;
}

void
hy_vrp_instance_free (HyVrpInstance *instance)
{
  for (int k = 0; k < HY_VRP_N_SECTIONS; k++)
    g_array_unref (instance->sections[k].numbers);
  g_hash_table_unref (instance->settings);
  g_free (instance);
}
