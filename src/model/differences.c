#include "model/differences.h"

#include <string.h>

/* Records are paired in rounds, so that one of two similar shipments can be removed or changed. */
typedef enum {
  BY_CONTENT,
  BY_IDENTITY,
} Round;

static const char *
point_id (const HyScenario *scenario, int point)
{
  return point != HY_NONE ? hy_network_point (scenario->network, point)->id : "";
}

static char *
track_key (const HyScenario *scenario, int index, Round round)
{
  const HyTrack *track = hy_network_track (scenario->network, index);
  const char *from = point_id (scenario, track->from), *to = point_id (scenario, track->to);
  gboolean is_sorted = strcmp (from, to) < 0;

  return g_strdup_printf ("%s\n%s\n%" G_GINT64_FORMAT, is_sorted ? from : to, is_sorted ? to : from,
                          round == BY_CONTENT ? hy_network_track_length (scenario->network, index)
                                              : 0);
}

static char *
shipment_key (const HyScenario *scenario, const HyShipment *shipment, Round round)
{
  const char *from = point_id (scenario, shipment->from), *to = point_id (scenario, shipment->to);

  if (round == BY_IDENTITY)
    return shipment->id != NULL ? g_strdup (shipment->id) : g_strjoin ("\n", from, to, NULL);
  return g_strdup_printf ("%s\n%s\n%s\n%d %a %a %" G_GINT64_FORMAT " %" G_GINT64_FORMAT, from, to,
                          shipment->id != NULL ? shipment->id : "", shipment->cars,
                          shipment->car_metres, shipment->car_tonnes, shipment->ready,
                          shipment->due);
}

static char *
transfer_key (const HyYard *yard, const HyTransfer *transfer, Round round)
{
  return g_strdup_printf (
      "%s\n%s\n%d %d", yard->trains[transfer->inbound].id, yard->trains[transfer->outbound].id,
      round == BY_CONTENT ? transfer->cars : 0, round == BY_CONTENT ? transfer->block : 0);
}

static char *
record_key (const HyScenario *scenario, HyOwner owner, int index, Round round)
{
  gconstpointer record = hy_scenario_record (scenario, owner, index);

  switch (owner) {
  case HY_OF_SCENARIO:
    return g_strdup ("");
  case HY_OF_POINT:
    return g_strdup (point_id (scenario, index));
  case HY_OF_TRACK:
    return track_key (scenario, index, round);
  case HY_OF_SHIPMENT:
    return shipment_key (scenario, record, round);
  case HY_OF_TRANSFER:
    return transfer_key (scenario->yard, record, round);
  default:
    return g_strdup (((const HyYardTrain *) record)->id);
  }
}

/* Pairs the records that are still alone, those with equal keys in turn. */
static void
pair_records (const HyScenario *const scenarios[], HyOwner owner, Round round,
              int *const partners[])
{
  g_autoptr (GHashTable) first = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  int n = hy_scenario_n_records (scenarios[HY_BEFORE], owner);
  g_autofree int *next = g_new0 (int, n + 1); /* with the same key. These count from 1 */

  for (int k = n - 1; k >= 0; k--) {
    char *key;

    if (partners[HY_BEFORE][k] != HY_NONE)
      continue;
    key = record_key (scenarios[HY_BEFORE], owner, k, round);
    next[k] = GPOINTER_TO_INT (g_hash_table_lookup (first, key));
    g_hash_table_insert (first, key, GINT_TO_POINTER (k + 1));
  }
  for (int k = 0; k < hy_scenario_n_records (scenarios[HY_AFTER], owner); k++) {
    g_autofree char *key =
        partners[HY_AFTER][k] == HY_NONE ? record_key (scenarios[HY_AFTER], owner, k, round) : NULL;
    int found = key != NULL ? GPOINTER_TO_INT (g_hash_table_lookup (first, key)) - 1 : HY_NONE;

    if (found == HY_NONE)
      continue;
    partners[HY_AFTER][k] = found;
    partners[HY_BEFORE][found] = k;
    g_hash_table_insert (first, g_steal_pointer (&key), GINT_TO_POINTER (next[found]));
  }
}

static gboolean
is_compared (const HySetting *setting, const HyScenario *scenario, int index)
{
  if (setting->owner != HY_OF_POINT)
    return TRUE;
  if (setting->offset - offsetof (HyPoint, position) < sizeof (HyPosition))
    return hy_network_point (scenario->network, index)->has_position &&
           hy_setting_applies (setting, scenario, index);
  return (setting->flags & HY_RARE) == 0;
}

static gboolean
differs (const HyScenario *const scenarios[], const HyDifference *at)
{
  const HySetting *setting = at->setting;
  const char *texts[HY_N_SIDES] = { NULL };
  double values[HY_N_SIDES] = { 0 };

  for (int side = 0; side < HY_N_SIDES; side++) {
    gconstpointer record = hy_scenario_record (scenarios[side], at->owner, at->index[side]);

    if (!is_compared (setting, scenarios[side], at->index[side]))
      return FALSE;
    if (setting->type == HY_TEXT)
      texts[side] = hy_setting_text (setting, record);
    else if (setting->type == HY_STATION)
      texts[side] = point_id (scenarios[side], (int) hy_setting_get (setting, record));
    else if (setting->type == HY_LENGTH)
      values[side] = (double) hy_network_track_length (scenarios[side]->network, at->index[side]);
    else
      values[side] = hy_setting_get (setting, record);
  }
  return values[HY_BEFORE] != values[HY_AFTER] ||
         g_strcmp0 (texts[HY_BEFORE], texts[HY_AFTER]) != 0;
}

static void
compare_record (GArray *differences, const HyScenario *const scenarios[], HyDifference at)
{
  if (at.index[HY_BEFORE] == HY_NONE || at.index[HY_AFTER] == HY_NONE) {
    g_array_append_val (differences, at);
    return;
  }
  for (at.setting = hy_settings (); at.setting->attribute != NULL; at.setting++)
    if (at.setting->owner == at.owner && differs (scenarios, &at))
      g_array_append_val (differences, at);
}

static int *
new_partners (int n)
{
  int *partners = g_new0 (int, n + 1);

  for (int k = 0; k < n; k++)
    partners[k] = HY_NONE;
  return partners;
}

static void
compare_records (GArray *differences, const HyScenario *const scenarios[], HyOwner owner)
{
  int n_before = hy_scenario_n_records (scenarios[HY_BEFORE], owner);
  int n_after = hy_scenario_n_records (scenarios[HY_AFTER], owner);
  g_autofree int *later = new_partners (n_before), *earlier = new_partners (n_after);

  for (Round round = BY_CONTENT; round <= BY_IDENTITY; round++)
    pair_records (scenarios, owner, round, (int *[]){ later, earlier });
  for (int k = 0; k < n_after; k++)
    compare_record (differences, scenarios, (HyDifference){ owner, { earlier[k], k } });
  for (int k = 0; k < n_before; k++)
    if (later[k] == HY_NONE)
      compare_record (differences, scenarios, (HyDifference){ owner, { k, HY_NONE } });
}

GArray *
hy_scenario_differences (const HyScenario *before, const HyScenario *after)
{
  const HySortingRules *old = &before->yard_rules.sorting, *new = &after->yard_rules.sorting;
  GArray *differences = g_array_new (FALSE, FALSE, sizeof (HyDifference));

  for (HyOwner owner = 0; before != after && owner < HY_OF_OTHER; owner++)
    compare_records (differences, (const HyScenario *[]){ before, after }, owner);
  for (int track = 1; track <= new->tracks; track++) {
    gboolean was_closed = track <= old->tracks && !hy_sorting_rules_is_open (old, track);

    if (was_closed == hy_sorting_rules_is_open (new, track))
      g_array_append_vals (differences, &((HyDifference){ HY_OF_OTHER, { track, track } }), 1);
  }
  return differences;
}

HyScenario *
hy_scenario_join (const HyScenario *inputs, const HyScenario *rules)
{
  HyScenario *joined = hy_scenario_copy (inputs);
  int hub = rules->hub != HY_NONE ? hy_network_find (joined->network, point_id (rules, rules->hub))
                                  : HY_NONE;

  HY_FOR_EACH_SETTING (setting, hy_settings ())
    if (setting->owner == HY_OF_SCENARIO && setting->type != HY_STATION &&
        (setting->flags & HY_COSMETIC) == 0)
      hy_setting_set (setting, joined, hy_setting_get (setting, rules));
  if (hub != HY_NONE && hy_network_point (joined->network, hub)->is_station)
    joined->hub = hub;
  for (int track = joined->yard_rules.sorting.tracks + 1; track <= HY_MAX_SORTING_TRACKS; track++)
    hy_sorting_rules_set_closed (&joined->yard_rules.sorting, track, FALSE);
  hy_scenario_wrap_times (joined);
  return joined;
}
