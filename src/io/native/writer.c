#include "io/native/writer.h"

#include "io/text.h"

static void
indent (HyWriter *writer)
{
  for (int k = 0; k < writer->depth; k++)
    g_string_append (writer->text, "  ");
}

void
hy_writer_open (HyWriter *writer, const char *element)
{
  if (writer->in_tag)
    g_string_append (writer->text, ">\n");
  indent (writer);
  g_string_append (g_string_append_c (writer->text, '<'), element);
  writer->depth++;
  writer->in_tag = TRUE;
}

void
hy_writer_close (HyWriter *writer, const char *element)
{
  writer->depth--;
  if (writer->in_tag) {
    g_string_append (writer->text, "/>\n");
  } else {
    indent (writer);
    g_string_append_printf (writer->text, "</%s>\n", element);
  }
  writer->in_tag = FALSE;
}

void
hy_writer_close_instruction (HyWriter *writer)
{
  g_string_append (writer->text, "?>\n");
  writer->depth--;
  writer->in_tag = FALSE;
}

static GString *
start_attribute (HyWriter *writer, const char *attribute)
{
  return g_string_append (g_string_append (g_string_append_c (writer->text, ' '), attribute),
                          "=\"");
}

static const char *
reference_for (char letter)
{
  switch (letter) {
  case '&':
    return "&amp;";
  case '<':
    return "&lt;";
  case '>':
    return "&gt;";
  case '"':
    return "&quot;";
  case '\t':
    return "&#9;";
  case '\n':
    return "&#10;";
  case '\r':
    return "&#13;";
  default:
    return NULL;
  }
}

static char *
storable_text (const char *text)
{
  char *valid = g_utf8_make_valid (text, -1), *to = valid;

  for (const char *at = valid, *next; *at != '\0'; at = next) {
    gunichar letter = g_utf8_get_char (at);

    next = g_utf8_next_char (at);
    if ((letter < ' ' && reference_for (*at) == NULL) || letter == 0xFFFE || letter == 0xFFFF)
      letter = ' ';
    to += g_unichar_to_utf8 (letter, to);
  }
  *to = '\0';
  return hy_trim (valid);
}

void
hy_writer_text (HyWriter *writer, const char *attribute, const char *text)
{
  g_autofree char *stored = text != NULL ? storable_text (text) : NULL;

  if (stored == NULL || stored[0] == '\0')
    return;
  start_attribute (writer, attribute);
  for (const char *at = stored; *at != '\0'; at++) {
    const char *reference = reference_for (*at);

    if (reference != NULL)
      g_string_append (writer->text, reference);
    else
      g_string_append_c (writer->text, *at);
  }
  g_string_append_c (writer->text, '"');
}

void
hy_writer_number (HyWriter *writer, const char *attribute, double number)
{
  hy_append_number (start_attribute (writer, attribute), number);
  g_string_append_c (writer->text, '"');
}

void
hy_writer_time (HyWriter *writer, const char *attribute, HySeconds time)
{
  hy_append_time (start_attribute (writer, attribute), time);
  g_string_append_c (writer->text, '"');
}

void
hy_writer_flag (HyWriter *writer, const char *attribute, gboolean flag)
{
  hy_writer_text (writer, attribute, flag ? "true" : NULL);
}

void
hy_writer_point (HyWriter *writer, const char *attribute, const HyNetwork *network, int point)
{
  if (point != HY_NONE)
    hy_writer_text (writer, attribute, hy_network_point (network, point)->id);
}
