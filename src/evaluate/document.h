/* What one file holds. */
#pragma once

#include "evaluate/route-limit.h"

typedef struct {
  char *name;
  HyResult *result; /* with the scenario as it was when the variant was kept */
} HyVariant;

/* Cheap to copy: scenarios and plans are shared. */
typedef struct {
  HyScenario *scenario;
  HyResult *result; /* or NULL; out of date if it has another scenario */
  GArray *variants; /* HyVariant */
  /* While the plan shows what follows from late trains: the plan as booked, with only their holds.
   * Otherwise NULL. It is not saved. */
  HyResult *booked;
  /* That of the night which was planned before the plan's, or else of the night as it was opened.
   * It is not saved. */
  HyRouteLimit earlier_limit;
  gboolean lacks_variants; /* its file has some that did not fit, and were left out */
} HyDocument;

HyDocument *hy_document_new (HyScenario *scenario, HyResult *result);
HyDocument *hy_document_copy (const HyDocument *document);
void hy_document_free (HyDocument *document);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyDocument, hy_document_free)

void hy_document_set_result (HyDocument *document, HyResult *result);
/* The plan stays. If the change does not bear on it, it moves to the new scenario. */
void hy_document_set_scenario (HyDocument *document, HyScenario *scenario);
/* Replaces a variant of the same name. */
void hy_document_keep_variant (HyDocument *document, const char *name, HyResult *result);
gboolean hy_document_plan_is_stale (const HyDocument *document);

/* The limit to hold the scenario's against, to see whether edits have moved it. */
HyRouteLimit hy_document_limit_before (const HyDocument *document);
gboolean hy_document_has_variant (const HyDocument *document, const char *name);
/* A name such as "Variant 2" that no variant has. */
char *hy_document_free_variant_name (const HyDocument *document);
