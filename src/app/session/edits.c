#include "app/session/edits.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "model/differences.h"
#include "model/validate.h"

/* A position from the pointer is kept to about a metre. */
#define STEPS_PER_KM 1e3
#define STEPS_PER_DEGREE 1e5

static gboolean
ships_cars (const HyScenario *scenario, int point)
{
  for (guint k = 0; k < scenario->shipments->len; k++)
    if (hy_scenario_shipment (scenario, k)->from == point ||
        hy_scenario_shipment (scenario, k)->to == point)
      return TRUE;
  return FALSE;
}

gboolean
hy_edit_commit (HySession *session, HyScenario *edited)
{
  g_autofree char *fault = hy_scenario_find_new_fault (edited, hy_session_scenario (session));

  if (fault != NULL) {
    hy_session_notice (session, "%s", fault);
    return FALSE;
  }
  if (edited->yard != NULL)
    hy_yard_merge_listed (edited->yard);
  hy_session_set_scenario (session, edited);
  return TRUE;
}

/* Positions that were only laid out become given ones, or they would all shift on reopening. */
static void
fix_positions (HyNetwork *network)
{
  for (int p = 0; p < hy_network_n_points (network); p++)
    hy_network_point (network, p)->has_position = TRUE;
}

static void
place_point (HyNetwork *network, int point, HyPosition position)
{
  gboolean on_globe = network->surface == HY_GLOBE;
  double steps = on_globe ? STEPS_PER_DEGREE : STEPS_PER_KM;
  const HySetting *east = hy_editable_setting (on_globe ? "station.lon" : "station.x");
  const HySetting *north = hy_editable_setting (on_globe ? "station.lat" : "station.y");

  position.x = round (CLAMP (position.x, east->least, east->most) * steps) / steps;
  position.y = round (CLAMP (position.y, north->least, north->most) * steps) / steps;
  fix_positions (network);
  hy_network_place_point (network, point, position);
}

/* Drops what the point's new state gives no meaning to. */
static void
settle_point (HyPoint *point)
{
  if (!point->is_station) {
    point->ready = point->due = HY_NONE;
    point->served_via = HY_NONE;
  }
  if (point->served_via == HY_NONE)
    point->transfer_minutes = 0;
}

static gboolean
finish_point_edit (HySession *session, HyScenario *edited, int index)
{
  const HyPoint *before = hy_network_point (hy_session_scenario (session)->network, index);
  HyPoint *point = hy_network_point (edited->network, index);

  if (before->is_station && !point->is_station &&
      (index == edited->hub || ships_cars (edited, index))) {
    hy_session_notice (session, _ ("%s handles cars, so it must stay a station."),
                       hy_network_label (edited->network, index));
    return FALSE;
  }
  if (point->position.x != before->position.x || point->position.y != before->position.y)
    fix_positions (edited->network);
  settle_point (point);
  return TRUE;
}

int
hy_edit_selected_index (HySession *session, const HySetting *setting)
{
  HyPick selected = hy_session_selection (session);

  switch (setting->owner) {
  case HY_OF_POINT:
    return hy_pick_point (hy_session_scene (session), selected);
  case HY_OF_TRACK:
    return selected.kind == HY_PICK_TRACK ? selected.index : HY_NONE;
  case HY_OF_SHIPMENT:
    return selected.kind == HY_PICK_SHIPMENT ? selected.index : HY_NONE;
  case HY_OF_INBOUND:
  case HY_OF_OUTBOUND:
  case HY_OF_TRANSFER:
    return HY_NONE;
  default:
    return 0;
  }
}

gconstpointer
hy_edit_record (HySession *session, const HySetting *setting, int index)
{
  if (setting->owner == HY_OF_OTHER)
    return hy_session_options (session);
  return hy_scenario_record (hy_session_scenario (session), setting->owner, index);
}

static gboolean
parse_setting (HySession *session, const HySetting *setting, gpointer record, const char *text)
{
  g_autoptr (GError) error = NULL;

  if (hy_setting_parse (setting, record, hy_session_scenario (session), text, &error))
    return TRUE;
  hy_session_notice (session, "%s", error->message);
  return FALSE;
}

static gboolean
edit_option (HySession *session, const HySetting *setting, const char *text)
{
  HySolveOptions options = *hy_session_options (session);

  if (!parse_setting (session, setting, &options, text))
    return FALSE;
  hy_session_set_options (session, &options);
  return TRUE;
}

/* A file may have such a shipment, but typing one is a slip. */
static gboolean
check_ends (HySession *session, const HyShipment *shipment)
{
  if (shipment->from == shipment->to)
    hy_session_notice (session, "%s", _ ("A shipment needs two different stations."));
  return shipment->from != shipment->to;
}

static gboolean
is_unchanged (const HySetting *setting, gconstpointer before, gconstpointer after)
{
  if (setting->type == HY_TEXT)
    return g_strcmp0 (G_STRUCT_MEMBER (char *, before, setting->offset),
                      G_STRUCT_MEMBER (char *, after, setting->offset)) == 0;
  return hy_setting_get (setting, before) == hy_setting_get (setting, after);
}

static void
copy_value (const HySetting *setting, gconstpointer from, gpointer to)
{
  if (setting->type == HY_TEXT)
    hy_setting_set_text (setting, to, hy_setting_text (setting, from));
  else
    hy_setting_set (setting, to, hy_setting_get (setting, from));
}

/* The text is read once, as finding a station takes long in a large network. */
static gboolean
store (HySession *session, HyScenario *edited, const HySetting *setting, const GArray *indices,
       const char *text)
{
  gpointer first = NULL;

  for (guint k = 0; k < indices->len; k++) {
    int index = g_array_index (indices, int, k);
    gpointer record = hy_scenario_record (edited, setting->owner, index);

    if (!hy_setting_applies (setting, edited, index)) {
      hy_session_notice (session, _ ("“%s” does not apply here."), _ (setting->label));
      return FALSE;
    }
    if (k == 0 && !parse_setting (session, setting, record, text))
      return FALSE;
    if (k == 0)
      first = record;
    else if (record != first)
      copy_value (setting, first, record);
  }
  hy_scenario_wrap_times (edited);
  return TRUE;
}

gboolean
hy_edit_setting_of_many (HySession *session, const HySetting *setting, const GArray *indices,
                         const char *text)
{
  g_autoptr (HyScenario) edited = NULL;
  gboolean has_changed = FALSE;

  if (setting->owner == HY_OF_OTHER)
    return edit_option (session, setting, text);
  edited = hy_scenario_copy (hy_session_scenario (session));
  if (!store (session, edited, setting, indices, text))
    return FALSE;
  for (guint k = 0; k < indices->len; k++) {
    int index = g_array_index (indices, int, k);
    gpointer record = hy_scenario_record (edited, setting->owner, index);

    if (is_unchanged (setting, hy_edit_record (session, setting, index), record))
      continue;
    has_changed = TRUE;
    if (setting->owner == HY_OF_SHIPMENT && setting->type == HY_STATION &&
        !check_ends (session, record))
      return FALSE;
    if (setting->owner == HY_OF_POINT && !finish_point_edit (session, edited, index))
      return FALSE;
  }
  if (setting->owner == HY_OF_POINT)
    hy_network_update_labels (edited->network);
  return !has_changed || hy_edit_commit (session, edited);
}

gboolean
hy_edit_setting (HySession *session, const HySetting *setting, int index, const char *text)
{
  g_autoptr (GArray) indices = g_array_new (FALSE, FALSE, sizeof (int));

  return hy_edit_setting_of_many (session, setting, g_array_append_val (indices, index), text);
}

void
hy_edit_hold_limit (HySession *session, const HyRouteLimit *limit)
{
  g_autoptr (HyScenario) edited = hy_scenario_copy (hy_session_scenario (session));

  hy_route_limit_hold (limit, edited);
  hy_edit_commit (session, edited);
}

void
hy_edit_add_station (HySession *session, HyPosition position)
{
  g_autoptr (HyScenario) edited = hy_scenario_copy (hy_session_scenario (session));
  int point = HY_NONE;

  for (int number = 1; point == HY_NONE; number++) {
    g_autofree char *id = g_strdup_printf ("S%d", number);
    g_autofree char *name = g_strdup_printf (_ ("Station %d"), number);

    point = hy_network_add_point (edited->network, id, name, TRUE);
  }
  place_point (edited->network, point, position);
  hy_network_update_labels (edited->network);
  if (hy_edit_commit (session, edited))
    hy_session_select (session, (HyPick){ HY_PICK_POINT, point });
}

gboolean
hy_edit_add_track (HySession *session, int from, int to)
{
  g_autoptr (HyScenario) edited = hy_scenario_copy (hy_session_scenario (session));
  int track;

  if (from == to) {
    hy_session_notice (session, "%s", _ ("A track needs two different ends."));
    return FALSE;
  }
  /* Its length is measured between the ends, so they must stay where they are. */
  fix_positions (edited->network);
  track = hy_network_add_track (edited->network, from, to, HY_NONE);
  if (!hy_edit_commit (session, edited))
    return FALSE;
  hy_session_select (session, (HyPick){ HY_PICK_TRACK, track });
  return TRUE;
}

void
hy_edit_move_point (HySession *session, int point, HyPosition position)
{
  g_autoptr (HyScenario) edited = hy_scenario_copy (hy_session_scenario (session));

  place_point (edited->network, point, position);
  hy_edit_commit (session, edited);
}

void
hy_edit_move_label (HySession *session, int point, gboolean in_schematic, HyLabelOffset offset)
{
  g_autoptr (HyScenario) edited = hy_scenario_copy (hy_session_scenario (session));

  hy_network_point (edited->network, point)->label_offsets[in_schematic] = offset;
  hy_edit_commit (session, edited);
}

void
hy_edit_remove (HySession *session, HyPick pick)
{
  int point = hy_pick_point (hy_session_scene (session), pick);
  g_autoptr (HyScenario) edited = NULL;

  if (point == HY_NONE && pick.kind != HY_PICK_TRACK && pick.kind != HY_PICK_SHIPMENT)
    return;
  edited = hy_scenario_copy (hy_session_scenario (session));
  if (point != HY_NONE)
    hy_scenario_remove_point (edited, point);
  else
    g_array_remove_index (pick.kind == HY_PICK_TRACK ? edited->network->tracks : edited->shipments,
                          pick.index);
  for (int p = 0; p < hy_network_n_points (edited->network); p++)
    settle_point (hy_network_point (edited->network, p));
  hy_edit_commit (session, edited);
}

gboolean
hy_edit_add_shipment (HySession *session, const char *from, const char *to, const char *cars)
{
  g_autoptr (HyScenario) edited = NULL;
  HyShipment shipment = hy_shipment (HY_NONE, HY_NONE, 0);

  if (!parse_setting (session, hy_editable_setting ("shipment.from"), &shipment, from) ||
      !parse_setting (session, hy_editable_setting ("shipment.to"), &shipment, to) ||
      !parse_setting (session, hy_editable_setting ("shipment.cars"), &shipment, cars) ||
      !check_ends (session, &shipment))
    return FALSE;
  edited = hy_scenario_copy (hy_session_scenario (session));
  hy_scenario_add_shipment (edited, shipment.from, shipment.to, shipment.cars);
  return hy_edit_commit (session, edited);
}

void
hy_edit_remove_shipments (HySession *session, const GArray *indices)
{
  g_autoptr (HyScenario) edited = hy_scenario_copy (hy_session_scenario (session));
  guint removed = 0;

  for (guint k = 0; k < edited->shipments->len; k++)
    if (removed < indices->len && g_array_index (indices, int, removed) == (int) k)
      removed++;
    else
      *hy_scenario_shipment (edited, k - removed) = *hy_scenario_shipment (edited, k);
  g_array_set_size (edited->shipments, edited->shipments->len - removed);
  if (removed > 0)
    hy_edit_commit (session, edited);
}

void
hy_edit_keep_variant (HySession *session, const char *name, HyResult *result)
{
  g_autofree char *typed = hy_single_line (name);
  g_autofree char *free_name = hy_document_free_variant_name (hy_session_document (session));
  g_autoptr (GError) error = NULL;
  HyDocument *document;

  if (result == NULL)
    result = hy_session_document (session)->result;
  if (result == NULL)
    return;
  if (!hy_check_typed_length (typed, &error)) {
    hy_session_notice (session, "%s", error->message);
    return;
  }
  if (hy_session_document (session)->variants->len >= HY_MAX_VARIANTS &&
      !hy_document_has_variant (hy_session_document (session), typed)) {
    hy_session_notice (session, _ ("The limit on variants is %d. Remove one."), HY_MAX_VARIANTS);
    return;
  }
  document = hy_document_copy (hy_session_document (session));
  hy_document_keep_variant (document, *typed != '\0' ? typed : free_name, result);
  hy_session_commit (session, document);
}

gboolean
hy_edit_adopt_keeping_inputs (HySession *session, HyResult *variant)
{
  const HyScenario *current = hy_session_scenario (session);
  g_autoptr (HyScenario) joined = hy_scenario_join (current, variant->scenario);
  g_autofree char *fault = hy_scenario_find_new_fault (joined, current);

  if (fault != NULL)
    hy_session_notice (session, "%s", fault);
  else
    hy_session_adopt_for (session, variant, joined);
  return fault == NULL;
}

void
hy_edit_remove_variant (HySession *session, int index)
{
  HyDocument *document = hy_document_copy (hy_session_document (session));

  g_array_remove_index (document->variants, index);
  hy_session_commit (session, document);
}
