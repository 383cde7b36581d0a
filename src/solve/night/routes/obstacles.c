#include "solve/night/routes/obstacles.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "model/paths.h"

/* Lowers `reach` where stopping on the way is shorter than the direct run. Each stop takes a car,
 * so Bellman and Ford's rounds end with the cars that a train takes. */
static void
allow_stops_on_the_way (const HyInstance *instance, const HyLoad *load, HyMetres *reach)
{
  int n = instance->n_nodes;
  gboolean has_gained = TRUE;
  g_autofree HyMetres *older = g_new0 (HyMetres, n);

  for (int stops = 1; stops < instance->traffic->max_load.cars && has_gained; stops++) {
    g_autofree HyMetres *before = g_memdup2 (reach, sizeof *reach * n);

    has_gained = FALSE;
    for (int via = 1; via < n; via++)
      for (int v = 1; v < n && load[instance->point_of[via]].cars > 0 &&
                      before[via] < HY_UNLIMITED && (stops == 1 || before[via] < older[via]);
           v++) {
        HyMetres leg = hy_instance_distance (instance, via, v);

        if (leg < HY_UNREACHABLE && before[via] + leg + instance->stop_length < reach[v]) {
          reach[v] = before[via] + leg + instance->stop_length;
          has_gained = TRUE;
        }
      }
    g_free (older);
    older = g_steal_pointer (&before);
  }
}

static HyMetres
direct_length (const HyInstance *instance, int node)
{
  HyMetres distance = instance->traffic->hub_distance[instance->point_of[node]];

  return distance < HY_UNREACHABLE ? distance + instance->stop_length : HY_UNLIMITED;
}

/* The station whose shortest possible route is the longest, and that length. */
static int
hardest_station (const HyInstance *instance, const HyLoad *load, gboolean detours, HyMetres *length)
{
  HyLoad most = instance->traffic->max_load;
  int hardest = HY_NONE;
  g_autofree HyMetres *reach = g_new0 (HyMetres, instance->n_nodes);

  for (int v = 1; v < instance->n_nodes; v++)
    reach[v] = direct_length (instance, v);
  if (detours)
    allow_stops_on_the_way (instance, load, reach);
  *length = 0;
  for (int v = 1; v < instance->n_nodes; v++) {
    HyLoad own = load[instance->point_of[v]];
    gboolean fills_train = (own.cars >= most.cars || !hy_load_fits (own, most)) &&
                           !hy_instance_splits_freely (instance);
    HyMetres needed = fills_train ? direct_length (instance, v) : reach[v];

    if (own.cars > 0 && needed > *length) {
      *length = needed;
      hardest = v;
    }
  }
  return hardest;
}

/* A closed track on the way that the point would have with all tracks open, or HY_NONE. It leads
 * from what the hub reaches to what it does not. */
static int
find_closed_track (const HyInstance *instance, int point)
{
  const HyNetwork *network = instance->scenario->network;
  const HyMetres *distance = instance->traffic->hub_distance;
  g_autoptr (HyNetwork) open = hy_network_copy (network);
  g_autoptr (GArray) tracks = g_array_new (FALSE, FALSE, sizeof (int));
  g_autoptr (HyPaths) paths = NULL;

  for (int t = 0; t < hy_network_n_tracks (open); t++)
    hy_network_track (open, t)->closed = FALSE;
  paths = hy_paths_new (open);
  hy_paths_between (paths, point, instance->scenario->hub, NULL, tracks);
  for (guint k = 0; k < tracks->len; k++) {
    int index = g_array_index (tracks, int, k);
    const HyTrack *track = index != HY_NONE ? hy_network_track (network, index) : NULL;

    if (track != NULL && track->closed &&
        (distance[track->from] < HY_UNREACHABLE) != (distance[track->to] < HY_UNREACHABLE))
      return index;
  }
  return HY_NONE;
}

static char *
describe_unreachable (const HyInstance *instance, int node)
{
  const HyNetwork *network = instance->scenario->network;
  int closed = find_closed_track (instance, instance->point_of[node]);

  if (closed == HY_NONE)
    return g_strdup_printf (
        _ ("No track leads from %s to the hub. Add a track, or remove the station’s shipments."),
        hy_instance_label (instance, node));
  return g_strdup_printf (
      _ ("%s is cut off from the hub, because the track from %s to %s is closed. Open it, or remove the station’s shipments."),
      hy_instance_label (instance, node),
      hy_network_label (network, hy_network_track (network, closed)->from),
      hy_network_label (network, hy_network_track (network, closed)->to));
}

static char *
describe_too_far (const HyInstance *instance, HyDirection direction, int node, HyMetres length)
{
  const HyTraffic *traffic = instance->traffic;
  const HyTrainRules *rules = &instance->scenario->train_rules;
  const char *label = hy_instance_label (instance, node);
  int farthest = traffic->farthest[direction];
  double radius = farthest != HY_NONE ? (double) traffic->hub_distance[farthest] : 0;
  /* Enough of them that the route is seen to be longer than the limit. */
  int decimals = length - traffic->length_limit[direction] < 200 ? 3 : 1;
  double distance = hy_metres_to_km (length - instance->stop_length);
  double stop = hy_metres_to_km (instance->stop_length);
  double limit = hy_metres_to_km (traffic->length_limit[direction]);
  /* Rounded up, so that following the advice is enough. */
  double needed = ceil ((double) length / 100) / 10;

  /* So that the two shown add up to it. */
  if (decimals == 1) {
    stop = hy_metres_to_km (hy_shown_metres (instance->stop_length));
    distance = needed - stop;
  }
  if (radius > 0 && rules->max_km_factor * radius < (double) length)
    return g_strdup_printf (
        _ ("%s is %.*f km from the hub and a stop counts %.*f km, but routes are limited to %.*f km. Allow at least %.1f km, which is %.3f times the distance to the farthest station."),
        label, decimals, distance, decimals, stop, decimals, limit, needed,
        ceil (1000 * (double) length / radius) / 1000);
  return g_strdup_printf (
      _ ("%s is %.*f km from the hub and a stop counts %.*f km, but routes are limited to %.*f km. Allow at least %.1f km."),
      label, decimals, distance, decimals, stop, decimals, limit, needed);
}

static char *
describe_misfit (const HyInstance *instance, const HyCarGroup *group)
{
  const HyNetwork *network = instance->scenario->network;
  const char *id = hy_scenario_shipment (instance->scenario, group->shipment)->id;
  HyLoad car = instance->traffic->cars[group->shipment].size, limit = instance->traffic->limit;
  g_autofree char *name = g_strdup_printf (
      "%s%s%s → %s", id != NULL ? id : "", id != NULL ? ", " : "",
      hy_network_label (network, group->from), hy_network_label (network, group->to));

  if (car.millimetres > limit.millimetres)
    return g_strdup_printf (
        _ ("A car of the shipment %s is %.10g m long, but trains are limited to %.10g m. Allow longer trains."),
        name, (double) car.millimetres / HY_THOUSANDTHS,
        (double) limit.millimetres / HY_THOUSANDTHS);
  return g_strdup_printf (
      _ ("A car of the shipment %s weighs %.10g t, but trains are limited to %.10g t. Allow heavier trains."),
      name, (double) car.kilograms / HY_THOUSANDTHS, (double) limit.kilograms / HY_THOUSANDTHS);
}

static gboolean
check_cars (const HyInstance *instance, HyDirection direction, HyClaim *claim)
{
  const HyTraffic *traffic = instance->traffic;

  for (guint k = 0; k < traffic->groups->len; k++) {
    const HyCarGroup *group = &g_array_index (traffic->groups, HyCarGroup, k);
    int stop = hy_car_group_stop (instance->scenario, group, direction);

    if (stop != instance->scenario->hub &&
        !hy_load_fits (traffic->cars[group->shipment].size, traffic->limit)) {
      hy_claim_fail (claim, HY_STATUS_INFEASIBLE, stop, describe_misfit (instance, group));
      return FALSE;
    }
  }
  return TRUE;
}

gboolean
hy_obstacles_check_stations (const HyInstance *instance, HyDirection direction, HyClaim *claim)
{
  const HyLoad *load = instance->traffic->load[direction];
  HyMetres limit = instance->traffic->length_limit[direction], length;
  int node = hardest_station (instance, load, FALSE, &length);

  if (!check_cars (instance, direction, claim))
    return FALSE;
  if (!hy_instance_is_metric (instance) && (length > limit || length == HY_UNLIMITED)) {
    if (instance->distance == NULL) {
      hy_claim_fail (claim, HY_STATUS_UNKNOWN, HY_NONE,
                     hy_obstacles_describe_limits (instance, direction, FALSE));
      return FALSE;
    }
    node = hardest_station (instance, load, TRUE, &length);
  }
  if (length <= limit && length < HY_UNLIMITED)
    return TRUE;
  hy_claim_fail (claim, HY_STATUS_INFEASIBLE, instance->point_of[node],
                 length == HY_UNLIMITED ? describe_unreachable (instance, node)
                                        : describe_too_far (instance, direction, node, length));
  return FALSE;
}

char *
hy_obstacles_describe_fleet (HyDirection direction, int fleet, int working, gboolean proved)
{
  gboolean inbound = direction == HY_INBOUND;

  if (working == 0)
    return g_strdup_printf (
        inbound
            ? _ ("The inbound fleet is fixed at %d, but there are no cars to collect. Let the solver choose the fleet.")
            : _ ("The outbound fleet is fixed at %d, but there are no cars to deliver. Let the solver choose the fleet."),
        fleet);
  if (!proved)
    return g_strdup_printf (
        inbound
            ? _ ("No routes were found for an inbound fleet of %d. A fleet of %d would work; more time may also help.")
            : _ ("No routes were found for an outbound fleet of %d. A fleet of %d would work; more time may also help."),
        fleet, working);
  if (working < fleet)
    return g_strdup_printf (
        inbound
            ? _ ("An inbound fleet of %d is too large, as each train needs a stop. A fleet of %d would work.")
            : _ ("An outbound fleet of %d is too large, as each train needs a stop. A fleet of %d would work."),
        fleet, working);
  return g_strdup_printf (
      inbound
          ? _ ("An inbound fleet of %d is too small for the trains’ limits. A fleet of %d would work.")
          : _ ("An outbound fleet of %d is too small for the trains’ limits. A fleet of %d would work."),
      fleet, working);
}

char *
hy_obstacles_describe_limits (const HyInstance *instance, HyDirection direction, gboolean proved)
{
  GString *text = g_string_new (
      proved ? _ ("No routes keep the limits.")
             : _ ("No routes were found before the search had to stop, and none were ruled out."));

  if (instance->traffic->limit.kilograms < HY_UNLIMITED)
    g_string_append_printf (text, " %s", _ ("Heavier trains may help."));
  if (instance->traffic->limit.cars < HY_UNLIMITED_CARS ||
      instance->traffic->limit.millimetres < HY_UNLIMITED)
    g_string_append_printf (text, " %s", _ ("Longer trains may help."));
  if (instance->traffic->length_limit[direction] < HY_UNLIMITED)
    g_string_append_printf (text, " %s", _ ("Longer routes may help."));
  if (instance->scenario->network->metric == HY_METRIC_TABLE)
    g_string_append_printf (text, " %s", _ ("More entries in the table of distances may help."));
  if (instance->scenario->train_rules.fleet[direction] > 0)
    g_string_append_printf (text, " %s", _ ("Another fleet may help."));
  return g_string_free (text, FALSE);
}
