#include "io/export/csv-writer.h"

#include <string.h>

#include "io/text.h"

HyCsv
hy_csv_start_file (HyCsvDialect dialect)
{
  gboolean has_commas = dialect == HY_CSV_COMMA;

  return (HyCsv){ g_string_new ("\xEF\xBB\xBF"), has_commas ? ',' : ';', has_commas ? '.' : ',' };
}

HyCsv
hy_csv_start_clipboard (HyCsvDialect dialect)
{
  return (HyCsv){ g_string_new (NULL), '\t', dialect == HY_CSV_COMMA ? '.' : ',' };
}

void
hy_csv_end_cell (HyCsv *csv)
{
  g_string_append_c (csv->text, csv->separator);
}

void
hy_csv_end_row (HyCsv *csv)
{
  g_string_append (g_string_truncate (csv->text, csv->text->len - 1), "\r\n");
}

static gboolean
starts_formula (const char *text)
{
  g_autofree char *plain = g_utf8_normalize (text, -1, G_NORMALIZE_NFKC);

  return plain != NULL && hy_trim (plain)[0] != '\0' && strchr ("=+-@", plain[0]) != NULL;
}

/* A spreadsheet that expects the other dialect ignores the quotes, and starts a cell at its own
 * separator or at a line's end. Names have dashes there, so only what would call something counts.
 */
static gboolean
hides_formula (const HyCsv *csv, const char *at)
{
  const char *start = at + strspn (at, " \"");

  if (strchr (",;\t\r\n", at[-1]) == NULL || (at[-1] == csv->separator && at[-1] != '\t'))
    return FALSE;
  return *start == '=' || (*at != ' ' && starts_formula (start) && strpbrk (start, "(|!&") != NULL);
}

void
hy_csv_text (HyCsv *csv, const char *text)
{
  gboolean quoted = strpbrk (text, ",;\t\r\n\"") != NULL;

  if (quoted)
    g_string_append_c (csv->text, '"');
  for (const char *at = text; *at != '\0'; at++) {
    if (at == text ? starts_formula (text) : hides_formula (csv, at))
      g_string_append_c (csv->text, '\'');
    if (*at == '"')
      g_string_append_c (csv->text, '"');
    g_string_append_c (csv->text, *at);
  }
  if (quoted)
    g_string_append_c (csv->text, '"');
  hy_csv_end_cell (csv);
}

void
hy_csv_number (HyCsv *csv, double number)
{
  gsize start = csv->text->len;

  hy_append_number (csv->text, number);
  g_strdelimit (csv->text->str + start, ".", csv->decimal_mark);
  hy_csv_end_cell (csv);
}
