/* The one checker. Every plan passes it before anyone sees it, whether solved, loaded or edited. */
#pragma once

#include "model/plan.h"

#define HY_PLAN_ERROR (hy_plan_error_quark ())
GQuark hy_plan_error_quark (void);

typedef enum {
  HY_PLAN_ERROR_MALFORMED,
} HyPlanError;

/* Computes the derived fields of the stages present and lists the violations. A status or bound
 * that the figures contradict is withdrawn. Fails only for a plan that cannot be shown at all: a
 * stop that no track reaches, an unknown train, an order that leaves one out.
 * A solver may call it on a half-made plan, to get the legs or `yard` for its next stage. */
gboolean hy_plan_check (HyPlan *plan, GError **error);
