#include "fuzz/targets.h"

#include <string.h>

#include "io/export/csv.h"
#include "io/export/geojson.h"
#include "io/export/json.h"
#include "io/network/formats.h"
#include "io/samples.h"
#include "io/save.h"

static void
check_refusal (const GError *error)
{
  g_assert_nonnull (error);
  g_assert_true (error->domain == HY_IO_ERROR);
  g_assert_true (g_utf8_validate (error->message, -1, NULL));
}

static void
export_plan (const HyResult *result)
{
  g_autoptr (GOutputStream) stream = g_memory_output_stream_new_resizable ();

  hy_geojson_write (stream, &(HyScene){ result->scenario, (HyResult *) result }, NULL, NULL);
  g_assert_true (hy_result_to_json (result, HY_RESULT_ALL, NULL, stream, NULL));
  g_bytes_unref (hy_timetable_to_csv (result, HY_CSV_COMMA));
  g_bytes_unref (hy_car_list_to_csv (result, HY_CSV_SEMICOLON));
}

static void
check_document (const HyDocument *document)
{
  g_autoptr (GBytes) saved = hy_document_to_bytes (document);
  g_autoptr (GError) error = NULL;
  g_autoptr (HyDocument) reopened = hy_document_load_bytes (saved, "saved", NULL, NULL, &error);
  g_autoptr (GBytes) saved_again = NULL;

  g_assert_no_error (error);
  saved_again = hy_document_to_bytes (reopened);
  g_assert_true (g_bytes_equal (saved, saved_again));
  g_free (hy_check_to_json (document, NULL));
  if (document->result != NULL)
    export_plan (document->result);
}

/* Takes the scenario, which is NULL after a refusal. */
static void
check_outcome (HyScenario *scenario, const GError *error)
{
  g_autoptr (HyDocument) document = NULL;

  if (scenario == NULL) {
    check_refusal (error);
    return;
  }
  document = hy_document_new (scenario, NULL);
  hy_scenario_unref (scenario);
  check_document (document);
}

static void
load_alone (GBytes *input)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (HyDocument) document = hy_document_load_bytes (input, "input", NULL, NULL, &error);

  if (document != NULL)
    check_document (document);
  else
    check_refusal (error);
}

static void
load_matsim (GBytes *network_bytes, GBytes *schedule_bytes)
{
  g_autoptr (HySource) network = hy_source_new_for_bytes (network_bytes, "network", NULL, NULL);
  g_autoptr (HySource) schedule = hy_source_new_for_bytes (schedule_bytes, "schedule", NULL, NULL);
  g_autoptr (HyReport) report = hy_report_new ();
  g_autoptr (HySurvey) survey = hy_survey_new ((HyPlace){ "network" }, report, NULL);
  g_autoptr (GError) error = NULL;
  HyScenario *scenario = NULL;

  if (network == NULL || schedule == NULL)
    return;
  if (hy_matsim_read (survey, network, schedule, &error))
    scenario = hy_survey_finish (survey, &error);
  check_outcome (scenario, error);
}

static void
fuzz_matsim (GBytes *input)
{
  g_autoptr (GBytes) network = sample_bytes ("matsim/network.xml");
  g_autoptr (GBytes) schedule = sample_bytes ("matsim/schedule.xml");

  load_matsim (input, schedule);
  load_matsim (network, input);
}

/* With another table, in an archive. */
static void
fuzz_network_table (GBytes *input)
{
  g_autoptr (GBytes) both = sample_zip ("stations", sample_bytes ("network-table/stations.csv"),
                                        "tracks", g_bytes_ref (input), NULL);

  load_alone (input);
  load_alone (both);
}

static const HyChoices *
choose (const HyTable *table, gpointer choices)
{
  return choices;
}

/* As the window reads it into the night that is open. */
static void
fuzz_shipment_table (GBytes *input)
{
  g_autoptr (HyDocument) base = sample_document ("scenario/version-1.xml");
  g_autoptr (HyChoices) choices = hy_choices_new ();
  g_autoptr (GError) error = NULL;
  HyLoadPreview preview = { base->scenario, g_bytes_get_size (input) % 2, choose, choices };
  g_autoptr (HyDocument) document = NULL;

  if (g_bytes_get_size (input) % 3 == 0) {
    hy_choices_set (choices, HY_CHOICE_DATE, "2031-03-03");
    hy_choices_set (choices, HY_CHOICE_FILL_DOWN, "");
    hy_choices_set (choices, HY_CHOICE_REPLACE, "");
  }
  hy_choices_set (choices, HY_CHOICE_HIDDEN_ROWS, "skip");
  document = hy_document_load_bytes (
      input, "input", &(HyLoadOptions){ .choices = choices, &preview }, NULL, &error);
  if (document != NULL)
    check_document (document);
  else
    check_refusal (error);
  g_ptr_array_unref (preview.layouts);
  hy_report_free (preview.report);
}

/* Checksums stop changes to an archive from reaching the XML in it, so parts are fuzzed too. */
static void
fuzz_xlsx (GBytes *input)
{
  gboolean is_archive =
      g_bytes_get_size (input) > 1 && memcmp (g_bytes_get_data (input, NULL), "PK", 2) == 0;
  g_autoptr (GBytes) workbook = is_archive ? g_bytes_ref (input) : sample_workbook (input);

  fuzz_shipment_table (workbook);
}

static void
fuzz_ods (GBytes *input)
{
  g_autoptr (GBytes) workbook = sample_zip ("mimetype", sample_text ("spreadsheet"), "content.xml",
                                            g_bytes_ref (input), NULL);

  fuzz_shipment_table (workbook);
}

/* Also as one block of a file, so that the fuzzer gets at what a file has packed. */
static void
fuzz_pbf (GBytes *input)
{
  g_autoptr (GBytes) file = sample_pbf (input, FALSE);

  load_alone (input);
  load_alone (file);
}

void
fuzz_run (const char *target, GBytes *input)
{
  if (g_str_equal (target, "matsim"))
    fuzz_matsim (input);
  else if (g_str_equal (target, "network-table"))
    fuzz_network_table (input);
  else if (g_str_equal (target, "shipment-table"))
    fuzz_shipment_table (input);
  else if (g_str_equal (target, "xlsx"))
    fuzz_xlsx (input);
  else if (g_str_equal (target, "ods"))
    fuzz_ods (input);
  else if (g_str_equal (target, "pbf"))
    fuzz_pbf (input);
  else
    load_alone (input);
}
