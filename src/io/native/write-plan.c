/* Only decisions and claims are written. Evaluation derives the rest. */
#include <math.h>

#include "io/native/writer.h"
#include "model/settings.h"

static void
write_train_id (HyWriter *writer, const char *attribute, const HyPlan *plan, int number)
{
  if (number != HY_NONE)
    hy_writer_text (writer, attribute, hy_plan_train (plan, number)->id);
}

static void
write_train (HyWriter *writer, const HyPlan *plan, const HyTrain *train)
{
  hy_writer_open (writer, "train");
  hy_writer_text (writer, "id", train->id);
  hy_writer_text (writer, "number", train->reporting_number);
  hy_writer_flag (writer, "pinned", train->pinned);
  if (train->hold.kind != HY_HOLD_NONE)
    hy_writer_time (writer, train->hold.kind == HY_HOLD_EXACT ? "held" : "not-before",
                    train->hold.time);
  if (train->pinned && train->fixing != 0)
    hy_writer_number (writer, train->direction == HY_INBOUND ? "place" : "track", train->fixing);
  if (hy_plan_is_timed (plan))
    hy_writer_time (writer, "hub-time", hy_train_hub_time (train));
  for (int k = 0; k < hy_train_n_stops (train); k++) {
    const HyCall *stop = hy_train_stop (train, k);

    hy_writer_open (writer, "stop");
    hy_writer_point (writer, "station", plan->scenario->network, stop->station);
    hy_writer_number (writer, "cars", stop->cars);
    if (hy_plan_is_timed (plan)) {
      hy_writer_time (writer, "arrive", stop->arrive);
      hy_writer_time (writer, "depart", stop->depart);
    }
    hy_writer_close (writer, "stop");
  }
  hy_writer_close (writer, "train");
}

static void
write_routes (HyWriter *writer, const HyPlan *plan, const HyClaim *claim, HyDirection direction)
{
  const double per_second = 1000;

  if (claim->status == HY_STATUS_ABSENT && hy_plan_count_trains (plan, direction) == 0)
    return;
  hy_writer_open (writer, "routes");
  hy_writer_text (writer, "direction", hy_direction_keyword (direction));
  if (claim->status != HY_STATUS_ABSENT) {
    hy_writer_text (writer, "status", hy_status_keyword (claim->status));
    if (claim->bound > 0 && hy_status_has_solution (claim->status))
      hy_writer_number (writer, "bound", hy_metres_to_km (claim->bound));
    hy_writer_flag (writer, "for-pins", (claim->scope & HY_SCOPE_PINS) != 0);
    hy_writer_number (writer, "seconds", round (claim->seconds * per_second) / per_second);
    hy_writer_text (writer, "reason", claim->reason);
    hy_writer_point (writer, "reason-station", plan->scenario->network, claim->point);
  }
  HY_FOR_EACH_TRAIN (t, plan, direction)
    write_train (writer, plan, hy_plan_train (plan, t));
  hy_writer_close (writer, "routes");
}

static void
write_car_list (HyWriter *writer, const HyPlan *plan)
{
  gboolean names_shipments = hy_scenario_format (plan->scenario) > 1;

  hy_writer_open (writer, "cars");
  for (guint k = 0; k < plan->cars->len; k++) {
    const HyCarGroup *group = &g_array_index (plan->cars, HyCarGroup, k);

    hy_writer_open (writer, "group");
    hy_writer_point (writer, "from", plan->scenario->network, group->from);
    hy_writer_point (writer, "to", plan->scenario->network, group->to);
    hy_writer_number (writer, "cars", group->cars);
    write_train_id (writer, "inbound", plan, group->rides[HY_INBOUND]);
    write_train_id (writer, "outbound", plan, group->rides[HY_OUTBOUND]);
    if (names_shipments && group->shipment != HY_NONE)
      hy_writer_number (writer, "shipment", group->shipment);
    hy_writer_close (writer, "group");
  }
  hy_writer_close (writer, "cars");
}

static void
write_train_list (HyWriter *writer, const HyPlan *plan, const GArray *numbers)
{
  for (guint k = 0; k < numbers->len; k++) {
    hy_writer_open (writer, "train");
    write_train_id (writer, "id", plan, g_array_index (numbers, int, k));
    hy_writer_close (writer, "train");
  }
}

static void
write_sequence (HyWriter *writer, const HyPlan *plan, const HyClaims *claims)
{
  hy_writer_open (writer, "sequence");
  hy_writer_text (writer, "status", hy_status_keyword (claims->sequence.status));
  hy_writer_number (writer, "bound", claims->sequence.bound);
  if (hy_status_has_solution (claims->sequence.status))
    write_train_list (writer, plan, plan->sequence);
  hy_writer_close (writer, "sequence");
}

static void
write_schedule (HyWriter *writer, const HyPlan *plan, const HyClaims *claims)
{
  const HyClaim *schedule = &claims->schedule;

  hy_writer_open (writer, "schedule");
  hy_writer_text (writer, "status", hy_status_keyword (schedule->status));
  if (claims->least_peak != HY_NONE)
    hy_writer_number (writer, "least-peak", claims->least_peak);
  hy_writer_number (writer, "bound", schedule->bound);
  hy_writer_text (writer, "reason", schedule->reason);
  for (guint t = 0; plan->schedule != NULL && t < plan->schedule->len; t++) {
    hy_writer_open (writer, "train");
    write_train_id (writer, "id", plan, (int) t);
    hy_writer_time (writer, "time", g_array_index (plan->schedule, HySeconds, t));
    hy_writer_close (writer, "train");
  }
  hy_writer_close (writer, "schedule");
}

static void
write_grouping (HyWriter *writer, const HyPlan *plan)
{
  hy_writer_open (writer, "grouping");
  for (guint k = 0; k < plan->phases->len; k++) {
    const HyPhase *phase = &g_array_index (plan->phases, HyPhase, k);

    hy_writer_open (writer, "phase");
    hy_writer_time (writer, "start", phase->start);
    hy_writer_time (writer, "end", phase->end);
    write_train_list (writer, plan, phase->trains);
    hy_writer_close (writer, "phase");
  }
  hy_writer_close (writer, "grouping");
}

static void
write_move (HyWriter *writer, const HyPlan *plan, const HyMove *move)
{
  hy_writer_open (writer, hy_move_keyword (move->kind));
  hy_writer_time (writer, "start", move->start);
  write_train_id (writer, "train", plan, move->train);
  if (move->kind == HY_MOVE_PULL)
    hy_writer_number (writer, "track", move->track);
  for (guint k = 0; k < move->cuts->len; k++) {
    const HyCut *cut = &g_array_index (move->cuts, HyCut, k);

    hy_writer_open (writer, "cut");
    hy_writer_number (writer, "group", cut->group);
    hy_writer_number (writer, "cars", cut->cars);
    hy_writer_number (writer, "track", cut->track);
    hy_writer_close (writer, "cut");
  }
  for (guint k = 0; k < move->tracks->len; k++) {
    hy_writer_open (writer, "join");
    hy_writer_number (writer, "track", g_array_index (move->tracks, int, k));
    hy_writer_close (writer, "join");
  }
  hy_writer_close (writer, hy_move_keyword (move->kind));
}

static void
write_work (HyWriter *writer, const HyPlan *plan, const HyClaim *claim)
{
  hy_writer_open (writer, "work");
  hy_writer_text (writer, "status", hy_status_keyword (claim->status));
  if (claim->bound > 0)
    hy_writer_time (writer, "bound", claim->bound);
  hy_writer_text (writer, "reason", claim->reason);
  for (guint k = 0; plan->moves != NULL && k < plan->moves->len; k++)
    write_move (writer, plan, hy_moves_at (plan->moves, k));
  hy_writer_close (writer, "work");
}

void
hy_write_stages (HyWriter *writer, const HyPlan *plan, const HyClaims *claims)
{
  for (int d = 0; d < HY_N_DIRECTIONS; d++)
    write_routes (writer, plan, &claims->routes[d], d);
  if (plan->cars != NULL)
    write_car_list (writer, plan);
  if (claims->sequence.status != HY_STATUS_ABSENT)
    write_sequence (writer, plan, claims);
  if (claims->schedule.status != HY_STATUS_ABSENT)
    write_schedule (writer, plan, claims);
  if (hy_plan_is_timed (plan) && plan->moves == NULL)
    write_grouping (writer, plan);
  if (claims->work.status != HY_STATUS_ABSENT)
    write_work (writer, plan, &claims->work);
}
