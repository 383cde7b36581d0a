#include "io/native/digest.h"

#define DIGEST_LENGTH 32

static void
add (GChecksum *digest, const gint64 *values, gsize n)
{
  for (gsize k = 0; k < n; k++) {
    gint64 portable = GINT64_TO_LE (values[k]);

    g_checksum_update (digest, (const guchar *) &portable, sizeof portable);
  }
}

#define ADD(digest, ...)                                                                           \
  add (digest, (const gint64[]){ __VA_ARGS__ }, G_N_ELEMENTS (((const gint64[]){ __VA_ARGS__ })))

/* The claims are about routes, cars and the yard's optima, so no time goes in: the checker can
 * judge times on its own. */
char *
hy_plan_digest (const HyPlan *plan)
{
  g_autoptr (GChecksum) digest = g_checksum_new (G_CHECKSUM_SHA256);
  g_autofree char *fingerprint = hy_scenario_fingerprint (plan->scenario);

  g_checksum_update (digest, (const guchar *) fingerprint, -1);
  for (int d = 0; d < HY_N_DIRECTIONS; d++) {
    const HyRouting *routing = &plan->routing[d];

    if (routing->status != HY_STATUS_ABSENT)
      ADD (digest, d, routing->status,
           hy_status_has_solution (routing->status) ? routing->bound : 0,
           routing->for_pins != FALSE, routing->trains->len);
  }
  for (int t = 0; t < hy_plan_n_trains (plan); t++) {
    const HyTrain *train = hy_plan_train (plan, t);

    ADD (digest, train->pinned != FALSE, train->stops->len);
    for (guint k = 0; k < train->stops->len; k++)
      ADD (digest, hy_train_stop (train, k)->station, hy_train_stop (train, k)->cars);
  }
  for (guint k = 0; plan->cars != NULL && k < plan->cars->len; k++) {
    const HyCarGroup *group = &g_array_index (plan->cars, HyCarGroup, k);

    ADD (digest, group->from, group->to, group->cars, group->inbound, group->outbound);
  }
  if (plan->sequence.status != HY_STATUS_ABSENT)
    ADD (digest, plan->sequence.status, plan->sequence.bound);
  if (plan->schedule.status != HY_STATUS_ABSENT)
    ADD (digest, plan->schedule.status, plan->schedule.least_peak, plan->schedule.bound);
  return g_strndup (g_checksum_get_string (digest), DIGEST_LENGTH);
}
