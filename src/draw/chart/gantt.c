/* The Gantt chart as a view: its camera, hit test and keyboard order. */
#include "draw/chart/gantt.h"

#include <glib/gi18n-lib.h>

#include "present/moves.h"

#define SHORTEST_CLOCK (20 * HY_MINUTE)
/* Zooming spreads the rows until they are this high. */
#define LEGIBLE_ROW 18.0

static const char *
gantt_notice (const HyScene *scene)
{
  const char *notice = hy_chart_notice (scene);

  if (notice == NULL && !hy_chart_has_times (scene->result))
    return _ ("The plan has no times.");
  return notice;
}

static char *
gantt_caption (const HyScene *scene)
{
  const HyResult *result = scene->result;
  g_autofree char *end = hy_result_format_time (result, result->makespan);

  if (result->replay != NULL)
    return hy_work_describe (result);
  if (!hy_result_is_timed (result))
    return g_strdup (_ ("Schedule, without shunting phases"));
  return g_strdup_printf (ngettext ("%u shunting phase, ending at %s",
                                    "%u shunting phases, ending at %s", result->plan->phases->len),
                          result->plan->phases->len, end);
}

static double
distance_to_interval (const HyGanttFrame *frame, HyInterval interval, double x)
{
  return fmax (fmax (hy_gantt_x (frame, interval.start) - x, x - hy_gantt_x (frame, interval.end)),
               0);
}

static HyPick
pick_in_rows (const HyGantt *gantt, const HyGanttFrame *frame, HyVector at)
{
  HyPick pick = HY_NO_PICK;
  double least = gantt->id_width + HY_PICK_REACH;

  for (int t = 0; t < gantt->n_trains; t++) {
    const HyGanttTrain *line = &gantt->trains[t];
    double distance = distance_to_interval (frame, line->span, at.x);

    if (fabs (hy_gantt_y (frame, line->row) - at.y) <= frame->row_height / 2 && distance < least) {
      least = distance;
      pick = (HyPick){ HY_PICK_TRAIN, t };
    }
  }
  least = 1.5;
  for (int k = 0; pick.kind != HY_PICK_NONE && k < gantt->trains[pick.index].n_stops; k++) {
    double distance =
        distance_to_interval (frame, gantt->trains[pick.index].stops[k].coupling, at.x);

    if (distance < least) {
      least = distance;
      pick = (HyPick){ HY_PICK_STOP, pick.index, k };
    }
  }
  return pick;
}

/* A form has no place on the hump's row. */
static gboolean
find_move (const HyResult *result, int index, HyInterval *interval)
{
  const HyMove *move = hy_moves_at (result->plan->moves, index);

  *interval = (HyInterval){ move->start, result->replay->moves[index].end };
  return move->kind != HY_MOVE_FORM;
}

static int
count_moves (const HyView *view)
{
  return view->scene.result->replay != NULL ? view->scene.result->replay->n_moves : 0;
}

static HyPick
gantt_pick (HyView *view, HyVector at)
{
  HyGantt *gantt = (HyGantt *) view;
  const GArray *phases = view->scene.result->plan->phases;
  HyInterval interval;
  HyGanttFrame frame = hy_gantt_frame (gantt);

  if (hy_box_contains (frame.trains, at))
    return pick_in_rows (gantt, &frame, at);
  for (int m = 0; hy_box_contains (frame.hump, at) && m < count_moves (view); m++)
    if (find_move (view->scene.result, m, &interval) &&
        distance_to_interval (&frame, interval, at.x) == 0)
      return (HyPick){ HY_PICK_MOVE, m };
  for (guint p = 0; phases != NULL && hy_box_contains (frame.hump, at) && p < phases->len; p++) {
    const HyPhase *phase = &g_array_index (phases, HyPhase, p);

    if (distance_to_interval (&frame, (HyInterval){ phase->start, phase->end }, at.x) < 0.5)
      return (HyPick){ HY_PICK_PHASE, (int) p };
  }
  return HY_NO_PICK;
}

static void
list_trains (const HyGantt *gantt, GArray *picks, HyDirection direction)
{
  const HyResult *result = gantt->view.scene.result;
  g_autofree HySeconds *times = hy_chart_hub_times (result);
  g_autofree int *order = hy_yard_order_by_time (result->yard, times);

  for (int k = 0; k < gantt->n_trains; k++) {
    if (hy_result_train (result, order[k])->direction != direction)
      continue;
    hy_picks_add (picks, HY_PICK_TRAIN, order[k], 0);
    for (int s = 0; s < gantt->trains[order[k]].n_stops; s++)
      hy_picks_add (picks, HY_PICK_STOP, order[k], s);
  }
}

static void
gantt_list (HyView *view, GArray *picks)
{
  const GArray *phases = view->scene.result->plan->phases;

  list_trains ((HyGantt *) view, picks, HY_INBOUND);
  for (guint p = 0; phases != NULL && p < phases->len; p++)
    hy_picks_add (picks, HY_PICK_PHASE, (int) p, 0);
  for (int m = 0; m < count_moves (view); m++)
    if (hy_moves_at (view->scene.result->plan->moves, m)->kind != HY_MOVE_FORM)
      hy_picks_add (picks, HY_PICK_MOVE, m, 0);
  list_trains ((HyGantt *) view, picks, HY_OUTBOUND);
}

static double
middle_x (const HyGanttFrame *frame, HyInterval interval)
{
  return (hy_gantt_x (frame, interval.start) + hy_gantt_x (frame, interval.end)) / 2;
}

static gboolean
gantt_locate (HyView *view, HyPick pick, HyVector *at)
{
  HyGantt *gantt = (HyGantt *) view;
  HyGanttFrame frame = hy_gantt_frame (gantt);
  const HyGanttTrain *line;
  HyInterval interval;

  if (pick.kind == HY_PICK_PHASE) {
    const HyPhase *phase = hy_plan_phase (view->scene.result->plan, pick.index);

    *at = (HyVector){ middle_x (&frame, (HyInterval){ phase->start, phase->end }),
                      hy_box_centre (frame.hump).y };
    return TRUE;
  }
  if (pick.kind == HY_PICK_MOVE && find_move (view->scene.result, pick.index, &interval)) {
    *at = (HyVector){ middle_x (&frame, interval), hy_box_centre (frame.hump).y };
    return TRUE;
  }
  if (pick.kind != HY_PICK_TRAIN && pick.kind != HY_PICK_STOP)
    return FALSE;
  line = &gantt->trains[pick.index];
  interval = line->n_stops > 0 ? line->stops[0].run : line->span;
  /* A train is at its longest run, which is clear of its stops. */
  for (int k = 1; k < line->n_stops; k++)
    if (line->stops[k].run.end - line->stops[k].run.start > interval.end - interval.start)
      interval = line->stops[k].run;
  if (pick.kind == HY_PICK_STOP && line->n_stops > 0)
    interval = line->stops[pick.stop].coupling;
  *at = (HyVector){ middle_x (&frame, interval), hy_gantt_y (&frame, line->row) };
  return TRUE;
}

static int
gantt_stop_slot (HyView *view, int train, HyVector at)
{
  HyGantt *gantt = (HyGantt *) view;
  const HyGanttTrain *line = &gantt->trains[train];
  HyGanttFrame frame = hy_gantt_frame (gantt);
  int count = 0;

  while (count < line->n_stops && middle_x (&frame, line->stops[count].coupling) < at.x)
    count++;
  return count;
}

HySeconds
hy_view_gantt_duration (HyView *view, double pixels)
{
  HyGanttFrame frame;

  if (view->kind != HY_VIEW_GANTT || view->notice != NULL)
    return 0;
  frame = hy_gantt_frame ((HyGantt *) view);
  return HY_MINUTE *
         llround (pixels / MAX (hy_gantt_x (&frame, HY_MINUTE) - hy_gantt_x (&frame, 0), 1e-3));
}

static HyBox
gantt_sight (HyView *view, HyPick pick)
{
  HyGanttFrame frame = hy_gantt_frame ((HyGantt *) view);

  return pick.kind == HY_PICK_PHASE || pick.kind == HY_PICK_MOVE ? frame.hump : frame.trains;
}

static void
gantt_pan (HyView *view, HyVector by)
{
  HyGantt *gantt = (HyGantt *) view;
  HyBox band = hy_gantt_frame (gantt).trains;

  hy_window_pan (&gantt->clock, by.x / hy_box_width (band));
  hy_window_pan (&gantt->rows, by.y / hy_box_height (band));
}

static void
gantt_zoom (HyView *view, double factor, HyVector about)
{
  HyGantt *gantt = (HyGantt *) view;
  HyBox band = hy_gantt_frame (gantt).trains;

  hy_window_resize (&gantt->clock, gantt->clock.size / factor,
                    (double) SHORTEST_CLOCK / (double) (gantt->night.end - gantt->night.start),
                    (about.x - band.left) / hy_box_width (band));
  /* Rows spread faster than the clock, so that many trains are legible with hours in sight. */
  hy_window_resize (&gantt->rows, gantt->clock.size * gantt->clock.size,
                    hy_box_height (band) / gantt->n_rows / LEGIBLE_ROW,
                    (about.y - band.top) / hy_box_height (band));
}

static void
gantt_fit (HyView *view)
{
  HyGantt *gantt = (HyGantt *) view;

  gantt->clock = gantt->rows = HY_WHOLE_WINDOW;
}

static void
gantt_follow (HyView *view, const HyView *leader)
{
  ((HyGantt *) view)->clock = ((const HyGantt *) leader)->clock;
  ((HyGantt *) view)->rows = ((const HyGantt *) leader)->rows;
}

const HyViewClass hy_gantt_class = {
  .size = sizeof (HyGantt),
  .notice = gantt_notice,
  .caption = gantt_caption,
  .update = hy_gantt_update,
  .clear = hy_gantt_clear,
  .paint = hy_gantt_paint,
  .explain = hy_gantt_explain,
  .pick = gantt_pick,
  .list = gantt_list,
  .locate = gantt_locate,
  .stop_slot = gantt_stop_slot,
  .sight = gantt_sight,
  .pan = gantt_pan,
  .zoom = gantt_zoom,
  .fit = gantt_fit,
  .follow = gantt_follow,
};
