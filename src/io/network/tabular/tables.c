/* Plain tables of stations and of tracks. */
#include <glib/gi18n-lib.h>
#include <string.h>

#include "io/base/spelling.h"
#include "io/network/formats.h"
#include "io/network/tabular/position-columns.h"
#include "io/table/headers.h"
#include "io/table/matcher.h"
#include "io/table/rows.h"
#include "io/text.h"

#define ID_WORDS (HY_WORD_ID | HY_WORD_ABBREVIATION)
#define ENDS (HY_WORD_ORIGIN | HY_WORD_DESTINATION)
#define AMOUNTS (HY_WORD_CARS | HY_WORD_AMOUNT | HY_WORD_TOTAL)
#define LENGTHS (HY_WORD_KM | HY_WORD_METRES | HY_WORD_LENGTH)

static const HyPlace nowhere = { 0 };

typedef struct {
  HySurvey *survey;
  /* The survey's nodes by the same index, all as stations, so that the matcher finds them. */
  HyNetwork *listed;
  HyMatcher *matcher; /* NULL without a table of stations */
  HyScenario *clock;  /* for the times of the night */
  const HyTable *table;
  struct {
    int id, name, kind, ready, due, from, to, length, closed;
  } column;
  HyPositionColumns position;
  double metres_per_unit;
} Reader;

typedef gboolean (*RowFunc) (Reader *reader, int row, GError **error);

int
hy_track_table_find_header (const HyTable *table)
{
  for (int row = 0; row < HY_HEADER_SEARCH_ROWS; row++) {
    gboolean has_length = hy_header_find (table, row, LENGTHS, 0) != HY_NONE;

    if (hy_header_find (table, row, HY_WORD_ORIGIN, HY_WORD_DESTINATION | LENGTHS) == HY_NONE ||
        hy_header_find (table, row, HY_WORD_DESTINATION, HY_WORD_ORIGIN | LENGTHS) == HY_NONE)
      continue;
    if (hy_header_find (table, row, has_length ? HY_WORD_CARS : AMOUNTS, 0) != HY_NONE)
      return HY_NONE;
    /* Without lengths, any further column may be the cars under an unknown name. */
    return has_length || hy_table_n_filled (table, row) ==
                             2 + (hy_header_find (table, row, HY_WORD_CLOSED, 0) != HY_NONE)
               ? row
               : HY_NONE;
  }
  return HY_NONE;
}

int
hy_station_table_find_header (const HyTable *table)
{
  const HyWords names = ID_WORDS | HY_WORD_NAME | HY_WORD_STATION;

  for (int row = 0; row < HY_HEADER_SEARCH_ROWS; row++) {
    HyPositionColumns position = hy_position_columns_find (table, row);
    gboolean is_placed = position.pair != HY_NONE || position.x != HY_NONE;

    if (hy_header_find (table, row, ENDS | AMOUNTS, 0) != HY_NONE && !is_placed)
      continue;
    if (hy_header_find (table, row, names, 0) != HY_NONE &&
        (is_placed || (hy_table_n_filled (table, row) > 1 &&
                       hy_header_find (table, row, ID_WORDS, 0) != HY_NONE &&
                       hy_header_find (table, row, names, ID_WORDS) != HY_NONE)))
      return row;
  }
  return HY_NONE;
}

static gboolean
is_one_of (const char *text, const char *const *words)
{
  g_autofree char *folded = hy_fold (text);

  return g_strv_contains (words, folded);
}

static gboolean
read_time (Reader *reader, int row, int column, HySeconds *time, GError **error)
{
  const char *text = hy_table_cell (reader->table, row, column);

  *time = HY_NONE;
  if (text[0] == '\0')
    return TRUE;
  if (!hy_table_parse_clock (reader->table, text, time, error))
    return FALSE;
  *time = hy_scenario_night_time (reader->clock, *time);
  return TRUE;
}

static int
add_point (Reader *reader, const char *id, const char *name, HyPosition at, HyNodeRole role)
{
  int index = hy_network_add_point (reader->listed, id, name[0] != '\0' ? name : NULL, TRUE);

  if (index != HY_NONE) {
    HyNode *node = hy_survey_node (reader->survey, hy_survey_add_node (reader->survey, id, at));

    node->name = hy_survey_keep (reader->survey, name);
    node->role = role;
  }
  return index;
}

static gboolean
read_station (Reader *reader, int row, GError **error)
{
  static const char *const junctions[] = { "junction",    "abzweigung", "abzw",
                                           "verzweigung", "jonction",   "bifurcation",
                                           "diramazione", "bivio",      NULL };
  const char *name = hy_table_cell (reader->table, row, reader->column.name);
  const char *id = hy_table_cell (reader->table, row, reader->column.id);
  gboolean is_junction =
      is_one_of (hy_table_cell (reader->table, row, reader->column.kind), junctions);
  HySeconds ready, due;
  HyPosition at;
  int point;

  id = id[0] != '\0' ? id : name;
  if (id[0] == '\0')
    return hy_fail (error, nowhere, _ ("The cell for “%s” is empty."), _ ("Station"));
  if (!hy_position_columns_read (&reader->position, reader->table, row, &at, error) ||
      !read_time (reader, row, reader->column.ready, &ready, error) ||
      !read_time (reader, row, reader->column.due, &due, error))
    return FALSE;
  point = add_point (reader, id, name, at, is_junction ? HY_NODE_JUNCTION : HY_NODE_STATION);
  if (point == HY_NONE)
    return hy_fail (error, nowhere, _ ("The id “%s” is used twice. Give each its own."), id);
  hy_network_point (reader->listed, point)->ready = ready;
  hy_network_point (reader->listed, point)->due = due;
  return TRUE;
}

static gboolean
find_end (Reader *reader, const char *text, int *node, GError **error)
{
  if (reader->matcher != NULL)
    *node = hy_matcher_find (reader->matcher, text, error);
  else if ((*node = hy_network_find (reader->listed, text)) == HY_NONE)
    *node = add_point (reader, text, "", HY_NO_POSITION, HY_NODE_STATION);
  return *node != HY_NONE;
}

static gboolean
read_closed (const char *text, gboolean *closed, GError **error)
{
  static const char *const yes[] = { "true", "yes",  "1",  "x",    "ja", "wahr",
                                     "oui",  "vrai", "si", "vero", NULL };
  static const char *const no[] = { "",       "false", "no",   "0",     "nein",
                                    "falsch", "non",   "faux", "falso", NULL };

  *closed = is_one_of (text, yes) || (hy_header_words (text) & HY_WORD_CLOSED) != 0;
  return *closed || is_one_of (text, no) ||
         hy_fail (error, nowhere, _ ("%s is “%s”, but must be one of: %s."), "closed", text,
                  "true, false");
}

static gboolean
read_track (Reader *reader, int row, GError **error)
{
  const char *from = hy_table_cell (reader->table, row, reader->column.from);
  const char *to = hy_table_cell (reader->table, row, reader->column.to);
  const char *length = hy_table_cell (reader->table, row, reader->column.length);
  HySurveyEdge edge = { .metres = NAN };

  if (from[0] == '\0' || to[0] == '\0')
    return hy_fail (error, nowhere, _ ("The cell for “%s” is empty."),
                    from[0] == '\0' ? _ ("From") : _ ("To"));
  if ((length[0] != '\0' &&
       !hy_parse_number_in (length, _ ("Length"), 0, HY_MAX_KM * HY_KM / reader->metres_per_unit,
                            &edge.metres, error)) ||
      !read_closed (hy_table_cell (reader->table, row, reader->column.closed), &edge.closed,
                    error) ||
      !find_end (reader, from, &edge.from, error) || !find_end (reader, to, &edge.to, error))
    return FALSE;
  if (isnan (edge.metres) && !(hy_is_position (hy_survey_node (reader->survey, edge.from)->at) &&
                               hy_is_position (hy_survey_node (reader->survey, edge.to)->at)))
    return hy_fail (error, nowhere,
                    _ ("The track from “%s” to “%s” needs its km, or a position at both ends."),
                    from, to);
  edge.metres *= reader->metres_per_unit;
  g_array_append_val (reader->survey->edges, edge);
  return TRUE;
}

static gboolean
read_rows (Reader *reader, int header, RowFunc read_row, GError **error)
{
  HyRows rows = hy_rows_start (reader->table, header, reader->survey->report);

  for (int row = header + 1; row < hy_table_n_rows (reader->table); row++) {
    GError *mistake = NULL;
    /* A lone name is a station whose position is not known, and a lone remark is a sentence. */
    gboolean is_lone_id = read_row == read_station && hy_table_n_filled (reader->table, row) == 1 &&
                          strpbrk (hy_table_cell (reader->table, row, 0), ":#`") == NULL;

    if ((is_lone_id || !hy_rows_pass_over (&rows, row, FALSE)) && !read_row (reader, row, &mistake))
      hy_rows_note_mistake (&rows, row, mistake);
  }
  return hy_rows_finish (&rows, FALSE, error);
}

static gboolean
read_stations (Reader *reader, const HyTable *table, GError **error)
{
  int header = hy_station_table_find_header (table);

  reader->table = table;
  reader->column.id = hy_header_find (table, header, ID_WORDS, HY_WORD_KIND);
  reader->column.name = hy_header_find (table, header, HY_WORD_NAME, ID_WORDS);
  if (reader->column.name == HY_NONE)
    reader->column.name = hy_header_find (table, header, HY_WORD_STATION, ID_WORDS | HY_WORD_KIND);
  else if (reader->column.id == HY_NONE)
    reader->column.id =
        hy_header_find (table, header, HY_WORD_STATION, HY_WORD_NAME | HY_WORD_KIND);
  reader->column.kind = hy_header_find (table, header, HY_WORD_KIND, 0);
  reader->column.ready = hy_header_find (table, header, HY_WORD_READY, 0);
  reader->column.due = hy_header_find (table, header, HY_WORD_DUE, 0);
  reader->position = hy_position_columns_find (table, header);
  reader->survey->axes = reader->position.axes;
  reader->survey->plane_is_in_km =
      !(hy_header_words (hy_table_cell (table, header, reader->position.x)) & HY_WORD_METRES);
  return read_rows (reader, header, read_station, error);
}

static gboolean
read_tracks (Reader *reader, const HyTable *table, GError **error)
{
  int header = hy_track_table_find_header (table);
  HyWords unit;

  reader->table = table;
  reader->column.from =
      hy_header_find (table, header, HY_WORD_ORIGIN, HY_WORD_DESTINATION | LENGTHS);
  reader->column.to = hy_header_find (table, header, HY_WORD_DESTINATION, HY_WORD_ORIGIN | LENGTHS);
  reader->column.length = hy_header_find (table, header, LENGTHS, ENDS);
  reader->column.closed = hy_header_find (table, header, HY_WORD_CLOSED, 0);
  unit = hy_header_words (hy_table_cell (table, header, reader->column.length));
  reader->metres_per_unit = unit & HY_WORD_METRES ? 1 : HY_KM;
  if (reader->column.length != HY_NONE && !(unit & (HY_WORD_KM | HY_WORD_METRES)))
    hy_report_add (reader->survey->report, HY_NOTE_INFO,
                   _ ("The lengths were read as kilometres. For metres, add “(m)” to the header."));
  return read_rows (reader, header, read_track, error);
}

HyScenario *
hy_network_tables_read (HySurvey *survey, const HyTable *stations, const HyTable *tracks,
                        GError **error)
{
  g_autoptr (HyScenario) listing = hy_scenario_new ();
  g_autoptr (HyMatcher) matcher = stations != NULL ? hy_matcher_new (listing->network) : NULL;
  Reader reader = { survey, listing->network, matcher, listing };
  HyScenario *scenario;

  if ((stations != NULL && !read_stations (&reader, stations, error)) ||
      (tracks != NULL && !read_tracks (&reader, tracks, error)))
    return NULL;
  if (tracks == NULL)
    hy_report_add (
        survey->report, HY_NOTE_INFO,
        _ ("There are no tracks. Import a table of tracks together with the stations, or draw them."));
  hy_survey_project (survey);
  scenario = hy_survey_finish (survey, error);
  for (int p = 0; scenario != NULL && p < hy_network_n_points (reader.listed); p++) {
    const HyPoint *listed = hy_network_point (reader.listed, p);
    HyPoint *point =
        hy_network_point (scenario->network, hy_network_find (scenario->network, listed->id));

    point->ready = listed->ready;
    point->due = listed->due;
  }
  return scenario;
}
