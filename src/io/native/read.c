/* The scenario must be sound. A plan that is not is left out, so that the scenario still opens. */
#include <glib/gi18n-lib.h>

#include "evaluate/evaluate.h"
#include "io/base/xml.h"
#include "io/native/digest.h"
#include "io/native/native.h"
#include "io/native/reading.h"

/* Each plan is evaluated with a whole scenario, however few lines it takes in the file. */
#define MAX_ELEMENTS_IN_ALL_PLANS 30000000

typedef struct {
  const HyRecords *records;
  HyDocument *document;
  HyReport *report;
  gint64 n_elements;
} Loader;

static HyScenario *
scenario_of_plan (Loader *loader, const HyRecord *record, GError **error)
{
  const HyRecord *own = hy_record_child (record, "scenario");
  const HyScenario *current = loader->document->scenario;
  g_autoptr (HyReport) past_mistakes = hy_report_new ();
  HyReading reading = { loader->records, past_mistakes };

  loader->n_elements += hy_network_n_points (current->network) +
                        hy_network_n_tracks (current->network) + current->shipments->len +
                        (current->yard != NULL ? current->yard->transfers->len : 0);
  if (loader->n_elements > MAX_ELEMENTS_IN_ALL_PLANS) {
    hy_place_set_error (error, HY_IO_ERROR_LIMIT, hy_record_place (loader->records, record),
                        _ ("The file has more elements than the limit of %d."),
                        MAX_ELEMENTS_IN_ALL_PLANS);
    return NULL;
  }
  return own != NULL ? hy_read_scenario (&reading, own, error)
                     : hy_scenario_ref (loader->document->scenario);
}

/* Says whether there was one to drop. */
static gboolean
drop_edited_night_claim (HyClaims *claims, const char *plan_digest, const HyRecord *record)
{
  g_autofree char *digest = hy_night_claim_digest (plan_digest, &claims->night);

  if (record == NULL || g_strcmp0 (digest, hy_record_text (record, "digest")) == 0)
    return FALSE;
  hy_claim_assign (&claims->night, &HY_NO_CLAIM);
  return TRUE;
}

static HyResult *
read_result (Loader *loader, const HyRecord *record, GError **error)
{
  HyReading reading = { loader->records };
  HyPlace place = hy_record_place (loader->records, record);
  g_autoptr (HyScenario) scenario = scenario_of_plan (loader, record, error);
  g_auto (HyClaims) claims = HY_NO_CLAIMS;
  g_autoptr (HyPlan) plan = NULL;
  g_autofree char *digest = NULL;
  gboolean lost_claims;
  HyResult *result;

  if (scenario == NULL ||
      (plan = hy_read_plan (&reading, record, scenario, &claims, error)) == NULL)
    return NULL;
  digest = hy_plan_digest (plan, &claims);
  lost_claims = drop_edited_night_claim (&claims, digest, hy_record_child (record, "night"));
  lost_claims |=
      g_strcmp0 (digest, hy_record_text (record, "digest")) != 0 &&
      hy_claims_withdraw (&claims, _ ("The file was edited after this was solved. Solve again."));
  if ((result = hy_evaluate (plan, &claims, error)) == NULL)
    hy_place_error (error, place);
  else if (lost_claims || result->had_false_bound)
    hy_report_say (
        loader->report, HY_NOTE_PROOF_DROPPED, place, NULL, "%s",
        lost_claims
            ? _ ("The file was edited after this plan was saved, so its proofs no longer count.")
            : _ ("A saved bound lies above its own plan, and no longer counts."));
  return result;
}

static void
read_current_plan (Loader *loader, const HyRecord *record)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (HyResult) result = read_result (loader, record, &error);

  if (result != NULL)
    hy_document_set_result (loader->document, result);
  if (error != NULL)
    hy_report_add (loader->report, HY_NOTE_PLAN_DROPPED,
                   _ ("The saved plan does not fit the scenario and was left out. %s"),
                   error->message);
}

static void
read_variant (Loader *loader, const HyRecord *record, const char *name)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (HyResult) result = read_result (loader, record, &error);

  if (result != NULL)
    hy_document_keep_variant (loader->document, name, result);
  else
    loader->document->lacks_variants = TRUE;
  if (error != NULL)
    hy_report_add (loader->report, HY_NOTE_PLAN_DROPPED,
                   _ ("The variant “%s” does not fit its scenario and was left out. %s"), name,
                   error->message);
}

static gboolean
read_plans (Loader *loader, GCancellable *cancellable, GError **error)
{
  g_autoptr (GHashTable) names = g_hash_table_new (g_str_hash, g_str_equal);

  HY_FOR_EACH_CHILD (record, loader->records->root, "plan")
    read_current_plan (loader, record);
  HY_FOR_EACH_CHILD (record, loader->records->root, "variant") {
    const char *name = hy_record_has (record, "name") ? hy_record_text (record, "name") : "";

    if (g_cancellable_set_error_if_cancelled (cancellable, error))
      return FALSE;
    if (!g_hash_table_add (names, (gpointer) name))
      return hy_fail (error, hy_record_place (loader->records, record),
                      _ ("Two variants are called “%s”. Rename one."), name);
    read_variant (loader, record, name);
  }
  return TRUE;
}

HyDocument *
hy_native_read (HySource *source, const HyLoadOptions *options, HyReport *report, GError **error)
{
  g_autoptr (HyRecords) records = hy_records_read (source, error);
  HyReading reading = { records, options->for_editing ? report : NULL };
  g_autoptr (HyScenario) scenario = NULL;
  g_autoptr (HyDocument) document = NULL;
  Loader loader = { .records = records, .report = report };

  if (records == NULL || (scenario = hy_read_scenario (&reading, records->root, error)) == NULL)
    return NULL;
  loader.document = document = hy_document_new (scenario, NULL);
  return read_plans (&loader, options->cancellable, error) ? g_steal_pointer (&document) : NULL;
}

gboolean
hy_file_is_native (GFile *file)
{
  g_autoptr (HySource) source = hy_source_open (file, &(HyLoadOptions){ 0 }, NULL);
  g_autofree char *root = source != NULL && hy_source_content (source) == HY_CONTENT_TEXT
                              ? hy_xml_peek_root (source)
                              : NULL;

  return g_strcmp0 (root, hy_grammar_root ()->name) == 0;
}
