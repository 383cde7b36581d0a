/* The tracks over time. A row is a track, and its cars pile up from the row's foot as they come. */
#include <glib/gi18n-lib.h>

#include "draw/chart/window.h"
#include "draw/chart/yard-chart.h"
#include "draw/yard/yard-view.h"
#include "present/moves.h"

#define AXIS_HEIGHT 22.0
#define HUMP_HEIGHT 20.0
#define GAP_ROWS 0.6
#define TALLEST_ROW 34.0
#define LEGIBLE_ROW 20.0
#define SHORTEST_CLOCK (20 * HY_MINUTE)

typedef struct {
  HyView view;
  HyWindow clock, rows;
  HySeconds start, end;
  int n_tracks;
  gint64 track_length;
  double first_track, first_departure, n_rows; /* in rows from the top */
  double gutter;
} Timeline;

typedef struct {
  const Timeline *self;
  HyBox hump, plot;
  double pitch;
} Frame;

static const char *
band_name (int band)
{
  static const char *const names[] = { N_ ("Hump"), N_ ("Arrival"), N_ ("Departure") };

  return _ (names[band]);
}

static void
timeline_update (HyView *view)
{
  Timeline *self = (Timeline *) view;
  const HyResult *result = view->scene.result;

  hy_work_span (result, &self->start, &self->end);
  self->n_tracks = hy_yard_view_n_tracks (result);
  self->track_length = hy_yard_view_track_length (result);
  self->first_track = result->replay->sidings[HY_INBOUND] + GAP_ROWS;
  self->first_departure = self->first_track + self->n_tracks + GAP_ROWS;
  self->n_rows = self->first_departure + result->replay->sidings[HY_OUTBOUND];
  self->gutter = 0;
  for (int band = 0; band < 3; band++)
    self->gutter =
        MAX (self->gutter, hy_text_width (&view->painter, band_name (band), HY_FONT_SMALL) + 14);
}

static void
timeline_clear (HyView *view)
{
}

static Frame
frame_of (const Timeline *self)
{
  double right = MAX (self->view.width - 12, self->gutter + 1), top = HUMP_HEIGHT + 8;
  double height = CLAMP (self->view.height - AXIS_HEIGHT - top, 1, TALLEST_ROW * self->n_rows);

  return (Frame){ self,
                  { self->gutter, 4, right, 4 + HUMP_HEIGHT - 2 },
                  { self->gutter, top, right, top + height },
                  height / self->n_rows / self->rows.size };
}

static double
time_x (const Frame *frame, HySeconds time)
{
  const Timeline *self = frame->self;

  return frame->plot.left +
         hy_box_width (frame->plot) * hy_window_show (self->clock, (double) (time - self->start) /
                                                                       (self->end - self->start));
}

static HySeconds
time_at (const Frame *frame, double x)
{
  const Timeline *self = frame->self;

  return self->start +
         (self->end - self->start) *
             hy_window_source (self->clock, (x - frame->plot.left) / hy_box_width (frame->plot));
}

static HyBox
row_box (const Frame *frame, double row, HySeconds from, HySeconds until)
{
  double top =
      frame->plot.top + (row - frame->self->rows.start * frame->self->n_rows) * frame->pitch;
  double gap = MIN (1.5, 0.12 * frame->pitch);

  return (HyBox){ time_x (frame, from), top + gap, time_x (frame, until), top + frame->pitch };
}

static HyBox
track_box (const Frame *frame, int track, HySeconds from, HySeconds until)
{
  return row_box (frame, frame->self->first_track + track - 1, from, until);
}

/* On the hump's row, or for a form on its first track. */
static HyBox
move_box (const Frame *frame, int index)
{
  const HyResult *result = frame->self->view.scene.result;
  const HyMove *move = hy_moves_at (result->plan->moves, index);
  HySeconds end = result->replay->moves[index].end;

  if (move->kind == HY_MOVE_FORM && move->tracks->len > 0)
    return track_box (frame, g_array_index (move->tracks, int, 0), move->start, end);
  return (HyBox){ time_x (frame, move->start), frame->hump.top, time_x (frame, end),
                  frame->hump.bottom };
}

/* A train on its arrival or departure track. */
static HyBox
stay_box (const Frame *frame, int train)
{
  const HyResult *result = frame->self->view.scene.result;
  const HyPlayedTrain *played = &result->replay->trains[train];
  HySeconds time = hy_train_hub_time (hy_result_train (result, train));

  if (played->move == HY_NONE)
    return HY_EMPTY_BOX;
  if (train < result->plan->n_inbound)
    return row_box (frame, played->siding - 1, time, result->replay->moves[played->move].end);
  return row_box (frame, frame->self->first_departure + played->siding - 1,
                  hy_moves_at (result->plan->moves, played->move)->start, time);
}

/* From when the cars are there until the move that takes them starts. */
static HyBox
roll_box (const Frame *frame, const HyRoll *roll)
{
  const HyResult *result = frame->self->view.scene.result;
  const HyFill *fill = hy_replay_fill (result->replay, roll->fill);
  HySeconds start = hy_moves_at (result->plan->moves, roll->move)->start;
  HySeconds lasts = result->replay->moves[roll->move].end - start;
  HyBox box = track_box (
      frame, fill->track, start + lasts * roll->rolled / result->replay->moves[roll->move].cars,
      fill->emptied_by != HY_NONE ? hy_moves_at (result->plan->moves, fill->emptied_by)->start
                                  : frame->self->end);
  double scale = hy_box_height (box) / frame->self->track_length;

  box.bottom -= scale * roll->offset;
  box.top = box.bottom - scale * roll->cars * result->sorting->groups[roll->group].car_length;
  return box;
}

static void
paint_fill (HyView *view, const Frame *frame, const HyFill *fill)
{
  const HyResult *result = view->scene.result;
  HySeconds from = hy_moves_at (result->plan->moves, fill->first_move)->start;
  HySeconds taken = frame->self->end, until = taken;
  HyBox box;

  if (fill->emptied_by != HY_NONE) {
    taken = hy_moves_at (result->plan->moves, fill->emptied_by)->start;
    until = result->replay->moves[fill->emptied_by].end;
  }
  if (!hy_box_overlaps (track_box (frame, fill->track, from, until + 1), frame->plot))
    return;
  box = track_box (frame, fill->track, from, taken);
  hy_trace_box (view->painter.cr, box, 0);
  hy_painter_fill (&view->painter, hy_colour_fade (view->painter.theme->faint_text, 0.13));
  for (guint k = 0; k < fill->rolls->len; k++) {
    const HyRoll *roll = hy_replay_roll (result->replay, g_array_index (fill->rolls, int, k));

    hy_trace_box (view->painter.cr, roll_box (frame, roll), 0);
    hy_painter_fill (&view->painter, hy_yard_view_car_colour (view, roll->group));
  }
  if (fill->emptied_by != HY_NONE)
    hy_yard_view_paint_move (view, fill->emptied_by, track_box (frame, fill->track, taken, until));
}

static void
paint_stay (HyView *view, const Frame *frame, int train)
{
  HyPainter *painter = &view->painter;
  const HyResult *result = view->scene.result;
  HyBox box = stay_box (frame, train);
  HyColour colour = train < result->plan->n_inbound
                        ? painter->theme->faint_text
                        : hy_train_colour (result, train, view->scene.dark);
  gboolean is_late = hy_train_delay (result, train, HY_NONE) > 0;
  HyText label = { hy_result_train_label (result, train), HY_FONT_TINY,
                   is_late ? painter->theme->alarm : painter->theme->text, hy_box_centre (box),
                   HY_ALIGN_CENTRE };

  if (!hy_box_overlaps (box, frame->plot))
    return;
  box.right -= 0.6;
  hy_view_begin_train (view, "trains", train);
  hy_trace_box (painter->cr, box, 0);
  colour = hy_colour_fade (colour, 0.35 * hy_view_train_opacity (view, train));
  hy_painter_fill_and_stroke (painter, colour, is_late ? painter->theme->alarm : colour,
                              is_late ? 1.4 : 0.5);
  if (frame->pitch >= 8 && hy_text_width (painter, label.text, label.font) <= hy_box_width (box))
    hy_label_paint (painter, &label);
  hy_view_end_train (view);
}

static void
paint_rows (HyView *view, const Frame *frame)
{
  const Timeline *self = frame->self;
  HyPainter *painter = &view->painter;
  const double rows[] = { 0, self->first_departure };

  hy_painter_save_and_clip (painter,
                            (HyBox){ 0, frame->plot.top - 3, view->width, frame->plot.bottom + 3 });
  for (int track = 1; track <= self->n_tracks; track++) {
    HyBox box = track_box (frame, track, 0, 0);
    gboolean is_open = hy_sorting_rules_is_open (&view->scene.result->sorting->rules, track);

    box.left = frame->plot.left;
    box.right = frame->plot.right;
    hy_painter_horizontal_rule (painter, box.left, box.right, box.bottom, painter->theme->grid);
    hy_yard_view_name_track (view, track, (HyVector){ box.left - 6, hy_box_centre (box).y },
                             frame->pitch);
    if (!is_open || hy_pick_equal (view->selected.pick, (HyPick){ HY_PICK_YARD_TRACK, track })) {
      hy_trace_box (painter->cr, box, 0);
      hy_painter_fill (
          painter, hy_colour_fade (is_open ? painter->theme->accent : painter->theme->alarm, 0.14));
    }
    if (!is_open && frame->pitch >= 8)
      hy_label_paint (painter, &(HyText){ _ ("Closed"), HY_FONT_TINY, painter->theme->alarm,
                                          hy_box_centre (box), HY_ALIGN_CENTRE });
  }
  for (int k = 0; k < 2; k++)
    hy_label_paint (painter, &(HyText){ band_name (1 + k),
                                        HY_FONT_SMALL,
                                        painter->theme->faint_text,
                                        { 8, row_box (frame, rows[k], 0, 0).top + 6 } });
  cairo_restore (painter->cr);
}

static void
paint_still (gpointer data, HyBox clip)
{
  HyView *view = data;
  HyPainter *painter = &view->painter;
  const HyResult *result = view->scene.result;
  Frame frame = frame_of (data);

  hy_trace_box (painter->cr, clip, 0);
  hy_painter_fill (painter, painter->theme->background);
  hy_painter_begin_group (painter, "axes", NULL);
  hy_chart_paint_clock (
      painter, view->scene.result,
      (HyBox){ frame.plot.left, frame.hump.top, frame.plot.right, frame.plot.bottom + 2 },
      time_x (&frame, 0), time_x (&frame, HY_DAY), frame.plot.bottom + AXIS_HEIGHT / 2 + 1);
  hy_label_paint (painter, &(HyText){ band_name (0),
                                      HY_FONT_SMALL,
                                      painter->theme->faint_text,
                                      { 8, hy_box_centre (frame.hump).y } });
  paint_rows (view, &frame);
  hy_painter_end_group (painter);
  hy_painter_save_and_clip (painter, hy_box_grow (frame.hump, 1));
  hy_painter_begin_group (painter, "hump", NULL);
  for (int m = 0; m < result->replay->n_moves; m++)
    if (hy_moves_at (result->plan->moves, m)->kind != HY_MOVE_FORM)
      hy_yard_view_paint_move (view, m, move_box (&frame, m));
  hy_painter_end_group (painter);
  cairo_restore (painter->cr);
  hy_painter_save_and_clip (painter, frame.plot);
  hy_painter_begin_group (painter, "tracks", NULL);
  for (guint f = 0; f < result->replay->fills->len; f++)
    paint_fill (view, &frame, hy_replay_fill (result->replay, f));
  hy_painter_end_group (painter);
  for (int t = 0; t < hy_result_n_trains (result); t++)
    paint_stay (view, &frame, t);
  cairo_restore (painter->cr);
}

static void
timeline_paint (HyView *view)
{
  Frame frame = frame_of ((Timeline *) view);
  double x = time_x (&frame, view->time);

  hy_yard_view_paint_kept (view, paint_still);
  if (view->has_time && x >= frame.plot.left && x <= frame.plot.right) {
    hy_trace_line (view->painter.cr, (HyVector){ x, 1 }, (HyVector){ x, frame.plot.bottom + 3 });
    hy_painter_stroke (&view->painter, view->painter.theme->text, 1.2);
  }
}

static void
timeline_explain (HyView *view, HyLegend *legend)
{
  const HyResult *result = view->scene.result;
  const HyTheme *theme = view->painter.theme;
  HyColour colour = hy_train_colour (result, result->plan->n_inbound, view->scene.dark);

  hy_legend_add (legend, HY_SYMBOL_BAR, theme->faint_text, _ ("Humping a train"));
  hy_legend_add (legend, HY_SYMBOL_BAR, theme->shunting, _ ("Pulling a track"));
  hy_legend_add (legend, HY_SYMBOL_BAR, colour, _ ("Forming a train"));
  hy_legend_add (legend, HY_SYMBOL_LINE, colour, _ ("Cars, in their outbound train’s colour"));
  hy_legend_add (legend, HY_SYMBOL_BAR, hy_colour_fade (theme->faint_text, 0.13),
                 _ ("Room left on the track"));
}

static HyPick
pick_on_track (const Frame *frame, int track, HyVector at)
{
  const HyResult *result = frame->self->view.scene.result;
  HySeconds time = time_at (frame, at.x);

  for (guint f = 0; f < result->replay->fills->len && at.x >= frame->plot.left; f++) {
    const HyFill *fill = hy_replay_fill (result->replay, f);
    int move = fill->emptied_by;

    if (fill->track != track)
      continue;
    if (move != HY_NONE && time >= hy_moves_at (result->plan->moves, move)->start &&
        time <= result->replay->moves[move].end)
      return (HyPick){ HY_PICK_MOVE, move };
    for (guint k = 0; k < fill->rolls->len; k++) {
      const HyRoll *roll = hy_replay_roll (result->replay, g_array_index (fill->rolls, int, k));

      if (hy_box_contains (roll_box (frame, roll), at))
        return (HyPick){ HY_PICK_CARS, roll->group };
    }
  }
  return (HyPick){ HY_PICK_YARD_TRACK, track };
}

static HyPick
timeline_pick (HyView *view, HyVector at)
{
  const Timeline *self = (Timeline *) view;
  const HyResult *result = view->scene.result;
  Frame frame = frame_of (self);
  int track = (int) floor ((at.y - frame.plot.top) / frame.pitch + self->rows.start * self->n_rows -
                           self->first_track) +
              1;

  for (int m = 0; hy_box_contains (frame.hump, at) && m < result->replay->n_moves; m++)
    if (hy_moves_at (result->plan->moves, m)->kind != HY_MOVE_FORM &&
        hy_box_contains (move_box (&frame, m), at))
      return (HyPick){ HY_PICK_MOVE, m };
  if (at.y < frame.plot.top || at.y > frame.plot.bottom)
    return HY_NO_PICK;
  for (int t = 0; at.x >= frame.plot.left && t < hy_result_n_trains (result); t++)
    if (hy_box_contains (stay_box (&frame, t), at))
      return (HyPick){ HY_PICK_TRAIN, t };
  return track >= 1 && track <= self->n_tracks ? pick_on_track (&frame, track, at) : HY_NO_PICK;
}

static gboolean
timeline_locate (HyView *view, HyPick pick, HyVector *at)
{
  const Timeline *self = (Timeline *) view;
  const HyReplay *replay = view->scene.result->replay;
  Frame frame = frame_of (self);
  HyBox box = HY_EMPTY_BOX;

  if (pick.kind == HY_PICK_MOVE)
    box = move_box (&frame, pick.index);
  else if (pick.kind == HY_PICK_TRAIN)
    box = stay_box (&frame, pick.index);
  else if (pick.kind == HY_PICK_YARD_TRACK && pick.index <= self->n_tracks)
    box = hy_box_around (
        (HyVector){ frame.plot.left - 10, hy_box_centre (track_box (&frame, pick.index, 0, 0)).y },
        0, 0);
  for (guint k = 0; pick.kind == HY_PICK_CARS && k < replay->rolls->len; k++)
    if (hy_replay_roll (replay, k)->group == pick.index)
      box = roll_box (&frame, hy_replay_roll (replay, k));
  *at = hy_box_centre (box);
  return isfinite (box.left);
}

static void
timeline_pan (HyView *view, HyVector by)
{
  Timeline *self = (Timeline *) view;
  HyBox plot = frame_of (self).plot;

  hy_window_pan (&self->clock, by.x / hy_box_width (plot));
  hy_window_pan (&self->rows, by.y / hy_box_height (plot));
  view->layer.valid = FALSE;
}

static void
timeline_zoom (HyView *view, double factor, HyVector about)
{
  Timeline *self = (Timeline *) view;
  HyBox plot = frame_of (self).plot;

  hy_window_resize (&self->clock, self->clock.size / factor,
                    (double) SHORTEST_CLOCK / (double) (self->end - self->start),
                    (about.x - plot.left) / hy_box_width (plot));
  hy_window_resize (&self->rows, self->clock.size,
                    hy_box_height (plot) / self->n_rows / LEGIBLE_ROW,
                    (about.y - plot.top) / hy_box_height (plot));
  view->layer.valid = FALSE;
}

static void
timeline_fit (HyView *view)
{
  ((Timeline *) view)->clock = ((Timeline *) view)->rows = HY_WHOLE_WINDOW;
  view->layer.valid = FALSE;
}

static void
timeline_follow (HyView *view, const HyView *leader)
{
  ((Timeline *) view)->clock = ((const Timeline *) leader)->clock;
  ((Timeline *) view)->rows = ((const Timeline *) leader)->rows;
  view->layer.valid = FALSE;
}

const HyViewClass hy_timeline_class = {
  .size = sizeof (Timeline),
  .notice = hy_yard_view_notice,
  .caption = hy_yard_view_caption,
  .update = timeline_update,
  .clear = timeline_clear,
  .paint = timeline_paint,
  .explain = timeline_explain,
  .pick = timeline_pick,
  .list = hy_yard_view_list,
  .locate = timeline_locate,
  .pan = timeline_pan,
  .zoom = timeline_zoom,
  .fit = timeline_fit,
  .follow = timeline_follow,
};
