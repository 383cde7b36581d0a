#include "present/difference-text.h"

#include <glib/gi18n-lib.h>

#include "present/facts.h"

static const char *
name_kind (const HyScenario *scenario, HyOwner owner, int index)
{
  static const char *const kinds[] = {
    [HY_OF_SCENARIO] = N_ ("Setting"),      [HY_OF_POINT] = N_ ("Station"),
    [HY_OF_TRACK] = N_ ("Track"),           [HY_OF_SHIPMENT] = N_ ("Shipment"),
    [HY_OF_INBOUND] = N_ ("Inbound train"), [HY_OF_OUTBOUND] = N_ ("Outbound train"),
    [HY_OF_TRANSFER] = N_ ("Transfer"),     [HY_OF_OTHER] = N_ ("Yard"),
  };

  if (owner == HY_OF_POINT && !hy_network_point (scenario->network, index)->is_station)
    return _ ("Junction");
  return _ (kinds[owner]);
}

static char *
name_shipment (const HyNetwork *network, const HyShipment *shipment)
{
  const char *from = hy_network_label (network, shipment->from),
             *to = hy_network_label (network, shipment->to);

  return shipment->id != NULL ? g_strdup_printf ("%s (%s → %s)", shipment->id, from, to)
                              : g_strdup_printf ("%s → %s", from, to);
}

static char *
name_record (const HyScenario *scenario, HyOwner owner, int index)
{
  const HyNetwork *network = scenario->network;
  const HyYard *yard = scenario->yard;

  switch (owner) {
  case HY_OF_SCENARIO:
    return g_strdup ("");
  case HY_OF_POINT:
    return g_strdup (hy_network_label (network, index));
  case HY_OF_TRACK:
    return g_strdup_printf ("%s – %s",
                            hy_network_label (network, hy_network_track (network, index)->from),
                            hy_network_label (network, hy_network_track (network, index)->to));
  case HY_OF_SHIPMENT:
    return name_shipment (network, hy_scenario_shipment (scenario, index));
  case HY_OF_TRANSFER:
    return g_strdup_printf ("%s → %s", yard->trains[hy_yard_listed (yard, index)->inbound].id,
                            yard->trains[hy_yard_listed (yard, index)->outbound].id);
  case HY_OF_OTHER:
    return g_strdup_printf (_ ("Classification track %d"), index);
  default:
    return g_strdup (((const HyYardTrain *) hy_scenario_record (scenario, owner, index))->id);
  }
}

static char *
format_cars (int cars)
{
  return g_strdup_printf (ngettext ("%d car", "%d cars", cars), cars);
}

static char *
describe_value (const HyDifference *difference, const HyScenario *scenario, int index)
{
  const HySetting *setting = difference->setting;

  if (index == HY_NONE)
    return g_strdup ("");
  if (difference->owner == HY_OF_OTHER)
    return g_strdup (index > scenario->yard_rules.sorting.tracks ? ""
                     : hy_sorting_rules_is_open (&scenario->yard_rules.sorting, index)
                         ? _ ("In service")
                         : _ ("Closed"));
  if (difference->owner == HY_OF_TRACK && (setting == NULL || setting->type == HY_LENGTH))
    return g_strdup_printf (
        "%.10g %s", hy_metres_to_km (hy_network_track_length (scenario->network, index)), _ ("km"));
  if (setting != NULL)
    return hy_setting_describe (setting, hy_scenario_record (scenario, setting->owner, index),
                                scenario);
  if (difference->owner == HY_OF_SHIPMENT)
    return format_cars (hy_scenario_shipment (scenario, index)->cars);
  return difference->owner == HY_OF_TRANSFER
             ? format_cars (hy_yard_listed (scenario->yard, index)->cars)
             : g_strdup ("");
}

static const char *
name_change (const HyDifference *difference)
{
  const HySetting *setting = difference->setting;

  if (setting != NULL)
    return setting->owner == HY_OF_SCENARIO && setting->type == HY_STATION ? _ ("Hub")
                                                                           : _ (setting->label);
  if (difference->owner == HY_OF_OTHER)
    return _ ("State");
  return difference->index[HY_BEFORE] == HY_NONE ? _ ("Added") : _ ("Removed");
}

HyDifferenceText
hy_difference_text (const HyDifference *difference, HyScenario *const scenarios[HY_N_SIDES])
{
  HyWhen named = hy_difference_side (difference);
  HyDifferenceText text = {
    name_kind (scenarios[named], difference->owner, difference->index[named]),
    name_record (scenarios[named], difference->owner, difference->index[named]),
    name_change (difference)
  };

  for (int side = 0; side < HY_N_SIDES; side++)
    text.values[side] = describe_value (difference, scenarios[side], difference->index[side]);
  return text;
}

void
hy_difference_text_clear (HyDifferenceText *text)
{
  g_free (text->name);
  for (int side = 0; side < HY_N_SIDES; side++)
    g_free (text->values[side]);
}

char *
hy_difference_describe (const HyDifference *difference, HyScenario *const scenarios[HY_N_SIDES])
{
  g_auto (HyDifferenceText) text = hy_difference_text (difference, scenarios);
  const char *before = text.values[HY_BEFORE], *after = text.values[HY_AFTER];
  g_autofree char *values =
      g_strjoin (*before != '\0' && *after != '\0' ? " → " : "", before, after, NULL);
  g_autofree char *change =
      *values != '\0' ? g_strdup_printf (_ ("%s: %s"), text.what, values) : g_strdup (text.what);

  return g_strdup_printf ("%s %s · %s", text.kind, text.name, change);
}
