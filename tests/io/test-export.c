#include <json-glib/json-glib.h>
#include <string.h>

#include "evaluate/evaluate.h"
#include "io/export/csv.h"
#include "io/export/geojson.h"
#include "io/export/json.h"
#include "io/helpers.h"

#define FROZEN "scenario/version-1.xml"

/* Takes the JSON, and matches it without its layout. */
static void
assert_json (char *json, const char *pattern)
{
  g_autoptr (JsonNode) parsed = json_from_string (json, NULL);
  g_autoptr (GString) bare = g_string_new (NULL);

  g_assert_nonnull (parsed);
  for (const char *at = json; *at != '\0'; at++)
    if (strchr (" \n\"", *at) == NULL)
      g_string_append_c (bare, *at);
  assert_matches (bare->str, pattern);
  g_free (json);
}

static char *
text_of_stream (GOutputStream *stream)
{
  GMemoryOutputStream *memory = G_MEMORY_OUTPUT_STREAM (stream);

  return g_strndup (g_memory_output_stream_get_data (memory),
                    g_memory_output_stream_get_data_size (memory));
}

static char *
json_of (const HyResult *result, HyResultSections sections)
{
  g_autoptr (GOutputStream) stream = g_memory_output_stream_new_resizable ();

  g_assert_true (hy_result_to_json (result, sections, NULL, stream, NULL));
  return text_of_stream (stream);
}

static void
test_result (void)
{
  g_autoptr (HyDocument) document = sample_document (FROZEN);
  const HyResult *impossible = g_array_index (document->variants, HyVariant, 0).result;

  assert_json (json_of (document->result, HY_RESULT_OUTBOUND),
               "{format:humpyard-result,version:1,outbound:{status:optimal,cost:220.241,"
               "bound:220.241,km:108.241,cost_parts:{running:108.241,stops:12,trains:100},"
               "limit_km:135.301,seconds:0.25,trains:[{id:O1,km:108.241,cars:3,"
               "metres:60,tonnes:150,"
               "path:[H,J,B],stops:[{station:B,cars:3}]}]},violations:[]}");
  assert_json (
      json_of (document->result, HY_RESULT_ALL),
      "*hub_time:1369.2,*arrive:1465,depart:1475*{from:B,to:H,cars:2,inbound:I2,"
      "outbound:null,shipment:1}],sequence:{status:optimal,order:[I2,I1,O1],cut_width:3,bound:3},"
      "schedule:{status:optimal,times:{I1:1360,I2:1305.5,O1:1380},peak:3,least_peak:3,"
      "bound:3},grouping:{makespan:1369.2,phases:[{start:1360,end:1369.2,trains:[O1]}]},"
      "hub_times:{I1:1360,I2:1305.5,O1:1369.2},peak_cars:3,"
      "engines:{count:2,light_km:72,next:{I1:I1,I2:O1,O1:I2}},"
      "tightest:{slack:330.583,train:I1,phase:0,delivered_by:O1,station:B,due:1800},violations:[]}");
  assert_json (json_of (impossible, HY_RESULT_ALL),
               "*inbound:{status:infeasible,reason:Bistoofar.,station:B,*");
}

static void
test_check_and_study (void)
{
  g_autofree char *text = edit_sample (FROZEN, "depart=\"24:35\"", "depart=\"30:35\"");
  g_autoptr (HyDocument) document = load_text (text, NULL);
  g_autoptr (HyStudy) study = hy_study_new (HY_STUDY_HUB, HY_INBOUND);

  assert_json (
      hy_check_to_json (document, NULL),
      "*summary:{stations:4,junctions:1,tracks:4,shipments:2,cars:5,track_km:210.241,*"
      "violations:[{kind:late,*train:O1,station:B,minutes:*}],variants:[{name:Shortroutes,*");
  hy_study_add (study, 0, document->result);
  assert_json (hy_study_to_json (study),
               "*study:{kind:hub,points:[{value:H,*train_count:2}*peak_cars:3,late_cars:3,*");
}

static HyDocument *
load_numbered (const char *text, const char *id, const char *number)
{
  HyDocument *document = load_text (text, NULL);
  g_autoptr (HyPlan) plan = hy_plan_copy (document->result->plan);

  hy_plan_train (plan, hy_plan_find_train (plan, id))->reporting_number = g_strdup (number);
  hy_result_take (&document->result, hy_evaluate (plan, &document->result->claims, NULL));
  return document;
}

static void
test_csv (void)
{
  g_autofree char *text = edit_sample (FROZEN, "\"Aadorf\"", "'=1+1;@A \"x\"'");
  g_autoptr (HyDocument) document = load_numbered (text, "I2", "=50123");
  g_autoptr (GBytes) timetable = hy_timetable_to_csv (document->result, HY_CSV_SEMICOLON);
  g_autoptr (GBytes) cars = hy_car_list_to_csv (document->result, HY_CSV_COMMA);
  g_autofree char *timetable_text = text_of (timetable);
  g_autofree char *cars_text = text_of (cars);

  g_assert_cmpstr (
      timetable_text, ==,
      "\uFEFFtrain;direction;station;name;arrive;depart;cars;km;arrive_day;depart_day;number\r\n"
      "I1;inbound;A;\"'=1+1;@A \"\"x\"\"\";21:30:00;21:40:00;3;0;0;0;\r\n"
      "I1;inbound;H;Hub;22:40:00;;3;72;0;;\r\n"
      "I2;inbound;B;Bülach <Ost>;20:00:00;20:10:00;2;0;0;0;'=50123\r\n"
      "I2;inbound;H;Hub;21:45:30;;2;108,241;0;;'=50123\r\n"
      "O1;outbound;H;Hub;;22:49:12;3;0;;0;\r\n"
      "O1;outbound;B;Bülach <Ost>;00:25:00;00:35:00;3;108,241;1;1;\r\n");
  assert_matches (
      cars_text,
      "*\r\nF,Feeder,B,Bülach <Ost>,3,I1,22:40:00,O1,22:49:12,,20,50,20:00:00,06:00:00,0,0,,\r\n"
      "B,Bülach <Ost>,H,Hub,2,I2,21:45:30,,,,20,50,20:00:00,06:00:00,0,,'=50123,\r\n");
}

static void
test_engines_csv (void)
{
  g_autoptr (HyDocument) document = sample_document (FROZEN);
  g_autoptr (GBytes) duties = hy_engines_to_csv (document->result, HY_CSV_COMMA, NULL);
  g_autofree char *text = text_of (duties);
  g_autoptr (GError) error = NULL;

  assert_matches (text, "*,next_train,next_night,start_day,end_day,number,next_number\r\n"
                        "1,I2,B,Bülach <Ost>,20:00:00,H,Hub,21:45:30,108.241,0,0,O1,0,0,0,,\r\n"
                        "1,O1,H,Hub,22:49:12,B,Bülach <Ost>,00:35:00,108.241,0,0,I2,1,0,1,,\r\n"
                        "2,I1,A,Aadorf,21:30:00,H,Hub,22:40:00,72,72,60,I1,1,0,0,,\r\n");
  g_assert_null (hy_engines_to_csv (g_array_index (document->variants, HyVariant, 0).result,
                                    HY_CSV_COMMA, &error));
  g_assert_error (error, HY_IO_ERROR, HY_IO_ERROR_UNSUPPORTED);
}

static void
test_csv_keeps_names (void)
{
  /* A name, and its cell with commas and with semicolons. */
  static const char *const cases[][3] = {
    { "Cham, -Nord", "\"Cham, -Nord\"", "\"Cham, -Nord\"" },
    { "Cham,-Nord;+2", "\"Cham,-Nord;+2\"", "\"Cham,-Nord;+2\"" },
    { "Cham, -Nord (Abzw)", "\"Cham, -Nord (Abzw)\"", "\"Cham, -Nord (Abzw)\"" },
    { "Gleis \"-1\"", "\"Gleis \"\"-1\"\"\"", "\"Gleis \"\"-1\"\"\"" },
    { "-Nord", "'-Nord", "'-Nord" },
    { "a;=1+1", "\"a;'=1+1\"", "\"a;=1+1\"" },
    { "a,@SUM(A1)", "\"a,@SUM(A1)\"", "\"a,'@SUM(A1)\"" },
  };

  for (gsize k = 0; k < 2 * G_N_ELEMENTS (cases); k++) {
    g_autofree char *name = g_markup_printf_escaped ("\"%s\"", cases[k / 2][0]);
    g_autofree char *text = edit_sample (FROZEN, "\"Aadorf\"", name);
    g_autoptr (HyDocument) document = load_text (text, NULL);
    g_autoptr (GBytes) bytes =
        hy_timetable_to_csv (document->result, k % 2 ? HY_CSV_SEMICOLON : HY_CSV_COMMA);
    g_autofree char *table = text_of (bytes);
    g_autofree char *row =
        g_strjoin (k % 2 ? ";" : ",", "inbound", "A", cases[k / 2][1 + k % 2], "21:30:00", NULL);

    g_assert_nonnull (strstr (table, row));
  }
}

static void
test_geojson (void)
{
  g_autoptr (HyDocument) document = sample_document (FROZEN);
  g_autoptr (GOutputStream) stream = g_memory_output_stream_new_resizable ();
  const HyResult *on_plane = g_array_index (document->variants, HyVariant, 1).result;
  g_autoptr (GError) error = NULL;

  g_assert_true (
      hy_geojson_write (stream, &(HyScene){ document->scenario, document->result }, NULL, NULL));
  /* I1 runs against the direction in which its track's shape is listed. */
  assert_json (text_of_stream (stream),
               "{type:FeatureCollection,*attribution:Syntheticdata,*{type:LineString,coordinates:"
               "[[8.9,47.49],[8.6,47.45],[8.2,47.4],[7.98,47.35]]},properties:{kind:route,id:I1,*"
               "{type:Point,coordinates:[7.98,47.35]},properties:{kind:hub,id:H,*");
  g_assert_false (hy_geojson_check (on_plane->scenario, &error));
  g_assert_error (error, HY_IO_ERROR, HY_IO_ERROR_UNSUPPORTED);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/export/result", test_result);
  g_test_add_func ("/export/check-and-study", test_check_and_study);
  g_test_add_func ("/export/csv", test_csv);
  g_test_add_func ("/export/engines-csv", test_engines_csv);
  g_test_add_func ("/export/csv-keeps-names", test_csv_keeps_names);
  g_test_add_func ("/export/geojson", test_geojson);
  return g_test_run ();
}
