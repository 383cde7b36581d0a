/* SBB's open-data list of lines with their operating points: a row for each point on each line. */
#include <glib/gi18n-lib.h>
#include <string.h>

#include "io/base/spelling.h"
#include "io/network/formats.h"
#include "io/network/tabular/position-columns.h"
#include "io/table/headers.h"
#include "io/table/rows.h"
#include "io/text.h"

/* SBB numbers projects, dismantled lines and service tunnels from here. */
#define FIRST_UNUSED_LINE 5000
#define SAMPLED_ROWS 200
#define MAX_SEARCHED_COLUMNS 100
#define POINT_WORDS (HY_WORD_ABBREVIATION | HY_WORD_ID | HY_WORD_STATION | HY_WORD_NAME)

typedef struct {
  HySurvey *survey;
  const HyTable *table;
  int id, name, official_name, line, km; /* columns */
  gboolean has_abbreviations;
  HyPositionColumns position;
  GHashTable *node_of_id, *number_of_line;
  GArray *marks;
  int n_unused_lines;
} Reader;

int
hy_line_list_find_header (const HyTable *table)
{
  for (int row = 0; row < HY_HEADER_SEARCH_ROWS; row++)
    if (hy_header_find (table, row, HY_WORD_LINE, POINT_WORDS | HY_WORD_KM) != HY_NONE &&
        hy_header_find (table, row, HY_WORD_KM, 0) != HY_NONE &&
        hy_header_find (table, row, POINT_WORDS, HY_WORD_LINE | HY_WORD_KM) != HY_NONE &&
        hy_header_find (table, row, HY_WORD_ORIGIN | HY_WORD_DESTINATION, 0) == HY_NONE)
      return row;
  return HY_NONE;
}

static int
count_accented (const HyTable *table, int column)
{
  int count = 0;

  for (int row = 0; row < MIN (hy_table_n_rows (table), SAMPLED_ROWS); row++)
    count += !g_str_is_ascii (hy_table_cell (table, row, column));
  return count;
}

/* Editions repeat columns. “bpk” is the point itself and “bps” the station that it belongs to; the
 * official name has accents, or comes last; “Line” heads both the number and the name. */
static void
find_columns (Reader *reader, int header)
{
  const HyTable *table = reader->table;
  const HyWords others = HY_WORD_LINE | HY_WORD_KM;

  reader->km = hy_header_find (table, header, HY_WORD_KM, 0);
  reader->line = hy_header_find (table, header, HY_WORD_LINE, POINT_WORDS | HY_WORD_KM);
  reader->id = hy_header_find (table, header, HY_WORD_ABBREVIATION, others);
  reader->has_abbreviations = reader->id != HY_NONE;
  reader->official_name = reader->name = hy_header_find (table, header, HY_WORD_NAME, others);
  for (int c = 0; c < MIN (hy_table_n_columns (table), MAX_SEARCHED_COLUMNS); c++) {
    g_autofree char *text = hy_fold (hy_table_cell (table, header, c));
    HyWords words = hy_header_words (hy_table_cell (table, header, c));

    if ((words & HY_WORD_ABBREVIATION) && g_str_has_suffix (text, "bpk"))
      reader->id = c;
    if ((words & HY_WORD_NAME) && !(words & others) && !g_str_has_suffix (text, "bps") &&
        count_accented (table, c) >= count_accented (table, reader->official_name))
      reader->official_name = c;
    if ((words & ~HY_WORD_ID) == HY_WORD_LINE &&
        !g_ascii_isdigit (hy_table_cell (table, header + 1, reader->line)[0]) &&
        g_ascii_isdigit (hy_table_cell (table, header + 1, c)[0]))
      reader->line = c;
  }
  if (reader->id == HY_NONE)
    reader->id = hy_header_find (table, header, POINT_WORDS, others);
  reader->position = hy_position_columns_find (table, header);
}

/* Branches, crossovers, private sidings, mileage jumps and ends, as SBB marks them in German,
 * French and Italian. */
static gboolean
is_junction_name (const char *name)
{
  static const char *const marks[] = {
    "abzw",
    "verzw",
    "vzw",
    "spw",
    "sptr",
    "agl",
    "bif",
    "diag",
    "embr",
    "dira",
    "cbin",
    "racc",
    "kmsprung",
    "sautkm",
    "gleisend",
    "gleisende",
    "culdesac",
    "finebinario",
    "eigentumsgrenze",
    NULL,
  };
  const char *bracket = strrchr (name, '(');
  g_autofree char *mark = bracket != NULL ? hy_fold (bracket) : NULL;

  return mark != NULL && g_strv_contains (marks, mark);
}

static int
find_or_add_point (Reader *reader, int row, HyPosition at)
{
  const char *id = hy_table_cell (reader->table, row, reader->id);
  const char *name = hy_table_cell (reader->table, row, reader->official_name);
  gpointer found;
  HyNode *node;

  if (!g_hash_table_lookup_extended (reader->node_of_id, id, NULL, &found)) {
    found = GINT_TO_POINTER (hy_survey_add_node (reader->survey, id, at));
    g_hash_table_insert (reader->node_of_id, (gpointer) id, found);
  }
  node = hy_survey_node (reader->survey, GPOINTER_TO_INT (found));
  if (name[0] == '\0')
    name = hy_table_cell (reader->table, row, reader->name);
  if (node->name == NULL) {
    node->name = hy_survey_keep (reader->survey, name);
    node->role =
        is_junction_name (name[0] != '\0' ? name : id) ? HY_NODE_JUNCTION : HY_NODE_STATION;
  }
  if (!hy_is_position (node->at))
    node->at = at;
  return GPOINTER_TO_INT (found);
}

static gboolean
read_row (Reader *reader, int row, GError **error)
{
  const char *line = hy_table_cell (reader->table, row, reader->line);
  HyMark mark = { 0 };
  gboolean is_unused;
  gpointer found;
  HyPosition at;
  double km, number;

  if (line[0] == '\0' || hy_table_cell (reader->table, row, reader->id)[0] == '\0')
    return hy_fail (error, (HyPlace){ 0 }, _ ("The row lacks its line or its operating point."));
  if (!hy_parse_number_in (hy_table_cell (reader->table, row, reader->km), "km", -HY_MAX_KM,
                           HY_MAX_KM, &km, error) ||
      !hy_position_columns_read (&reader->position, reader->table, row, &at, error))
    return FALSE;
  is_unused =
      reader->has_abbreviations && hy_parse_number (line, &number) && number >= FIRST_UNUSED_LINE;
  if (!g_hash_table_lookup_extended (reader->number_of_line, line, NULL, &found)) {
    found = GINT_TO_POINTER (g_hash_table_size (reader->number_of_line));
    g_hash_table_insert (reader->number_of_line, (gpointer) line, found);
    reader->n_unused_lines += is_unused;
  }
  mark.line = GPOINTER_TO_INT (found);
  mark.node = find_or_add_point (reader, row, at);
  mark.metres = km * HY_KM;
  if (!is_unused)
    g_array_append_val (reader->marks, mark);
  return TRUE;
}

gboolean
hy_line_list_read (HySurvey *survey, const HyTable *table, GError **error)
{
  g_autoptr (GHashTable) node_of_id = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GHashTable) number_of_line = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GArray) marks = g_array_new (FALSE, FALSE, sizeof (HyMark));
  Reader reader = { survey, table, .node_of_id = node_of_id, number_of_line, marks };
  HyRows rows = hy_rows_start (table, hy_line_list_find_header (table), survey->report);

  find_columns (&reader, rows.header_row);
  for (int row = rows.header_row + 1; row < hy_table_n_rows (table); row++) {
    g_autoptr (GError) mistake = NULL;

    if (hy_rows_pass_over (&rows, row, FALSE) || read_row (&reader, row, &mistake))
      continue;
    /* The published list has gaps, which its users cannot mend. */
    if (hy_table_cell (table, row, reader.km)[0] == '\0' ||
        hy_table_cell (table, row, reader.id)[0] == '\0')
      hy_rows_note_left_out (&rows, row,
                             _ ("This row was left out: it lacks its km or its operating point."));
    else
      hy_rows_note_mistake (&rows, row, g_steal_pointer (&mistake));
  }
  if (!hy_rows_finish (&rows, FALSE, error))
    return FALSE;
  hy_survey_add_marks (survey, marks);
  hy_report_tally (
      survey->report, HY_NOTE_LEFT_OUT,
      _ ("Lines left out, as numbers from 5000 are projects, dismantled lines and service tunnels: %d"),
      reader.n_unused_lines);
  survey->axes = reader.position.axes;
  hy_survey_project (survey);
  if (reader.has_abbreviations)
    survey->credit = "SBB open data (data.sbb.ch)";
  return TRUE;
}
