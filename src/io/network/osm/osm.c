/* OpenStreetMap XML, also as JOSM saves it and as Overpass answers: in any order, and with
 * positions inside the ways. */
#include <glib/gi18n-lib.h>
#include <stdlib.h>

#include "io/base/xml.h"
#include "io/network/formats.h"
#include "io/network/osm/osm-tags.h"
#include "io/network/stops.h"

#define DEGREE_STEPS 1e7
#define STOP_REACH_METRES 50
#define STATION_REACH_METRES 400
#define YARD_REACH_METRES 1000
#define WAY_BREAK G_MININT64

/* Every node has to be kept until the ways have been read, so it is small. */
typedef struct {
  gint64 id;
  gint32 lat, lon;
} Node;

typedef struct {
  gint64 id, first_node;
} Way;

typedef struct {
  HySurveyStop stop;
  guint first, end; /* in `outlines`, unless the stop has its position */
  gboolean is_relation;
} Place;

typedef struct {
  HySurvey *survey;
  GArray *nodes, *ways, *places;
  GArray *lines;    /* gint64: the running lines' nodes, with a WAY_BREAK after each */
  GArray *outlines; /* gint64: the places' nodes, or the ways of a relation */
  int counts[HY_OSM_STATION + 1], n_unnamed;

  /* The element being read. */
  gint64 id;
  gboolean is_deleted;
  HyPosition at;
  GHashTable *tags;
  GArray *members; /* gint64 */
} Reader;

static gboolean
read_id (const HyXmlElement *element, const char *attribute, gint64 *id, GError **error)
{
  const char *text = hy_xml_require (element, attribute, error);

  return text != NULL &&
         (g_ascii_string_to_signed (text, 10, WAY_BREAK + 1, G_MAXINT64, id, NULL) ||
          hy_fail (error, element->place, _ ("%s must be a whole number, but is “%s”."), attribute,
                   text));
}

static gboolean
read_position (const HyXmlElement *element, HyPosition *at, GError **error)
{
  return hy_xml_get_number (element, "lat", -90, 90, &at->y, error) &&
         hy_xml_get_number (element, "lon", -180, 180, &at->x, error);
}

static void
add_node (Reader *reader, gint64 id, HyPosition at)
{
  if (hy_is_position (at)) {
    Node node = { id, (gint32) lround (at.y * DEGREE_STEPS),
                  (gint32) lround (at.x * DEGREE_STEPS) };

    g_array_append_val (reader->nodes, node);
  }
}

static gboolean
is_object (const HyXmlElement *element)
{
  return element->depth == 1 && (hy_xml_is (element, "node") || hy_xml_is (element, "way") ||
                                 hy_xml_is (element, "relation"));
}

static gboolean
read_member (Reader *reader, const HyXmlElement *element, GError **error)
{
  HyPosition at;
  gint64 id;

  if (!read_id (element, "ref", &id, error) || !read_position (element, &at, error))
    return FALSE;
  g_array_append_val (reader->members, id);
  if (hy_xml_is (element, "nd"))
    add_node (reader, id, at);
  return TRUE;
}

static gboolean
on_start (gpointer data, const HyXmlElement *element, GError **error)
{
  Reader *reader = data;
  const char *key = hy_xml_get (element, "k"), *value = hy_xml_get (element, "v");

  if (is_object (element)) {
    if (g_hash_table_size (reader->tags) > 0)
      g_hash_table_remove_all (reader->tags);
    g_array_set_size (reader->members, 0);
    reader->is_deleted = g_strcmp0 (hy_xml_get (element, "action"), "delete") == 0 ||
                         g_strcmp0 (hy_xml_get (element, "visible"), "false") == 0;
    return read_id (element, "id", &reader->id, error) &&
           read_position (element, &reader->at, error);
  }
  if (element->depth != 2)
    return TRUE;
  if (hy_xml_is (element, "nd") ||
      (hy_xml_is (element, "member") && g_strcmp0 (hy_xml_get (element, "type"), "way") == 0))
    return read_member (reader, element, error);
  if (hy_xml_is (element, "center"))
    return read_position (element, &reader->at, error);
  if (key != NULL && value != NULL && hy_osm_key_matters (key))
    g_hash_table_insert (reader->tags, g_strdup (key), g_strdup (value));
  return TRUE;
}

static void
add_place (Reader *reader, const HyXmlElement *element, HyOsmKind kind)
{
  const char *code = g_hash_table_lookup (reader->tags, "railway:ref");
  Place place = { .first = reader->outlines->len, .is_relation = hy_xml_is (element, "relation") };
  HySurveyStop *stop = &place.stop;

  stop->name = hy_survey_keep (reader->survey, g_hash_table_lookup (reader->tags, "name"));
  if (stop->name == NULL) {
    reader->n_unnamed++;
    return;
  }
  stop->id = code != NULL ? hy_survey_keep (reader->survey, code) : stop->name;
  stop->rank = 2 * (int) kind + hy_xml_is (element, "node");
  stop->node = HY_NONE;
  stop->at = reader->at;
  stop->reach = kind == HY_OSM_STOP_POSITION ? STOP_REACH_METRES
                : kind == HY_OSM_YARD        ? YARD_REACH_METRES
                                             : STATION_REACH_METRES;
  place.end =
      g_array_append_vals (reader->outlines, reader->members->data, reader->members->len)->len;
  g_array_append_val (reader->places, place);
}

static gboolean
on_end (gpointer data, const HyXmlElement *element, GError **error)
{
  Reader *reader = data;
  const gint64 way_break = WAY_BREAK;
  HyOsmKind kind;

  if (!is_object (element) || reader->is_deleted)
    return TRUE;
  kind = g_hash_table_size (reader->tags) > 0 ? hy_osm_classify (reader->tags) : HY_OSM_OTHER;
  if (kind >= HY_OSM_STOP_POSITION)
    add_place (reader, element, kind);
  if (hy_xml_is (element, "node"))
    add_node (reader, reader->id, reader->at);
  if (!hy_xml_is (element, "way") || reader->members->len == 0)
    return TRUE;
  reader->counts[kind]++;
  g_array_append_vals (reader->ways,
                       &(Way){ reader->id, g_array_index (reader->members, gint64, 0) }, 1);
  if (kind == HY_OSM_RUNNING_LINE)
    g_array_append_val (
        g_array_append_vals (reader->lines, reader->members->data, reader->members->len),
        way_break);
  return TRUE;
}

/* Nodes and ways both start with their id. */
static int
compare_ids (gconstpointer a, gconstpointer b)
{
  gint64 first = *(const gint64 *) a, second = *(const gint64 *) b;

  return (first > second) - (first < second);
}

static gconstpointer
find (GArray *sorted, gint64 id)
{
  if (sorted->len == 0)
    return NULL;
  return bsearch (&id, sorted->data, sorted->len, g_array_get_element_size (sorted), compare_ids);
}

static HyPosition
position_of (const Node *node)
{
  return (HyPosition){ node->lon / DEGREE_STEPS, node->lat / DEGREE_STEPS };
}

static void
add_lines (Reader *reader)
{
  g_autoptr (GHashTable) surveyed = g_hash_table_new (NULL, NULL);
  int previous = HY_NONE, missing = 0;

  for (guint k = 0; k < reader->lines->len; k++) {
    gint64 id = g_array_index (reader->lines, gint64, k);
    const Node *node = find (reader->nodes, id);
    char name[G_ASCII_DTOSTR_BUF_SIZE];
    gpointer current;

    if (node == NULL) {
      missing += id != WAY_BREAK;
      previous = HY_NONE;
      continue;
    }
    if (!g_hash_table_lookup_extended (surveyed, node, NULL, &current)) {
      g_snprintf (name, sizeof name, "n%" G_GINT64_FORMAT, id);
      current = GINT_TO_POINTER (hy_survey_add_node (reader->survey, name, position_of (node)));
      g_hash_table_insert (surveyed, (gpointer) node, current);
    }
    if (previous != HY_NONE)
      hy_survey_add_edge (reader->survey, previous, GPOINTER_TO_INT (current), NAN);
    previous = GPOINTER_TO_INT (current);
  }
  hy_report_tally (reader->survey->report, HY_NOTE_LEFT_OUT,
                   _ ("Nodes of running lines that the file lacks, leaving gaps: %d"), missing);
}

/* The middle of the box around it. */
static HyPosition
middle_of (const Reader *reader, const Place *place)
{
  HyPosition least = HY_NO_POSITION, most = HY_NO_POSITION;

  for (guint k = place->first; k < place->end; k++) {
    gint64 id = g_array_index (reader->outlines, gint64, k);
    const Way *way = place->is_relation ? find (reader->ways, id) : NULL;
    const Node *node = find (reader->nodes, way != NULL ? way->first_node : id);

    if (node != NULL && (way != NULL || !place->is_relation)) {
      HyPosition at = position_of (node);

      least = (HyPosition){ fmin (least.x, at.x), fmin (least.y, at.y) };
      most = (HyPosition){ fmax (most.x, at.x), fmax (most.y, at.y) };
    }
  }
  return (HyPosition){ (least.x + most.x) / 2, (least.y + most.y) / 2 };
}

static gboolean
add_stations (Reader *reader, GError **error)
{
  g_autoptr (GArray) stops = g_array_new (FALSE, FALSE, sizeof (HySurveyStop));
  int off_the_line = (int) reader->places->len;

  for (guint k = 0; k < reader->places->len; k++) {
    Place *place = &g_array_index (reader->places, Place, k);

    if (!hy_is_position (place->stop.at))
      place->stop.at = middle_of (reader, place);
    if (hy_is_position (place->stop.at))
      g_array_append_val (stops, place->stop);
  }
  if (!hy_survey_snap_stops (reader->survey, stops, error))
    return FALSE;
  for (guint k = 0; k < stops->len; k++)
    off_the_line -= g_array_index (stops, HySurveyStop, k).node != HY_NONE;
  hy_report_tally (reader->survey->report, HY_NOTE_LEFT_OUT,
                   _ ("Stations and stops left out, as no running line is near: %d"), off_the_line);
  hy_survey_make_stations (reader->survey, stops);
  return TRUE;
}

static void
report_left_out (const Reader *reader)
{
  HyReport *report = reader->survey->report;

  hy_report_tally (report, HY_NOTE_LEFT_OUT, _ ("Ways left out, as they are no tracks: %d"),
                   reader->counts[HY_OSM_OTHER]);
  hy_report_tally (report, HY_NOTE_LEFT_OUT, _ ("Sidings, spurs and yard tracks left out: %d"),
                   reader->counts[HY_OSM_SIDE_TRACK]);
  hy_report_tally (report, HY_NOTE_LEFT_OUT, _ ("Tracks left out, as they are not in use: %d"),
                   reader->counts[HY_OSM_UNUSED_TRACK]);
  hy_report_tally (report, HY_NOTE_LEFT_OUT, _ ("Tram, metro and other light tracks left out: %d"),
                   reader->counts[HY_OSM_URBAN_TRACK]);
  hy_report_tally (report, HY_NOTE_LEFT_OUT,
                   _ ("Stations and stops left out, as they have no name: %d"), reader->n_unnamed);
}

gboolean
hy_osm_read (HySurvey *survey, HySource *source, GError **error)
{
  static const HyXmlHandler handler = { on_start, on_end };
  g_autoptr (GArray) nodes = g_array_new (FALSE, FALSE, sizeof (Node));
  g_autoptr (GArray) ways = g_array_new (FALSE, FALSE, sizeof (Way));
  g_autoptr (GArray) places = g_array_new (FALSE, FALSE, sizeof (Place));
  g_autoptr (GArray) lines = g_array_new (FALSE, FALSE, sizeof (gint64));
  g_autoptr (GArray) outlines = g_array_new (FALSE, FALSE, sizeof (gint64));
  g_autoptr (GArray) members = g_array_new (FALSE, FALSE, sizeof (gint64));
  g_autoptr (GHashTable) tags = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  Reader reader = { survey, nodes, ways, places, lines, outlines, .tags = tags, members };

  if (!hy_xml_read (source, &handler, &reader, error))
    return FALSE;
  g_array_sort (nodes, compare_ids);
  g_array_sort (ways, compare_ids);
  report_left_out (&reader);
  add_lines (&reader);
  if (lines->len > 0 && survey->edges->len == 0)
    return hy_fail (
        error, survey->place,
        _ ("The file has railway lines but not their nodes. Export the ways together with their nodes."));
  if (lines->len == 0)
    return hy_fail (
        error, survey->place,
        _ ("The file has no running line in use: no way has railway=rail, other than sidings."));
  survey->axes = HY_AXES_LON_LAT;
  survey->credit = "© OpenStreetMap contributors";
  hy_survey_project (survey);
  return add_stations (&reader, error);
}
