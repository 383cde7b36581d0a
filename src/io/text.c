#include "io/text.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

#include "io/base/place.h"

#define LONGEST_NUMBER 64
#define GROUP_DIGITS 3
#define ZERO_WIDTH_SPACE 0x200B
#define BYTE_ORDER_MARK 0xFEFF

static const HyPlace nowhere = { 0 };

static gboolean
is_blank (gunichar letter)
{
  return g_unichar_isspace (letter) || letter == ZERO_WIDTH_SPACE || letter == BYTE_ORDER_MARK;
}

char *
hy_trim (char *text)
{
  char *start = text, *end = text + strlen (text);

  if (end == start || (g_ascii_isgraph (*start) && g_ascii_isgraph (end[-1])))
    return text;
  while (start < end && is_blank (g_utf8_get_char (start)))
    start = g_utf8_next_char (start);
  while (end > start && is_blank (g_utf8_get_char (g_utf8_prev_char (end))))
    end = g_utf8_prev_char (end);
  *end = '\0';
  return memmove (text, start, end - start + 1);
}

static gboolean
starts_with_group (const char *text)
{
  return strspn (text, "0123456789") == GROUP_DIGITS;
}

/* The last point or comma, unless it is repeated and so sets off thousands. */
static const char *
find_decimal_mark (const char *text)
{
  const char *last = NULL;

  for (const char *at = text; *at != '\0'; at++)
    if (*at == '.' || *at == ',')
      last = at;
  return last != NULL && strchr (text, *last) == last ? last : NULL;
}

static gboolean
is_group_mark (gunichar letter)
{
  return letter == '.' || letter == ',' || letter == '\'' || letter == U'’' || is_blank (letter);
}

gboolean
hy_parse_number (const char *text, double *number)
{
  const char *decimal_mark = find_decimal_mark (text);
  char plain[LONGEST_NUMBER + 1], *end;
  int length = 0;

  for (const char *at = text; *at != '\0'; at = g_utf8_next_char (at)) {
    gunichar letter = (guchar) *at < 0x80 ? (gunichar) *at : g_utf8_get_char (at);

    if (length == LONGEST_NUMBER)
      return FALSE;
    if (g_ascii_isdigit (*at) || strchr ("+-eE", *at) != NULL)
      plain[length++] = *at;
    else if (at == decimal_mark)
      plain[length++] = '.';
    else if (letter == U'−')
      plain[length++] = '-';
    else if (!is_group_mark (letter) || length == 0 || !g_ascii_isdigit (plain[length - 1]) ||
             !starts_with_group (g_utf8_next_char (at)))
      return FALSE;
  }
  plain[length] = '\0';
  /* Adding zero turns -0 into 0. */
  *number = g_ascii_strtod (plain, &end) + 0.0;
  return length > 0 && *end == '\0' && isfinite (*number);
}

gboolean
hy_parse_number_in (const char *text, const char *what, double least, double most, double *number,
                    GError **error)
{
  g_autoptr (GString) lower = NULL;
  g_autoptr (GString) upper = NULL;

  if (!hy_parse_number (text, number))
    return hy_fail (error, nowhere, _ ("%s must be a number, but is “%s”."), what, text);
  if (*number >= least && *number <= most)
    return TRUE;
  hy_append_number (lower = g_string_new (NULL), least);
  hy_append_number (upper = g_string_new (NULL), most);
  return hy_refuse (error, *number > most ? HY_IO_ERROR_LIMIT : HY_IO_ERROR_INVALID, nowhere,
                    _ ("%s is “%s”, outside the limits of %s to %s."), what, text, lower->str,
                    upper->str);
}

static gboolean
may_be_thousands (const char *text)
{
  gsize digits = strspn (text, "0123456789");

  return text[0] != '0' && digits >= 1 && digits <= GROUP_DIGITS &&
         text + digits == find_decimal_mark (text) && starts_with_group (text + digits + 1) &&
         text[digits + 1 + GROUP_DIGITS] == '\0';
}

gboolean
hy_parse_count (const char *text, const char *what, int least, int most, int *count, GError **error)
{
  double number;

  if (may_be_thousands (text))
    return hy_fail (error, nowhere,
                    _ ("%s is “%s”, which can be read in two ways. Write it with digits only."),
                    what, text);
  if (!hy_parse_number_in (text, what, least, most, &number, error))
    return FALSE;
  if (number != floor (number))
    return hy_fail (error, nowhere, _ ("%s must be a whole number, but is “%s”."), what, text);
  *count = (int) number;
  return TRUE;
}

static int
matched_number (const GMatchInfo *match, const char *group)
{
  g_autofree char *digits = g_match_info_fetch_named (match, group);

  return digits != NULL ? (int) g_ascii_strtoll (digits, NULL, 10) : 0;
}

static const GRegex *
clock_pattern (void)
{
  static GRegex *pattern;

  /* A bare hour needs a suffix, and a date before the time is a spreadsheet's doing. */
  if (g_once_init_enter (&pattern))
    g_once_init_leave (&pattern,
                       g_regex_new ("^(?:[0-9]{4}-[0-9]{2}-[0-9]{2}[T\\s])?(?<hour>[0-9]{1,2})"
                                    "(?:(?:\\s?[:.,h]\\s?|(?<=[0-9]{2}))(?<minute>[0-5][0-9])"
                                    "(?:[:.](?<second>[0-5][0-9])(?:\\.0+)?)?|(?=\\s*[a-z]))"
                                    "\\s*(?:(?<half>[ap])\\.?\\s?m\\.?|h|uhr)?$",
                                    G_REGEX_CASELESS, 0, NULL));
  return pattern;
}

gboolean
hy_parse_clock (const char *text, HySeconds *clock, GError **error)
{
  g_autoptr (GMatchInfo) match = NULL;

  if (g_regex_match (clock_pattern (), text, 0, &match)) {
    g_autofree char *half = g_match_info_fetch_named (match, "half");
    gboolean has_half = half != NULL && half[0] != '\0';
    int hour = matched_number (match, "hour");
    HySeconds rest =
        matched_number (match, "minute") * HY_MINUTE + matched_number (match, "second");

    if (has_half ? hour >= 1 && hour <= 12 : hour * HY_HOUR + rest <= HY_DAY) {
      if (has_half)
        hour = hour % 12 + (g_ascii_tolower (half[0]) == 'p' ? 12 : 0);
      *clock = (hour * HY_HOUR + rest) % HY_DAY;
      return TRUE;
    }
  }
  return hy_fail (error, nowhere, _ ("“%s” is not a time of day. Write it like 20:30."), text);
}

/* Much faster than printf(), and enough for nearly every number in a file. */
static gboolean
append_short_decimal (GString *text, double number)
{
  const double scale = 1e7, largest = 1e8;
  char digits[G_ASCII_DTOSTR_BUF_SIZE], *end = digits + sizeof digits, *at = end;
  gint64 rest;

  if (!(fabs (number) < largest) || round (number * scale) / scale != number)
    return FALSE;
  rest = llround (fabs (number) * scale);
  for (gint64 unit = 1; unit < (gint64) scale; unit *= 10, rest /= 10)
    if (at < end || rest % 10 != 0)
      *--at = (char) ('0' + rest % 10);
  if (at < end)
    *--at = '.';
  do
    *--at = (char) ('0' + rest % 10);
  while ((rest /= 10) > 0);
  if (number < 0)
    *--at = '-';
  g_string_append_len (text, at, end - at);
  return TRUE;
}

void
hy_append_number (GString *text, double number)
{
  static const char *const formats[] = { "%.15g", "%.16g", "%.17g" };
  char digits[G_ASCII_DTOSTR_BUF_SIZE];

  if (append_short_decimal (text, number))
    return;
  for (gsize k = 0; k < G_N_ELEMENTS (formats); k++)
    if (g_ascii_strtod (g_ascii_formatd (digits, sizeof digits, formats[k], number), NULL) ==
        number)
      break;
  g_string_append (text, digits);
}

void
hy_append_time (GString *text, HySeconds time)
{
  HySeconds size = ABS (time);

  g_string_append_printf (text, "%s%02" G_GINT64_FORMAT ":%02d", time < 0 ? "-" : "",
                          size / HY_HOUR, (int) (size % HY_HOUR / HY_MINUTE));
  if (size % HY_MINUTE != 0)
    g_string_append_printf (text, ":%02d", (int) (size % HY_MINUTE));
}

gboolean
hy_parse_time (const char *text, HySeconds *time)
{
  const gsize most_hour_digits = 10;
  const char *at = text + (text[0] == '-');
  gsize digits = strspn (at, "0123456789");
  HySeconds unit = HY_HOUR;

  if (digits == 0 || digits > most_hour_digits)
    return FALSE;
  *time = g_ascii_strtoll (at, NULL, 10) * unit;
  for (at += digits; unit > 1 && at[0] == ':'; at += 3) {
    if (at[1] < '0' || at[1] > '5' || !g_ascii_isdigit (at[2]))
      return FALSE;
    unit /= 60;
    *time += ((at[1] - '0') * 10 + at[2] - '0') * unit;
  }
  if (text[0] == '-')
    *time = -*time;
  return unit < HY_HOUR && *at == '\0';
}
