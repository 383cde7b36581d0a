#include "io/export/json-builder.h"

#include <math.h>
#include <string.h>

#include "io/text.h"

/* Metres are thousandths, and seconds stay apart at a thousandth of a minute. */
#define UNIT_DECIMALS 3

static JsonBuilder *
name (JsonBuilder *builder, const char *member)
{
  return member != NULL ? json_builder_set_member_name (builder, member) : builder;
}

void
hy_json_begin_object (JsonBuilder *builder, const char *member)
{
  json_builder_begin_object (name (builder, member));
}

void
hy_json_begin_array (JsonBuilder *builder, const char *member)
{
  json_builder_begin_array (name (builder, member));
}

void
hy_json_text (JsonBuilder *builder, const char *member, const char *text)
{
  if (text != NULL)
    json_builder_add_string_value (name (builder, member), text);
  else
    hy_json_null (builder, member);
}

void
hy_json_whole (JsonBuilder *builder, const char *member, gint64 number)
{
  json_builder_add_int_value (name (builder, member), number);
}

void
hy_json_decimal (JsonBuilder *builder, const char *member, double number, int decimals)
{
  double scale = pow (10, decimals);

  json_builder_add_double_value (name (builder, member), round (number * scale) / scale);
}

void
hy_json_flag (JsonBuilder *builder, const char *member, gboolean flag)
{
  json_builder_add_boolean_value (name (builder, member), flag);
}

void
hy_json_null (JsonBuilder *builder, const char *member)
{
  json_builder_add_null_value (name (builder, member));
}

void
hy_json_km (JsonBuilder *builder, const char *member, HyMetres metres)
{
  hy_json_decimal (builder, member, hy_metres_to_km (metres), UNIT_DECIMALS);
}

void
hy_json_minutes (JsonBuilder *builder, const char *member, HySeconds time)
{
  hy_json_decimal (builder, member, hy_seconds_to_minutes (time), UNIT_DECIMALS);
}

static const char *
end_of_string (const char *quote)
{
  const char *at = quote + 1;

  while (*at != '"')
    at += *at == '\\' ? 2 : 1;
  return at + 1;
}

/* JsonGenerator prints 17 digits, so that 0.1 comes out as 0.10000000000000001. */
static char *
with_short_numbers (const char *json)
{
  GString *clean = g_string_sized_new (strlen (json) + 1);

  while (*json != '\0') {
    const char *end = json + strcspn (json, "\"-0123456789");
    char *number_end;

    if (*end == '"')
      end = end_of_string (end);
    if (end > json) {
      g_string_append_len (clean, json, end - json);
      json = end;
    } else {
      hy_append_number (clean, g_ascii_strtod (json, &number_end));
      json = number_end;
    }
  }
  return g_string_free (g_string_append_c (clean, '\n'), FALSE);
}

char *
hy_json_finish (JsonBuilder *builder, gboolean indented)
{
  g_autoptr (JsonNode) root = json_builder_get_root (json_builder_end_object (builder));
  g_autofree char *json = json_to_string (root, indented);

  return with_short_numbers (json);
}
