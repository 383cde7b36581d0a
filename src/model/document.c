#include "model/document.h"

#include "model/check.h"

static void
clear_variant (gpointer data)
{
  HyVariant *variant = data;

  g_free (variant->name);
  hy_plan_unref (variant->plan);
}

HyDocument *
hy_document_new (HyScenario *scenario, HyPlan *plan)
{
  HyDocument *document = g_new0 (HyDocument, 1);

  document->scenario = hy_scenario_ref (scenario);
  document->variants = g_array_new (FALSE, FALSE, sizeof (HyVariant));
  g_array_set_clear_func (document->variants, clear_variant);
  hy_document_set_plan (document, plan);
  return document;
}

HyDocument *
hy_document_copy (const HyDocument *document)
{
  HyDocument *copy = hy_document_new (document->scenario, document->plan);

  for (guint k = 0; k < document->variants->len; k++) {
    const HyVariant *variant = &g_array_index (document->variants, HyVariant, k);

    hy_document_keep_variant (copy, variant->name, variant->plan);
  }
  return copy;
}

void
hy_document_free (HyDocument *document)
{
  hy_scenario_unref (document->scenario);
  g_clear_pointer (&document->plan, hy_plan_unref);
  g_array_unref (document->variants);
  g_free (document);
}

void
hy_document_set_plan (HyDocument *document, HyPlan *plan)
{
  if (plan != NULL)
    hy_plan_ref (plan);
  g_clear_pointer (&document->plan, hy_plan_unref);
  document->plan = plan;
}

static void
move_plan_if_unaffected (HyDocument *document)
{
  g_autofree char *planned = hy_scenario_fingerprint (document->plan->scenario);
  g_autofree char *current = hy_scenario_fingerprint (document->scenario);
  g_autoptr (HyPlan) moved = NULL;

  if (!g_str_equal (planned, current))
    return;
  moved = hy_plan_copy (document->plan);
  hy_scenario_unref (moved->scenario);
  moved->scenario = hy_scenario_ref (document->scenario);
  /* The violations' messages name stations, which may have been renamed. */
  if (hy_plan_check (moved, NULL))
    hy_document_set_plan (document, moved);
}

void
hy_document_set_scenario (HyDocument *document, HyScenario *scenario)
{
  g_autoptr (HyScenario) replaced = document->scenario;

  document->scenario = hy_scenario_ref (scenario);
  if (scenario != replaced && hy_document_plan_is_stale (document))
    move_plan_if_unaffected (document);
}

void
hy_document_keep_variant (HyDocument *document, const char *name, HyPlan *plan)
{
  HyVariant kept = { g_strdup (name), hy_plan_ref (plan) };

  for (guint k = 0; k < document->variants->len; k++) {
    HyVariant *variant = &g_array_index (document->variants, HyVariant, k);

    if (g_str_equal (variant->name, kept.name)) {
      clear_variant (variant);
      *variant = kept;
      return;
    }
  }
  g_array_append_val (document->variants, kept);
}

gboolean
hy_document_plan_is_stale (const HyDocument *document)
{
  return document->plan != NULL && document->plan->scenario != document->scenario;
}
