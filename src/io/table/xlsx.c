/* Finds the sheet with the data in an .xlsx workbook. */
#include <glib/gi18n-lib.h>

#include "io/table/sheet.h"
#include "io/text.h"

#define MAX_SHEETS_TRIED 16
#define MAX_RELATIONSHIPS 10000

typedef struct {
  char *folder; /* that targets are relative to */
  char *main_path, *strings_path, *styles_path;
  GHashTable *path_of_id;
  GPtrArray *sheet_names, *sheet_paths; /* of the visible sheets */
  int n_sheets;
} Workbook;

static void
clear_workbook (Workbook *workbook)
{
  g_free (workbook->folder);
  g_free (workbook->main_path);
  g_free (workbook->strings_path);
  g_free (workbook->styles_path);
  g_hash_table_unref (workbook->path_of_id);
  g_ptr_array_unref (workbook->sheet_names);
  g_ptr_array_unref (workbook->sheet_paths);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Workbook, clear_workbook)

static gboolean
on_relationship (gpointer data, const HyXmlElement *element, GError **error)
{
  Workbook *workbook = data;
  const char *id = hy_xml_get (element, "Id"), *type = hy_xml_get (element, "Type");
  const char *target = hy_xml_get (element, "Target");
  g_autofree char *path = NULL;
  char **slot = NULL;

  if (id == NULL || type == NULL || target == NULL)
    return TRUE;
  /* Only text is joined here: the path is looked up in the archive, never on disk. */
  path = g_canonicalize_filename (target, workbook->folder);
  if (g_str_has_suffix (type, "/officeDocument"))
    slot = &workbook->main_path;
  else if (g_str_has_suffix (type, "/sharedStrings"))
    slot = &workbook->strings_path;
  else if (g_str_has_suffix (type, "/styles"))
    slot = &workbook->styles_path;
  if (slot != NULL && *slot == NULL)
    *slot = g_strdup (path + 1);
  g_hash_table_insert (workbook->path_of_id, g_strdup (id), g_strdup (path + 1));
  return g_hash_table_size (workbook->path_of_id) < MAX_RELATIONSHIPS;
}

static gboolean
on_sheet (gpointer data, const HyXmlElement *element, GError **error)
{
  Workbook *workbook = data;
  const char *id = hy_xml_get (element, "id"), *name = hy_xml_get (element, "name");
  const char *state = hy_xml_get (element, "state"), *path;

  if (!hy_xml_is_in (element, "sheets", "sheet") || id == NULL)
    return TRUE;
  workbook->n_sheets++;
  path = g_hash_table_lookup (workbook->path_of_id, id);
  if (path != NULL && (state == NULL || g_str_equal (state, "visible")) &&
      workbook->sheet_paths->len < MAX_SHEETS_TRIED) {
    g_ptr_array_add (workbook->sheet_names, g_strdup (name != NULL ? name : id));
    g_ptr_array_add (workbook->sheet_paths, g_strdup (path));
  }
  return TRUE;
}

static gboolean
read_structure (Workbook *workbook, HyZip *zip, GError **error)
{
  static const HyXmlHandler relationships = { on_relationship }, sheets = { on_sheet };
  g_autofree char *folder = NULL;
  g_autofree char *name = NULL;
  g_autofree char *list = NULL;

  if (!hy_zip_read_xml (zip, "_rels/.rels", &relationships, workbook, error))
    return FALSE;
  if (workbook->main_path == NULL)
    workbook->main_path = g_strdup ("xl/workbook.xml");
  folder = g_path_get_dirname (workbook->main_path);
  name = g_path_get_basename (workbook->main_path);
  list = g_strdup_printf ("%s/_rels/%s.rels", folder, name);
  g_free (workbook->folder);
  workbook->folder = g_strconcat ("/", folder, NULL);
  return hy_zip_read_xml (zip, list, &relationships, workbook, error) &&
         hy_zip_read_xml (zip, workbook->main_path, &sheets, workbook, error);
}

/* A cover sheet has no number beside other cells. */
static gboolean
has_data (const HyTable *table)
{
  double number;

  for (int row = 0; row < hy_table_n_rows (table); row++)
    for (int k = 0; hy_table_n_filled (table, row) > 1 && k < hy_table_n_filled (table, row); k++)
      if (hy_parse_number (hy_table_cell (table, row, hy_table_filled_column (table, row, k)),
                           &number))
        return TRUE;
  return FALSE;
}

static gboolean
read_first_with_data (HyTable *table, const Workbook *workbook, HySheetReader *reader,
                      GError **error)
{
  int chosen = HY_NONE, last = HY_NONE;

  while (last + 1 < (int) workbook->sheet_paths->len) {
    if (!hy_sheet_reader_read (reader, workbook->sheet_paths->pdata[++last], error))
      return FALSE;
    if (has_data (table)) {
      chosen = last;
      break;
    }
    if (chosen == HY_NONE && hy_table_n_rows (table) > 0)
      chosen = last;
  }
  if (chosen == HY_NONE)
    return TRUE;
  if (workbook->n_sheets > 1)
    hy_report_add_row (
        hy_table_remarks (table), HY_NOTE_LEFT_OUT, HY_NONE,
        hy_place_message (hy_table_place (table, HY_NONE),
                          _ ("Only the sheet “%s” was read. The workbook has others."),
                          (char *) workbook->sheet_names->pdata[chosen]));
  return chosen == last ||
         hy_sheet_reader_read (reader, workbook->sheet_paths->pdata[chosen], error);
}

gboolean
hy_table_read_xlsx (HyTable *table, HySource *source, GError **error)
{
  g_autoptr (HyZip) zip = hy_zip_new (source, error);
  g_autoptr (HySheetReader) reader = NULL;
  g_auto (Workbook) workbook = {
    .folder = g_strdup ("/"),
    .path_of_id = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free),
    .sheet_names = g_ptr_array_new_with_free_func (g_free),
    .sheet_paths = g_ptr_array_new_with_free_func (g_free),
  };

  if (zip == NULL || !read_structure (&workbook, zip, error))
    return FALSE;
  if (workbook.sheet_paths->len == 0)
    return hy_refuse (
        error, HY_IO_ERROR_UNSUPPORTED, hy_source_place (source),
        _ ("This ZIP archive is not an .xlsx workbook. Unpack it, or save the table as .xlsx or CSV."));
  reader = hy_sheet_reader_new (table, zip, workbook.strings_path, workbook.styles_path, error);
  return reader != NULL && read_first_with_data (table, &workbook, reader, error);
}
