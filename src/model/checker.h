/* The parts of hy_plan_check(), one for each stage. Private to the model. */
#pragma once

#include "model/check.h"
#include "model/traffic.h"

typedef struct {
  HyPlan *plan;
  const HyScenario *scenario;
  HyTraffic *traffic; /* NULL for a yard file, or without a hub */
} HyChecker;

gboolean hy_checker_routes (HyChecker *checker, GError **error);
gboolean hy_checker_cars (HyChecker *checker, GError **error);
gboolean hy_checker_sequence (HyChecker *checker, GError **error);
gboolean hy_checker_schedule (HyChecker *checker, GError **error);
gboolean hy_checker_timetable (HyChecker *checker, GError **error);

void hy_checker_report (HyChecker *checker, HyViolationKind kind, int train, int point,
                        gint64 amount, const char *format, ...) G_GNUC_PRINTF (6, 7);
/* Sets the error and returns FALSE. */
gboolean hy_checker_refuse (GError **error, const char *format, ...) G_GNUC_PRINTF (2, 3);

static inline const char *
hy_checker_label (const HyChecker *checker, int point)
{
  return hy_network_label (checker->scenario->network, point);
}

static inline gboolean
hy_checker_is_point (const HyChecker *checker, int point)
{
  return point >= 0 && point < hy_network_n_points (checker->scenario->network);
}

static inline gboolean
hy_checker_is_train (const HyChecker *checker, HyDirection direction, int train)
{
  return train >= 0 && train < hy_plan_n_trains (checker->plan) &&
         hy_plan_train_direction (checker->plan, train) == direction;
}
