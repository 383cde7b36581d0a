/* A field's value to text and back. */
#include "app/session/fields.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "io/error.h"
#include "io/table/matcher.h"
#include "io/text.h"

double
hy_field_value (const HyField *field, gconstpointer record)
{
  switch (field->kind) {
  case HY_FIELD_REAL:
    return G_STRUCT_MEMBER (double, record, field->offset);
  case HY_FIELD_LENGTH:
  case HY_FIELD_CLOCK:
    return (double) G_STRUCT_MEMBER (gint64, record, field->offset);
  default:
    return G_STRUCT_MEMBER (int, record, field->offset);
  }
}

static void
store (const HyField *field, gpointer record, double value)
{
  switch (field->kind) {
  case HY_FIELD_REAL:
    G_STRUCT_MEMBER (double, record, field->offset) = value;
    break;
  case HY_FIELD_LENGTH:
  case HY_FIELD_CLOCK:
    /* HY_UNLIMITED is rounded up on its way through a double. */
    G_STRUCT_MEMBER (gint64, record, field->offset) = MIN ((gint64) value, HY_UNLIMITED);
    break;
  default:
    G_STRUCT_MEMBER (int, record, field->offset) = (int) value;
  }
}

char *
hy_field_format (const HyField *field, gconstpointer record, const HyScenario *scenario)
{
  double value;

  if (field->kind == HY_FIELD_TEXT) {
    const char *text = G_STRUCT_MEMBER (char *, record, field->offset);

    return g_strdup (text != NULL ? text : "");
  }
  value = hy_field_value (field, record);
  if (field->blank != NULL && value == field->blank_value)
    return g_strdup ("");
  switch (field->kind) {
  case HY_FIELD_CLOCK:
    return hy_format_clock ((HySeconds) value);
  case HY_FIELD_STATION:
    return g_strdup (hy_network_label (scenario->network, (int) value));
  case HY_FIELD_CHOICE:
    return g_strdup (field->choices[(int) value].keyword);
  case HY_FIELD_LENGTH:
    return g_strdup_printf ("%.10g", hy_metres_to_km ((HyMetres) value));
  default:
    return g_strdup_printf ("%.10g", value);
  }
}

static gboolean
parse_number (const HyField *field, const char *text, double *value, GError **error)
{
  gboolean whole = field->kind == HY_FIELD_COUNT;

  if (hy_parse_number (text, value) && *value >= field->least && *value <= field->most &&
      (!whole || *value == floor (*value))) {
    if (field->kind == HY_FIELD_LENGTH)
      *value = (double) hy_metres_from_km (*value);
    return TRUE;
  }
  g_set_error (error, HY_IO_ERROR, HY_IO_ERROR_INVALID,
               whole ? _ ("“%s” is not a whole number from %.10g to %.10g.")
                     : _ ("“%s” is not a number from %.10g to %.10g."),
               text, field->least, field->most);
  return FALSE;
}

static gboolean
parse_clock (const HyField *field, const HyScenario *scenario, const char *text, double *value,
             GError **error)
{
  gboolean starts_night =
      field->owner == HY_OF_SCENARIO && field->offset == offsetof (HyScenario, night_starts);
  HySeconds clock;

  if (!hy_parse_clock (text, &clock, error))
    return FALSE;
  *value = (double) (starts_night ? clock % HY_DAY : hy_scenario_night_time (scenario, clock));
  return TRUE;
}

static gboolean
parse_station (const HyNetwork *network, const char *text, double *value, GError **error)
{
  g_autoptr (HyMatcher) matcher = hy_matcher_new (network);

  *value = hy_matcher_find (matcher, text, error);
  return *value != HY_NONE;
}

static gboolean
parse_choice (const HyField *field, const char *text, double *value, GError **error)
{
  for (int k = 0; field->choices[k].keyword != NULL; k++)
    if (g_str_equal (text, field->choices[k].keyword)) {
      *value = k;
      return TRUE;
    }
  g_set_error (error, HY_IO_ERROR, HY_IO_ERROR_INVALID, _ ("“%s” is not one of the choices."),
               text);
  return FALSE;
}

static gboolean
parse_value (const HyField *field, const HyScenario *scenario, const char *text, double *value,
             GError **error)
{
  if (*text == '\0' && field->blank != NULL) {
    *value = field->blank_value;
    return TRUE;
  }
  switch (field->kind) {
  case HY_FIELD_CLOCK:
    return parse_clock (field, scenario, text, value, error);
  case HY_FIELD_STATION:
    return parse_station (scenario->network, text, value, error);
  case HY_FIELD_CHOICE:
    return parse_choice (field, text, value, error);
  default:
    return parse_number (field, text, value, error);
  }
}

char *
hy_single_line (const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  GString *line = g_string_new (NULL);

  for (const char *at = valid; *at != '\0'; at = g_utf8_next_char (at)) {
    gunichar letter = g_utf8_get_char (at);
    gboolean is_noncharacter = letter == 0xFFFE || letter == 0xFFFF;

    g_string_append_unichar (line, g_unichar_iscntrl (letter) || is_noncharacter ? ' ' : letter);
  }
  return g_strstrip (g_string_free (line, FALSE));
}

gboolean
hy_field_parse (const HyField *field, gpointer record, const HyScenario *scenario, const char *text,
                GError **error)
{
  g_autofree char *line = hy_single_line (text);
  double value;

  if (field->kind == HY_FIELD_TEXT) {
    char **kept = G_STRUCT_MEMBER_P (record, field->offset);

    g_free (*kept);
    *kept = *line != '\0' ? g_steal_pointer (&line) : NULL;
    return TRUE;
  }
  if (!parse_value (field, scenario, line, &value, error))
    return FALSE;
  store (field, record, value);
  return TRUE;
}
