#include "present/trains.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "evaluate/slack.h"
#include "present/focus.h"

static gint64
amount_of (HyLoad load, HyMeasure measure)
{
  return measure == HY_BY_CARS     ? load.cars
         : measure == HY_BY_METRES ? load.millimetres
                                   : load.kilograms;
}

/* HY_NONE for none. */
static gint64
limit_of (const HyResult *result, HyMeasure measure)
{
  gint64 limit = result->traffic != NULL ? amount_of (result->traffic->limit, measure) : HY_NONE;

  return limit < amount_of (HY_UNLIMITED_LOAD, measure) ? limit : HY_NONE;
}

gboolean
hy_result_has_sizes (const HyResult *result)
{
  return result->traffic != NULL &&
         (result->traffic->sizes_differ || limit_of (result, HY_BY_METRES) != HY_NONE ||
          limit_of (result, HY_BY_TONNES) != HY_NONE);
}

char *
hy_train_format_load (const HyResult *result, int train, HyMeasure measure, gboolean with_limit)
{
  gint64 amount = amount_of (hy_result_run (result, train)->load, measure);
  gint64 limit = with_limit ? limit_of (result, measure) : HY_NONE;
  double size = (double) amount / HY_THOUSANDTHS, most = (double) limit / HY_THOUSANDTHS;

  if (measure == HY_BY_CARS && limit == HY_NONE)
    return g_strdup_printf (ngettext ("%d car", "%d cars", amount), (int) amount);
  if (measure == HY_BY_CARS)
    return g_strdup_printf (ngettext ("%d of %d car", "%d of %d cars", limit), (int) amount,
                            (int) limit);
  if (limit == HY_NONE)
    return g_strdup_printf (measure == HY_BY_METRES ? _ ("%.0f m") : _ ("%.0f t"), size);
  return g_strdup_printf (measure == HY_BY_METRES ? _ ("%.0f of %.0f m") : _ ("%.0f of %.0f t"),
                          size, most);
}

char *
hy_train_describe_load (const HyResult *result, int train)
{
  GString *text = g_string_new (NULL);

  for (int m = 0; m < (hy_result_has_sizes (result) ? HY_N_MEASURES : 1); m++) {
    g_autofree char *part = hy_train_format_load (result, train, m, TRUE);

    g_string_append_printf (text, "%s%s", m > 0 ? " · " : "", part);
  }
  return g_string_free (text, FALSE);
}

int
hy_train_fullness (const HyResult *result, int train, HyMeasure *binding)
{
  double fullest = HY_NONE;

  for (int m = 0; m < HY_N_MEASURES; m++) {
    double per_cent = 100.0 * (double) amount_of (hy_result_run (result, train)->load, m) /
                      (double) MAX (limit_of (result, m), 1);

    if (limit_of (result, m) == HY_NONE || per_cent <= fullest)
      continue;
    fullest = per_cent;
    if (binding != NULL)
      *binding = m;
  }
  /* Only a train that is exactly full has 100. */
  return (int) MIN (fullest > 100 ? ceil (fullest) : floor (fullest), G_MAXINT);
}

char *
hy_train_describe_fullness (const HyResult *result, int train)
{
  HyMeasure binding = HY_BY_CARS;
  int per_cent = hy_train_fullness (result, train, &binding);

  if (per_cent == HY_NONE)
    return g_strdup ("");
  /* Translators: how full a train is, by the limit that it comes nearest to. */
  return g_strdup_printf (binding == HY_BY_CARS     ? _ ("%d%% by cars")
                          : binding == HY_BY_METRES ? _ ("%d%% by length")
                                                    : _ ("%d%% by weight"),
                          per_cent);
}

char *
hy_format_slack (HySeconds slack)
{
  g_autofree char *amount = NULL;

  if (slack >= HY_UNLIMITED)
    return g_strdup ("");
  amount = hy_format_duration (slack < 0 ? -slack : slack - slack % HY_MINUTE);
  return g_strconcat (slack < 0 ? "−" : "", amount, NULL);
}

static void
append_hub_call (GString *text, const HyResult *result, int number)
{
  const HyTrain *train = hy_result_train (result, number);
  g_autofree char *time = hy_result_format_time (result, hy_train_hub_time (train));

  g_string_append_printf (
      text, train->direction == HY_INBOUND ? _ ("%s arrives at %s") : _ ("%s leaves at %s"),
      hy_train_label (train), time);
  g_string_append (text, " → ");
}

static void
append_deadline (GString *text, const HyResult *result, const HyChain *chain)
{
  int station = hy_chain_station (result, chain);
  g_autofree char *due = hy_result_format_time (result, hy_chain_due (result, chain));

  if (station == HY_NONE)
    g_string_append_printf (text, _ ("at the latest %s"), due);
  else
    g_string_append_printf (text, _ ("due at %s by %s"),
                            hy_network_label (result->scenario->network, station), due);
}

char *
hy_train_describe_chain (const HyResult *result, int train)
{
  const HyChain *chain;
  GString *text;

  if (hy_train_slack (result, train) == HY_UNLIMITED)
    return NULL;
  chain = &hy_result_slack (result)->chains[train];
  text = g_string_new (NULL);
  append_hub_call (text, result, train);
  if (chain->phase != HY_NONE) {
    int last = hy_train_phase (result, chain->train);

    if (last > chain->phase)
      g_string_append_printf (text, _ ("phases %d–%d"), chain->phase + 1, last + 1);
    else
      g_string_append_printf (text, _ ("phase %d"), chain->phase + 1);
    g_string_append (text, " → ");
  }
  if (chain->train != train)
    append_hub_call (text, result, chain->train);
  append_deadline (text, result, chain);
  return g_string_free (text, FALSE);
}

char *
hy_result_describe_tightest (const HyResult *result)
{
  const HySlack *slack = hy_result_slack (result);

  return slack != NULL && slack->tightest != HY_NONE
             ? hy_train_describe_chain (result, slack->tightest)
             : NULL;
}
