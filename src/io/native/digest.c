#include "io/native/digest.h"

#include "model/settings.h"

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

/* The claims are about routes, cars and the yard's optima, so only held times go in:
 * evaluation can judge the others on its own. */
char *
hy_plan_digest (const HyPlan *plan, const HyClaims *claims)
{
  g_autoptr (GChecksum) digest = g_checksum_new (G_CHECKSUM_SHA256);
  g_autofree char *fingerprint = hy_scenario_fingerprint (plan->scenario);
  gboolean tells_shipments_apart = hy_scenario_has_railway_rules (plan->scenario);

  g_checksum_update (digest, (const guchar *) fingerprint, -1);
  for (int d = 0; d < HY_N_DIRECTIONS; d++) {
    const HyClaim *claim = &claims->routes[d];

    if (claim->status != HY_STATUS_ABSENT)
      ADD (digest, d, claim->status, hy_status_has_solution (claim->status) ? claim->bound : 0,
           (claim->scope & HY_SCOPE_PINS) != 0, hy_plan_count_trains (plan, d));
  }
  for (int t = 0; t < hy_plan_n_trains (plan); t++) {
    const HyTrain *train = hy_plan_train (plan, t);

    ADD (digest, train->pinned != FALSE, hy_train_n_stops (train));
    if (train->hold.kind != HY_HOLD_NONE)
      ADD (digest, train->hold.kind, train->hold.time);
    for (int k = 0; k < hy_train_n_stops (train); k++)
      ADD (digest, hy_train_stop (train, k)->station, hy_train_stop (train, k)->cars);
  }
  for (guint k = 0; plan->cars != NULL && k < plan->cars->len; k++) {
    const HyCarGroup *group = &g_array_index (plan->cars, HyCarGroup, k);

    ADD (digest, group->from, group->to, group->cars, group->rides[HY_INBOUND],
         group->rides[HY_OUTBOUND]);
    if (tells_shipments_apart)
      ADD (digest, group->shipment);
  }
  if (claims->sequence.status != HY_STATUS_ABSENT)
    ADD (digest, claims->sequence.status, claims->sequence.bound);
  if (claims->schedule.status != HY_STATUS_ABSENT)
    ADD (digest, claims->schedule.status, claims->least_peak, claims->schedule.bound);
  if (claims->work.status != HY_STATUS_ABSENT) {
    ADD (digest, claims->work.status, claims->work.bound);
    for (int t = 0; t < hy_plan_n_trains (plan); t++)
      ADD (digest, hy_plan_train (plan, t)->pinned ? hy_plan_train (plan, t)->fixing : 0);
  }
  return g_strndup (g_checksum_get_string (digest), DIGEST_LENGTH);
}

char *
hy_night_claim_digest (const char *plan_digest, const HyClaim *claim)
{
  g_autoptr (GChecksum) digest = g_checksum_new (G_CHECKSUM_SHA256);

  g_checksum_update (digest, (const guchar *) plan_digest, -1);
  ADD (digest, claim->status, claim->bound, claim->scope);
  return g_strndup (g_checksum_get_string (digest), DIGEST_LENGTH);
}
