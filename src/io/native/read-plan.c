#include <glib/gi18n-lib.h>

#include "evaluate/evaluate.h"
#include "io/native/reading.h"

typedef struct {
  const HyReading *reading;
  HyPlan *plan;
  HyClaims *claims;
  const HyNetwork *network;
  GHashTable *numbers; /* of the trains, by id */
  int n_stops, n_cars; /* in the direction being read */
} Builder;

static HyPlace
place_of (const Builder *builder, const HyRecord *record)
{
  return hy_record_place (builder->reading->records, record);
}

static HyStatus
read_status (const HyRecord *record, HyStatus absent)
{
  if (!hy_record_has (record, "status"))
    return absent;
  return (HyStatus) (HY_STATUS_UNKNOWN + hy_record_whole (record, "status", 0));
}

static gboolean
find_train (const Builder *builder, const HyRecord *record, const char *field, int *number,
            GError **error)
{
  return hy_read_train (builder->reading, record, field, builder->numbers, number, error);
}

static gboolean
read_stops (Builder *builder, const HyRecord *parent, HyTrain *train, GError **error)
{
  HY_FOR_EACH_CHILD (record, parent, "stop") {
    HyCall *stop = hy_train_add_stop (train, HY_NONE, 0);

    if (++builder->n_stops > HY_MAX_STOPS)
      return hy_refuse (error, HY_IO_ERROR_LIMIT, place_of (builder, record),
                        _ ("There are more <%s> elements than the limit of %d."), "stop",
                        HY_MAX_STOPS);
    if (!hy_read_point (builder->reading, record, "station", builder->network, &stop->station,
                        error) ||
        !hy_read_cars (builder->reading, record, &stop->cars, &builder->n_cars, error))
      return FALSE;
    stop->arrive = hy_record_whole (record, "arrive", 0);
    stop->depart = hy_record_whole (record, "depart", 0);
  }
  return TRUE;
}

static gboolean
read_booking (const Builder *builder, const HyRecord *record, HyTrain *train, GError **error)
{
  const HyScenario *scenario = builder->plan->scenario;
  gboolean is_exact = hy_record_has (record, "held"),
           is_late = hy_record_has (record, "not-before");
  HySeconds time = hy_record_whole (record, is_exact ? "held" : "not-before", 0);

  if (scenario->yard != NULL && hy_record_has (record, "number"))
    return hy_fail (error, place_of (builder, record),
                    _ ("A yard file’s train goes by its id alone. Put the number there."));
  if ((is_exact && is_late) || ((is_exact || is_late) && !train->pinned && scenario->yard == NULL))
    return hy_fail (error, place_of (builder, record),
                    _ ("Only a pinned train holds a time, by either “held” or “not-before”."));
  train->reporting_number = g_strdup (hy_record_text (record, "number"));
  if (is_exact || is_late)
    train->hold = (HyHold){ is_exact ? HY_HOLD_EXACT : HY_HOLD_NOT_BEFORE, time };
  return TRUE;
}

/* A yard file's plan has its trains already. */
static gboolean
read_train (Builder *builder, const HyRecord *record, HyDirection direction, GError **error)
{
  HyTrain *train;
  int number;

  if (builder->plan->scenario->yard == NULL)
    train = hy_plan_add_train (builder->plan, direction, hy_record_text (record, "id"));
  else if (find_train (builder, record, "id", &number, error))
    train = hy_plan_train (builder->plan, number);
  else
    return FALSE;
  train->pinned = (gboolean) hy_record_whole (record, "pinned", FALSE);
  train->fixing = (int) hy_record_whole (record, direction == HY_INBOUND ? "place" : "track", 0);
  if (hy_record_has (record, direction == HY_INBOUND ? "track" : "place") ||
      (train->fixing != 0 && (!train->pinned || builder->plan->scenario->yard != NULL)))
    return hy_fail (
        error, place_of (builder, record),
        _ ("In a plan, only a pinned inbound train has a place, and only a pinned outbound train a track."));
  hy_train_set_hub_time (train, hy_record_whole (record, "hub-time", 0));
  return read_booking (builder, record, train, error) && read_stops (builder, record, train, error);
}

static gboolean
read_routes (Builder *builder, const HyRecord *record, GError **error)
{
  HyDirection direction = (HyDirection) hy_record_whole (record, "direction", HY_INBOUND);
  HyClaim *claim = &builder->claims->routes[direction];

  if (claim->status != HY_STATUS_ABSENT)
    return hy_fail (error, place_of (builder, record), _ ("<%s> is there twice. Keep one."),
                    record->rule->name);
  if (builder->plan->scenario->yard == NULL) {
    claim->status = read_status (record, HY_STATUS_FEASIBLE);
    claim->bound = hy_metres_from_km (hy_record_number (record, "bound", 0));
    claim->scope = hy_record_whole (record, "for-pins", FALSE) ? HY_SCOPE_PINS : 0;
    claim->seconds = hy_record_number (record, "seconds", 0);
    claim->reason = g_strdup (hy_record_text (record, "reason"));
    builder->plan->routed[direction] =
        hy_status_has_solution (claim->status) || record->first_child != NULL;
  }
  builder->n_stops = builder->n_cars = 0;
  HY_FOR_EACH_CHILD (train, record, "train")
    if (!read_train (builder, train, direction, error))
      return FALSE;
  return hy_read_point (builder->reading, record, "reason-station", builder->network, &claim->point,
                        error);
}

static int
compare_stations (gconstpointer a, gconstpointer b)
{
  const HyCarGroup *first = a, *second = b;

  return first->from != second->from ? first->from - second->from : first->to - second->to;
}

/* The one that the record names, unless edits have moved it; else one between its stations. */
static int
find_shipment (const HyScenario *scenario, GArray *ordered, const HyRecord *record,
               const HyCarGroup *group)
{
  gint64 named = hy_record_whole (record, "shipment", HY_NONE);
  guint found;

  if (named != HY_NONE && named < scenario->shipments->len &&
      hy_scenario_shipment (scenario, (int) named)->from == group->from &&
      hy_scenario_shipment (scenario, (int) named)->to == group->to)
    return (int) named;
  return g_array_binary_search (ordered, group, compare_stations, &found)
             ? g_array_index (ordered, HyCarGroup, found).shipment
             : HY_NONE;
}

static gboolean
read_car_list (Builder *builder, const HyRecord *section, GError **error)
{
  g_autoptr (GArray) ordered = NULL;
  int total = 0;

  if (section == NULL || builder->plan->scenario->yard != NULL)
    return TRUE;
  ordered = hy_scenario_group_cars (builder->plan->scenario, NULL);
  builder->plan->cars = g_array_new (FALSE, FALSE, sizeof (HyCarGroup));
  HY_FOR_EACH_CHILD (record, section, "group") {
    HyCarGroup group;

    if (!hy_read_point (builder->reading, record, "from", builder->network, &group.from, error) ||
        !hy_read_point (builder->reading, record, "to", builder->network, &group.to, error) ||
        !hy_read_cars (builder->reading, record, &group.cars, &total, error) ||
        !find_train (builder, record, "inbound", &group.rides[HY_INBOUND], error) ||
        !find_train (builder, record, "outbound", &group.rides[HY_OUTBOUND], error))
      return FALSE;
    group.shipment = find_shipment (builder->plan->scenario, ordered, record, &group);
    g_array_append_val (builder->plan->cars, group);
  }
  return TRUE;
}

static gboolean
read_train_list (const Builder *builder, const HyRecord *parent, GArray *list, GError **error)
{
  HY_FOR_EACH_CHILD (record, parent, "train") {
    int number;

    if (!find_train (builder, record, "id", &number, error))
      return FALSE;
    g_array_append_val (list, number);
  }
  return TRUE;
}

static gboolean
read_sequence (Builder *builder, const HyRecord *record, GError **error)
{
  HyClaim *sequence = &builder->claims->sequence;

  sequence->status = read_status (record, HY_STATUS_ABSENT);
  sequence->bound = (int) hy_record_whole (record, "bound", 0);
  if (!hy_status_has_solution (sequence->status))
    return TRUE;
  builder->plan->sequence = g_array_new (FALSE, FALSE, sizeof (int));
  return read_train_list (builder, record, builder->plan->sequence, error);
}

static gboolean
read_schedule (Builder *builder, const HyRecord *section, GError **error)
{
  HyClaim *schedule = &builder->claims->schedule;
  int n = hy_plan_n_trains (builder->plan), listed = hy_record_count (section, "train"), timed = 0;
  g_autofree guint8 *has_time = g_new0 (guint8, n + 1);

  if (section == NULL)
    return TRUE;
  schedule->status = read_status (section, HY_STATUS_ABSENT);
  schedule->reason = g_strdup (hy_record_text (section, "reason"));
  builder->claims->least_peak = (int) hy_record_whole (section, "least-peak", HY_NONE);
  schedule->bound = (int) hy_record_whole (section, "bound", 0);
  if (listed == 0)
    return TRUE;
  builder->plan->schedule = g_array_new (FALSE, TRUE, sizeof (HySeconds));
  g_array_set_size (builder->plan->schedule, n);
  HY_FOR_EACH_CHILD (record, section, "train") {
    int number;

    if (!find_train (builder, record, "id", &number, error))
      return FALSE;
    g_array_index (builder->plan->schedule, HySeconds, number) =
        hy_record_whole (record, "time", 0);
    timed += !has_time[number];
    has_time[number] = TRUE;
  }
  return (timed == n && listed == n) ||
         hy_fail (error, place_of (builder, section),
                  _ ("The schedule must give one time for each train."));
}

static gboolean
read_grouping (Builder *builder, const HyRecord *section, GError **error)
{
  if (section == NULL)
    return TRUE;
  builder->plan->phases = hy_phases_new ();
  HY_FOR_EACH_CHILD (record, section, "phase") {
    HyPhase *phase = hy_phases_add (builder->plan->phases, hy_record_whole (record, "start", 0),
                                    hy_record_whole (record, "end", 0));

    if (!read_train_list (builder, record, phase->trains, error))
      return FALSE;
  }
  return TRUE;
}

static gboolean
read_move (Builder *builder, const HyRecord *record, GError **error)
{
  HyMoveKind kind = HY_MOVE_HUMP;
  int subject;
  HyMove *move;

  while (!g_str_equal (record->rule->name, hy_move_keyword (kind)))
    kind++;
  if (kind == HY_MOVE_PULL)
    subject = (int) hy_record_whole (record, "track", 0);
  else if (!find_train (builder, record, "train", &subject, error))
    return FALSE;
  move = hy_moves_add (builder->plan->moves, kind, subject, hy_record_whole (record, "start", 0));
  for (const HyRecord *child = record->first_child; child != NULL; child = child->next) {
    HyCut cut = { .track = (int) hy_record_whole (child, "track", 0) };

    if (kind == HY_MOVE_FORM) {
      g_array_append_val (move->tracks, cut.track);
      continue;
    }
    cut.group = (int) hy_record_whole (child, "group", 0);
    cut.cars = (int) hy_record_whole (child, "cars", 0);
    g_array_append_val (move->cuts, cut);
  }
  return TRUE;
}

static gboolean
read_work (Builder *builder, const HyRecord *section, GError **error)
{
  HyClaim *claim = &builder->claims->work;

  if (section == NULL)
    return TRUE;
  claim->status = read_status (section, HY_STATUS_ABSENT);
  claim->bound = MAX (hy_record_whole (section, "bound", 0), 0);
  claim->reason = g_strdup (hy_record_text (section, "reason"));
  if (!hy_status_has_solution (claim->status) && section->first_child == NULL)
    return TRUE;
  if (builder->plan->phases != NULL)
    return hy_fail (error, place_of (builder, section),
                    _ ("Moves need a yard with classification tracks, and go without phases."));
  hy_plan_set_moves (builder->plan, hy_moves_new ());
  for (const HyRecord *record = section->first_child; record != NULL; record = record->next)
    if (!read_move (builder, record, error))
      return FALSE;
  return TRUE;
}

static gboolean
read_night_claim (Builder *builder, const HyRecord *record, GError **error)
{
  HyClaim *claim = &builder->claims->night;

  claim->status = read_status (record, HY_STATUS_ABSENT);
  claim->bound = hy_metres_from_km (hy_record_number (record, "bound", 0));
  claim->scope = (hy_record_whole (record, "for-pins", FALSE) ? HY_SCOPE_PINS : 0) |
                 (hy_record_whole (record, "for-full-trains", FALSE) ? HY_SCOPE_FULL_TRAINS : 0);
  claim->reason = g_strdup (hy_record_text (record, "reason"));
  return hy_read_point (builder->reading, record, "reason-station", builder->network, &claim->point,
                        error);
}

static void
number_trains (Builder *builder)
{
  for (int t = 0; t < hy_plan_n_trains (builder->plan); t++)
    g_hash_table_insert (builder->numbers, hy_plan_train (builder->plan, t)->id,
                         GINT_TO_POINTER (t));
}

HyPlan *
hy_read_plan (const HyReading *reading, const HyRecord *record, HyScenario *scenario,
              HyClaims *claims, GError **error)
{
  g_autoptr (HyPlan) plan = hy_plan_new (scenario);
  g_autoptr (GHashTable) numbers = g_hash_table_new (g_str_hash, g_str_equal);
  Builder builder = { reading, plan, claims, scenario->network, numbers };

  number_trains (&builder);
  HY_FOR_EACH_CHILD (routes, record, "routes")
    if (!read_routes (&builder, routes, error))
      return NULL;
  number_trains (&builder);
  if (!read_car_list (&builder, hy_record_child (record, "cars"), error) ||
      !read_sequence (&builder, hy_record_child (record, "sequence"), error) ||
      !read_schedule (&builder, hy_record_child (record, "schedule"), error) ||
      !read_grouping (&builder, hy_record_child (record, "grouping"), error) ||
      !read_work (&builder, hy_record_child (record, "work"), error) ||
      !read_night_claim (&builder, hy_record_child (record, "night"), error))
    return NULL;
  return g_steal_pointer (&plan);
}
