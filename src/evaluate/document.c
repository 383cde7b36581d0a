#include "evaluate/document.h"

#include <glib/gi18n-lib.h>

#include "evaluate/evaluate.h"

static void
clear_variant (gpointer data)
{
  HyVariant *variant = data;

  g_free (variant->name);
  hy_result_unref (variant->result);
}

HyDocument *
hy_document_new (HyScenario *scenario, HyResult *result)
{
  HyDocument *document = g_new0 (HyDocument, 1);

  document->scenario = hy_scenario_ref (scenario);
  document->variants = g_array_new (FALSE, FALSE, sizeof (HyVariant));
  g_array_set_clear_func (document->variants, clear_variant);
  hy_document_set_result (document, result);
  return document;
}

HyDocument *
hy_document_copy (const HyDocument *document)
{
  HyDocument *copy = hy_document_new (document->scenario, document->result);

  copy->lacks_variants = document->lacks_variants;
  copy->earlier_limit = document->earlier_limit;
  copy->booked = document->booked != NULL ? hy_result_ref (document->booked) : NULL;
  for (guint k = 0; k < document->variants->len; k++) {
    const HyVariant *variant = &g_array_index (document->variants, HyVariant, k);

    hy_document_keep_variant (copy, variant->name, variant->result);
  }
  return copy;
}

void
hy_document_free (HyDocument *document)
{
  hy_scenario_unref (document->scenario);
  g_clear_pointer (&document->result, hy_result_unref);
  g_clear_pointer (&document->booked, hy_result_unref);
  g_array_unref (document->variants);
  g_free (document);
}

void
hy_document_set_result (HyDocument *document, HyResult *result)
{
  if (document->result != NULL && result != NULL && document->result->scenario != result->scenario)
    document->earlier_limit = hy_route_limit_of_result (document->result);
  hy_result_take (&document->result, result != NULL ? hy_result_ref (result) : NULL);
  hy_result_take (&document->booked, NULL);
}

static void
move_plan_if_unaffected (HyDocument *document)
{
  g_autoptr (HyPlan) moved = NULL;
  g_autoptr (HyResult) result = NULL;

  if (!hy_scenario_plans_alike (document->result->scenario, document->scenario))
    return;
  moved = hy_plan_copy_for (document->result->plan, document->scenario);
  /* The violations' messages name stations, which may have been renamed. */
  result = hy_evaluate (moved, &document->result->claims, NULL);
  /* A new id may part two shipments that the plan has as one. */
  if (result != NULL && result->violations->len == document->result->violations->len)
    hy_result_take (&document->result, g_steal_pointer (&result));
}

void
hy_document_set_scenario (HyDocument *document, HyScenario *scenario)
{
  g_autoptr (HyScenario) replaced = document->scenario;

  document->scenario = hy_scenario_ref (scenario);
  if (document->result == NULL && hy_route_limit_longest (&document->earlier_limit) == 0)
    document->earlier_limit = hy_route_limit_of_scenario (replaced);
  if (scenario != replaced && hy_document_plan_is_stale (document))
    move_plan_if_unaffected (document);
}

void
hy_document_keep_variant (HyDocument *document, const char *name, HyResult *result)
{
  HyVariant kept = { g_strdup (name), hy_result_ref (result) };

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
  return document->result != NULL && document->result->scenario != document->scenario;
}

HyRouteLimit
hy_document_limit_before (const HyDocument *document)
{
  return hy_document_plan_is_stale (document) ? hy_route_limit_of_result (document->result)
                                              : document->earlier_limit;
}

gboolean
hy_document_has_variant (const HyDocument *document, const char *name)
{
  for (guint k = 0; k < document->variants->len; k++)
    if (g_str_equal (g_array_index (document->variants, HyVariant, k).name, name))
      return TRUE;
  return FALSE;
}

char *
hy_document_free_variant_name (const HyDocument *document)
{
  for (int number = 1;; number++) {
    g_autofree char *name = g_strdup_printf (_ ("Variant %d"), number);

    if (!hy_document_has_variant (document, name))
      return g_steal_pointer (&name);
  }
}
