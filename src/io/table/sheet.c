#include "io/table/sheet.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

#include "io/text.h"

#define MAX_LINE 100000000
#define MAX_COLUMN_LETTERS 3

typedef enum {
  CELL_NUMBER,
  CELL_TIME,
  CELL_SHARED,
  CELL_TEXT,
} CellType;

struct HySheetReader {
  HyTable *table;
  HyZip *zip;
  GArray *strings;          /* guint32, kept in the table */
  GHashTable *time_formats; /* the ids of the workbook's own */
  GByteArray *is_time;      /* by style */

  GString *text;
  int line, column;
  CellType type;
  gboolean has_formula;
};

static int
whole_attribute (const HyXmlElement *element, const char *name, int absent)
{
  const char *text = hy_xml_get (element, name);
  gint64 value;

  return text != NULL && g_ascii_string_to_signed (text, 10, 0, MAX_LINE, &value, NULL)
             ? (int) value
             : absent;
}

static gboolean
refuse_damage (const HySheetReader *reader, GError **error)
{
  return hy_fail (error, ((HyPlace){ hy_table_name (reader->table), reader->line }),
                  _ ("The workbook is damaged. Save it again."));
}

static gboolean
on_text (gpointer data, const HyXmlElement *element, const char *text, gsize length, GError **error)
{
  HySheetReader *reader = data;

  /* <rPh> holds a guide to the pronunciation. */
  if (hy_xml_is (element, "v") || (hy_xml_is (element, "t") && !hy_xml_is_in (element, "rPh", "t")))
    g_string_append_len (reader->text, text, (gssize) length);
  return reader->text->len <= HY_MAX_CELL_BYTES ||
         hy_table_refuse_long_cell (reader->table, reader->line, error);
}

static gboolean
on_string_start (gpointer data, const HyXmlElement *element, GError **error)
{
  if (hy_xml_is (element, "si"))
    g_string_truncate (((HySheetReader *) data)->text, 0);
  return TRUE;
}

/* Excel writes a line break in a cell as _x000D_ before the newline. */
static guint32
keep_text (HySheetReader *reader)
{
  guint32 kept;

  g_string_replace (reader->text, "_x000D_", "", 0);
  kept = hy_table_keep_text (reader->table, reader->text->str);
  g_string_truncate (reader->text, 0);
  return kept;
}

static gboolean
on_string_end (gpointer data, const HyXmlElement *element, GError **error)
{
  HySheetReader *reader = data;

  if (hy_xml_is (element, "si")) {
    guint32 kept = keep_text (reader);

    g_array_append_val (reader->strings, kept);
  }
  return TRUE;
}

static gboolean
is_built_in_time_format (int id)
{
  return (id >= 18 && id <= 22) || (id >= 45 && id <= 47);
}

static gboolean
shows_hours (const char *code)
{
  for (const char *at = code; at != NULL && *at != '\0'; at++) {
    if (*at == '"')
      at = strchr (at + 1, '"');
    else if (g_ascii_tolower (*at) == 'h' && at[1] != '\0' && strchr (":.]\\\"", at[1]) != NULL)
      return strpbrk (at, "mM") != NULL;
    if (at == NULL)
      break;
  }
  return FALSE;
}

static gboolean
on_style_start (gpointer data, const HyXmlElement *element, GError **error)
{
  HySheetReader *reader = data;
  int id = whole_attribute (element, "numFmtId", 0);

  if (hy_xml_is_in (element, "numFmts", "numFmt") &&
      shows_hours (hy_xml_get (element, "formatCode"))) {
    g_hash_table_add (reader->time_formats, GINT_TO_POINTER (id));
  } else if (hy_xml_is_in (element, "cellXfs", "xf")) {
    guint8 is_time = is_built_in_time_format (id) ||
                     g_hash_table_contains (reader->time_formats, GINT_TO_POINTER (id));

    g_byte_array_append (reader->is_time, &is_time, 1);
  }
  return TRUE;
}

static int
column_of (const char *reference)
{
  int column = 0;

  for (int k = 0; k <= MAX_COLUMN_LETTERS && g_ascii_isalpha (reference[k]); k++)
    column = column * ('Z' - 'A' + 1) + g_ascii_toupper (reference[k]) - 'A' + 1;
  return column - 1;
}

static void
start_cell (HySheetReader *reader, const HyXmlElement *element)
{
  const char *reference = hy_xml_get (element, "r"), *type = hy_xml_get (element, "t");
  guint style = (guint) whole_attribute (element, "s", 0);

  reader->column = reference != NULL ? column_of (reference) : reader->column + 1;
  reader->has_formula = FALSE;
  g_string_truncate (reader->text, 0);
  if (type != NULL && !g_str_equal (type, "n"))
    reader->type = g_str_equal (type, "s") ? CELL_SHARED : CELL_TEXT;
  else if (style < reader->is_time->len && reader->is_time->data[style])
    reader->type = CELL_TIME;
  else
    reader->type = CELL_NUMBER;
}

static gboolean
on_sheet_start (gpointer data, const HyXmlElement *element, GError **error)
{
  HySheetReader *reader = data;

  if (hy_xml_is_in (element, "sheetData", "row")) {
    reader->line = whole_attribute (element, "r", reader->line + 1);
    reader->column = HY_NONE;
  } else if (hy_xml_is_in (element, "row", "c")) {
    start_cell (reader, element);
  } else if (hy_xml_is_in (element, "c", "f")) {
    reader->has_formula = TRUE;
  }
  return TRUE;
}

/* As the spreadsheet shows it, to 15 digits. */
static void
show_number (HySheetReader *reader)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  double number;

  if (!hy_parse_number (reader->text->str, &number))
    return;
  if (reader->type == CELL_TIME)
    hy_append_time (g_string_truncate (reader->text, 0),
                    llround ((number - floor (number)) * HY_DAY) % HY_DAY);
  else
    g_string_assign (reader->text, g_ascii_formatd (digits, sizeof digits, "%.15g", number));
}

static gboolean
on_sheet_end (gpointer data, const HyXmlElement *element, GError **error)
{
  HySheetReader *reader = data;
  guint64 index;

  if (!hy_xml_is_in (element, "row", "c"))
    return TRUE;
  if (reader->column < 0)
    return refuse_damage (reader, error);
  if (reader->type == CELL_SHARED && reader->text->len > 0) {
    if (!g_ascii_string_to_unsigned (hy_trim (reader->text->str), 10, 0, G_MAXINT, &index, NULL) ||
        index >= reader->strings->len)
      return refuse_damage (reader, error);
    return hy_table_add_cell (reader->table, reader->line, reader->column,
                              g_array_index (reader->strings, guint32, index), error);
  }
  /* A formula that was never calculated must not pass for an empty cell. */
  if (reader->type != CELL_TEXT && reader->has_formula && reader->text->len == 0)
    g_string_assign (reader->text, "=…");
  else if (reader->type != CELL_TEXT)
    show_number (reader);
  return hy_table_add_cell (reader->table, reader->line, reader->column, keep_text (reader), error);
}

HySheetReader *
hy_sheet_reader_new (HyTable *table, HyZip *zip, const char *strings_path, const char *styles_path,
                     GError **error)
{
  static const HyXmlHandler strings = { on_string_start, on_string_end, on_text };
  static const HyXmlHandler styles = { on_style_start };
  g_autoptr (HySheetReader) reader = g_new0 (HySheetReader, 1);

  reader->table = table;
  reader->zip = zip;
  reader->strings = g_array_new (FALSE, FALSE, sizeof (guint32));
  reader->time_formats = g_hash_table_new (NULL, NULL);
  reader->is_time = g_byte_array_new ();
  reader->text = g_string_new (NULL);
  if ((strings_path != NULL && !hy_zip_read_xml (zip, strings_path, &strings, reader, error)) ||
      (styles_path != NULL && !hy_zip_read_xml (zip, styles_path, &styles, reader, error)))
    return NULL;
  return g_steal_pointer (&reader);
}

void
hy_sheet_reader_free (HySheetReader *reader)
{
  g_array_unref (reader->strings);
  g_hash_table_unref (reader->time_formats);
  g_byte_array_unref (reader->is_time);
  g_string_free (reader->text, TRUE);
  g_free (reader);
}

gboolean
hy_sheet_reader_read (HySheetReader *reader, const char *path, GError **error)
{
  static const HyXmlHandler sheet = { on_sheet_start, on_sheet_end, on_text };

  hy_table_remove_rows (reader->table);
  reader->line = 0;
  return hy_zip_read_xml (reader->zip, path, &sheet, reader, error);
}
