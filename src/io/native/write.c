#include "io/native/digest.h"
#include "io/native/grammar.h"
#include "io/native/writer.h"
#include "io/save.h"

/* Comparing the text means that what is left out reads back the same. */
static gboolean
is_section_equal (const HyScenario *a, const HyScenario *b, HySection section)
{
  g_autoptr (GString) first = g_string_new (NULL);
  g_autoptr (GString) second = g_string_new (NULL);

  hy_write_section (&(HyWriter){ first }, a, section);
  hy_write_section (&(HyWriter){ second }, b, section);
  return g_string_equal (first, second);
}

static gboolean
is_heading_equal (const HyScenario *a, const HyScenario *b)
{
  g_autoptr (GString) first = g_string_new (NULL);
  g_autoptr (GString) second = g_string_new (NULL);

  hy_write_heading (&(HyWriter){ first }, a);
  hy_write_heading (&(HyWriter){ second }, b);
  return g_string_equal (first, second);
}

static void
write_differences (HyWriter *writer, const HyScenario *own, const HyScenario *current)
{
  guint differing = 0;

  for (int section = 0; section < HY_N_SECTIONS; section++)
    if (!is_section_equal (own, current, section))
      differing |= 1U << section;
  if (differing == 0 && is_heading_equal (own, current))
    return;
  hy_writer_open (writer, "scenario");
  hy_write_heading (writer, own);
  for (int section = 0; section < HY_N_SECTIONS; section++)
    if (differing & (1U << section))
      hy_write_section (writer, own, section);
  hy_writer_close (writer, "scenario");
}

/* Format 1 is closed to new elements, so there it is a processing instruction. */
static void
write_night_claim (HyWriter *writer, const HyResult *result, const char *plan_digest)
{
  const HyClaim *claim = &result->claims.night;
  g_autofree char *digest = hy_night_claim_digest (plan_digest, claim);
  gboolean is_element = hy_scenario_format (result->scenario) > 1;

  if (claim->status != HY_STATUS_INFEASIBLE && claim->bound == 0)
    return;
  hy_writer_open (writer, is_element ? "night" : "?night");
  hy_writer_text (writer, "status", hy_status_keyword (claim->status));
  if (claim->bound > 0)
    hy_writer_number (writer, "bound", hy_metres_to_km (claim->bound));
  hy_writer_flag (writer, "for-pins", (claim->scope & HY_SCOPE_PINS) != 0);
  hy_writer_flag (writer, "for-full-trains", (claim->scope & HY_SCOPE_FULL_TRAINS) != 0);
  hy_writer_text (writer, "reason", claim->reason);
  hy_writer_point (writer, "reason-station", result->scenario->network, claim->point);
  hy_writer_text (writer, "digest", digest);
  if (is_element)
    hy_writer_close (writer, "night");
  else
    hy_writer_close_instruction (writer);
}

static void
write_plan (HyWriter *writer, const char *element, const char *name, const HyResult *result,
            const HyScenario *current)
{
  g_autofree char *digest = hy_plan_digest (result->plan, &result->claims);

  hy_writer_open (writer, element);
  hy_writer_text (writer, "name", name);
  hy_writer_text (writer, "digest", digest);
  if (result->scenario != current)
    write_differences (writer, result->scenario, current);
  hy_write_stages (writer, result->plan, &result->claims);
  write_night_claim (writer, result, digest);
  hy_writer_close (writer, element);
}

static gboolean
needs_format_2 (const HyPlan *plan)
{
  for (int t = 0; t < hy_plan_n_trains (plan); t++)
    if (hy_plan_train (plan, t)->reporting_number != NULL ||
        hy_plan_train (plan, t)->hold.kind != HY_HOLD_NONE)
      return TRUE;
  return FALSE;
}

static int
version_needed (const HyDocument *document)
{
  int version = hy_scenario_format (document->scenario);

  for (guint k = 0; k <= document->variants->len && version < HY_FILE_VERSION; k++) {
    const HyResult *result =
        k > 0 ? g_array_index (document->variants, HyVariant, k - 1).result : document->result;

    if (result != NULL && result->scenario != document->scenario)
      version = hy_scenario_format (result->scenario);
    if (result != NULL && needs_format_2 (result->plan))
      version = 2;
  }
  return version;
}

GBytes *
hy_document_to_bytes (const HyDocument *document)
{
  HyWriter writer = { g_string_new ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n") };

  hy_writer_open (&writer, hy_grammar_root ()->name);
  hy_writer_number (&writer, "version", version_needed (document));
  hy_write_heading (&writer, document->scenario);
  for (int section = 0; section < HY_N_SECTIONS; section++)
    hy_write_section (&writer, document->scenario, section);
  if (document->result != NULL)
    write_plan (&writer, "plan", NULL, document->result, document->scenario);
  for (guint k = 0; k < document->variants->len; k++) {
    const HyVariant *variant = &g_array_index (document->variants, HyVariant, k);

    write_plan (&writer, "variant", variant->name, variant->result, document->scenario);
  }
  hy_writer_close (&writer, hy_grammar_root ()->name);
  return g_string_free_to_bytes (writer.text);
}
