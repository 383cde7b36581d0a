/* The parts of hy_evaluate(), one for each stage. */
#pragma once

#include <glib/gi18n-lib.h>

#include "evaluate/evaluate.h"

gboolean hy_evaluate_routes (HyResult *result, GError **error);
/* Before the routes: that the car list is well formed. */
gboolean hy_evaluate_groups (const HyResult *result, GError **error);
/* Each train's load, and the times of the cars at its stops. */
void hy_evaluate_loads (HyResult *result);
void hy_evaluate_cars (HyResult *result);
gboolean hy_evaluate_timetable (HyResult *result, GError **error);
gboolean hy_evaluate_claims (HyResult *result, GError **error);
gboolean hy_evaluate_sorting (HyResult *result, GError **error);
/* After the timetable. */
void hy_evaluate_work_claim (HyResult *result);
void hy_evaluate_night_claim (HyResult *result);

void hy_result_violate (HyResult *result, HyViolationKind kind, int train, int point, gint64 amount,
                        const char *format, ...) G_GNUC_PRINTF (6, 7);

/* Sets the error and gives FALSE. */
#define hy_plan_refuse(error, code, ...)                                                           \
  (g_set_error (error, HY_PLAN_ERROR, HY_PLAN_ERROR_##code, __VA_ARGS__), FALSE)

static inline const char *
hy_result_label (const HyResult *result, int point)
{
  return hy_network_label (result->scenario->network, point);
}

static inline gboolean
hy_result_has_point (const HyResult *result, int point)
{
  return point >= 0 && point < hy_network_n_points (result->scenario->network);
}

static inline gboolean
hy_result_has_train (const HyResult *result, HyDirection direction, int train)
{
  return train >= 0 && train < hy_result_n_trains (result) &&
         hy_result_train (result, train)->direction == direction;
}
