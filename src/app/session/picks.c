#include "app/session/picks.h"

#include <string.h>

#include "io/table/matcher.h"
#include "present/journey.h"

static HyPick
pick_of (HyPickKind kind, int index)
{
  return index != HY_NONE ? (HyPick){ kind, index } : HY_NO_PICK;
}

int
hy_pick_train_number (HyPick pick)
{
  return pick.kind == HY_PICK_TRAIN || pick.kind == HY_PICK_STOP ? pick.index : HY_NONE;
}

static int
same_point (const HyScenario *from, int point, const HyScenario *to)
{
  if (point == HY_NONE)
    return HY_NONE;
  return hy_network_find (to->network, hy_network_point (from->network, point)->id);
}

static gboolean
joins (const HyTrack *track, int a, int b)
{
  return (track->from == a && track->to == b) || (track->from == b && track->to == a);
}

/* Of parallel tracks, `preferred` if it is one of them. */
static HyPick
find_track (const HyNetwork *network, int a, int b, int preferred)
{
  int found = HY_NONE;

  for (int t = 0; t < hy_network_n_tracks (network); t++)
    if (joins (hy_network_track (network, t), a, b) && (found == HY_NONE || t == preferred))
      found = t;
  return pick_of (HY_PICK_TRACK, found);
}

static HyPick
find_stop (const HyResult *result, int number, int station)
{
  const HyTrain *train = number != HY_NONE ? hy_result_train (result, number) : NULL;

  for (int k = 0; train != NULL && k < hy_train_n_stops (train); k++)
    if (hy_train_stop (train, k)->station == station)
      return (HyPick){ HY_PICK_STOP, number, k };
  return HY_NO_PICK;
}

static HyPick
carry_over_train (HyPick pick, const HyResult *before, const HyResult *after)
{
  const HyTrain *train = hy_result_train (before, pick.index);
  int number = hy_plan_find_train (after->plan, train->id);
  HyDirection direction = hy_result_train (before, pick.index)->direction;
  HyPick stop;
  int station;

  if (pick.kind == HY_PICK_TRAIN)
    return pick_of (HY_PICK_TRAIN, number);
  station =
      same_point (before->scenario, hy_train_stop (train, pick.stop)->station, after->scenario);
  stop = find_stop (after, number, station);
  /* Another train may have taken the station over. */
  HY_FOR_EACH_TRAIN (other, after->plan, direction)
    if (stop.kind == HY_PICK_NONE)
      stop = find_stop (after, other, station);
  return stop;
}

HyPick
hy_pick_carry_over (HyPick pick, const HyScene *before, const HyScene *after)
{
  if (pick.kind == HY_PICK_POINT)
    return pick_of (pick.kind, same_point (before->scenario, pick.index, after->scenario));
  /* An edit may change all that tells one shipment from another, but then leaves it in place. */
  if (pick.kind == HY_PICK_SHIPMENT)
    return before->scenario->shipments->len == after->scenario->shipments->len
               ? pick
               : pick_of (pick.kind,
                          hy_shipment_carry_over (before->scenario, pick.index, after->scenario));
  if (pick.kind == HY_PICK_TRACK) {
    const HyTrack *track = hy_network_track (before->scenario->network, pick.index);

    return find_track (after->scenario->network,
                       same_point (before->scenario, track->from, after->scenario),
                       same_point (before->scenario, track->to, after->scenario), pick.index);
  }
  if (pick.kind == HY_PICK_STOP && after->result != NULL) {
    HyPick stop = carry_over_train (pick, before->result, after->result);

    /* An out-of-date plan still stops at a station that was removed. */
    return hy_pick_point (after, stop) != HY_NONE ? stop : HY_NO_PICK;
  }
  if (before->result == after->result || pick.kind == HY_PICK_YARD_TRACK)
    return hy_pick_exists (after, pick) ? pick : HY_NO_PICK;
  if (pick.kind == HY_PICK_TRAIN && after->result != NULL)
    return carry_over_train (pick, before->result, after->result);
  return HY_NO_PICK;
}

static int
find_point (const HyNetwork *network, const char *text)
{
  int point = hy_network_find (network, text);
  g_autoptr (HyMatcher) matcher = NULL;

  if (point != HY_NONE)
    return point;
  matcher = hy_matcher_new (network);
  point = hy_matcher_find (matcher, text, NULL);
  /* The matcher knows only stations, and most tracks end at a junction. */
  for (int p = 0; point == HY_NONE && p < hy_network_n_points (network); p++)
    if (g_str_equal (hy_network_label (network, p), text))
      point = p;
  return point;
}

/* The first with this id, or with NULL the first between the stations. */
static HyPick
find_shipment (const HyScenario *scenario, const char *id, int from, int to)
{
  for (int k = 0; k < (int) scenario->shipments->len; k++) {
    const HyShipment *shipment = hy_scenario_shipment (scenario, k);

    if (id != NULL ? g_strcmp0 (shipment->id, id) == 0
                   : shipment->from == from && shipment->to == to)
      return (HyPick){ HY_PICK_SHIPMENT, k };
  }
  return HY_NO_PICK;
}

/* Names may hold slashes themselves, so each one is tried as the divider. */
static HyPick
parse_pair (HyPickKind kind, const char *text, const HyScene *scene)
{
  const HyNetwork *network = scene->scenario->network;
  HyPick pick = { HY_PICK_NONE };

  for (const char *slash = strchr (text, '/'); slash != NULL && pick.kind == HY_PICK_NONE;
       slash = strchr (slash + 1, '/')) {
    g_autofree char *first = g_strndup (text, slash - text);

    if (kind == HY_PICK_TRACK)
      pick = find_track (network, find_point (network, first), find_point (network, slash + 1),
                         HY_NONE);
    else if (kind == HY_PICK_SHIPMENT)
      pick = find_shipment (scene->scenario, NULL, find_point (network, first),
                            find_point (network, slash + 1));
    else
      pick = find_stop (scene->result, hy_plan_find_train (scene->result->plan, first),
                        find_point (scene->result->scenario->network, slash + 1));
  }
  return pick;
}

/* From 1, or else 0. */
static int
parse_ordinal (const char *text)
{
  gint64 number = 0;

  g_ascii_string_to_signed (text, 10, 1, G_MAXINT, &number, NULL);
  return (int) number;
}

HyPick
hy_pick_parse (const char *text, const HyScene *scene)
{
  const char *colon = strchr (text, ':');

  if (colon == NULL)
    return HY_NO_PICK;
  if (g_str_has_prefix (text, "station:"))
    return pick_of (HY_PICK_POINT, find_point (scene->scenario->network, colon + 1));
  if (g_str_has_prefix (text, "track:"))
    return parse_pair (HY_PICK_TRACK, colon + 1, scene);
  if (g_str_has_prefix (text, "shipment:")) {
    HyPick named = find_shipment (scene->scenario, colon + 1, HY_NONE, HY_NONE);

    return named.kind != HY_PICK_NONE ? named : parse_pair (HY_PICK_SHIPMENT, colon + 1, scene);
  }
  if (g_str_has_prefix (text, "move:"))
    return (HyPick){ HY_PICK_MOVE, parse_ordinal (colon + 1) - 1 };
  if (g_str_has_prefix (text, "yard-track:"))
    return (HyPick){ HY_PICK_YARD_TRACK, parse_ordinal (colon + 1) };
  if (g_str_has_prefix (text, "train:") && scene->result != NULL)
    return pick_of (HY_PICK_TRAIN, hy_plan_find_train (scene->result->plan, colon + 1));
  if (g_str_has_prefix (text, "stop:") && scene->result != NULL)
    return parse_pair (HY_PICK_STOP, colon + 1, scene);
  return HY_NO_PICK;
}
