/* The cut-width profile: the cars in the yard after each train of the order. */
#include "draw/chart/order.h"

#include <glib/gi18n-lib.h>

#define TOP_MARGIN 19.0
/* Below this height the trains' ids are left to the graph. */
#define HEIGHT_FOR_IDS 300.0
/* A capacity beyond this many times the peak would flatten the profile. */
#define MOST_HEADROOM 1.25

typedef struct {
  HyBox plot;
  double most; /* cars at the top */
  gboolean shows_capacity, shows_ids;
} Frame;

/* The cars that the open classification tracks hold, or HY_UNLIMITED_CARS. */
static int
room_on_tracks (const HyResult *result)
{
  gint64 open = 0;

  if (result->sorting == NULL)
    return HY_UNLIMITED_CARS;
  for (int track = 1; track <= result->sorting->rules.tracks; track++)
    open += hy_sorting_rules_is_open (&result->sorting->rules, track);
  return MIN (open * hy_sorting_problem_track_cars (result->sorting), HY_UNLIMITED_CARS);
}

static Frame
frame_of (HyOrderView *self)
{
  HyView *view = &self->view;
  int other = self->other_profile != NULL ? self->other_profile[self->other_widest] : 0;
  /* Both orders have one scale. */
  int peak = MAX (self->profile[self->widest], MAX (other, 1));
  int capacity = view->scene.result->yard->rules.capacity;
  Frame frame = { hy_order_plot (view), peak, capacity <= MOST_HEADROOM * peak,
                  view->height >= HEIGHT_FOR_IDS };

  frame.plot.top = TOP_MARGIN;
  frame.plot.bottom = MAX (view->height - (frame.shows_ids ? 40 : 13), TOP_MARGIN + 1);
  if (frame.shows_capacity)
    frame.most = MAX (peak, capacity);
  if (room_on_tracks (view->scene.result) <= MOST_HEADROOM * peak)
    frame.most = MAX (frame.most, room_on_tracks (view->scene.result));
  return frame;
}

static double
cars_y (const Frame *frame, double cars)
{
  return frame->plot.bottom - hy_box_height (frame->plot) * MAX (cars, 0) / frame->most;
}

static void
trace_steps (HyOrderView *self, const Frame *frame, const int *profile)
{
  cairo_t *cr = self->view.painter.cr;

  cairo_move_to (cr, hy_order_x (self, 0), frame->plot.bottom);
  for (int k = 0; k + 1 < self->n; k++) {
    cairo_line_to (cr, hy_order_x (self, k), cars_y (frame, profile[k]));
    cairo_line_to (cr, hy_order_x (self, k + 1), cars_y (frame, profile[k]));
  }
  cairo_line_to (cr, hy_order_x (self, self->n - 1), frame->plot.bottom);
}

static void
paint_steps (HyOrderView *self, const Frame *frame)
{
  HyPainter *painter = &self->view.painter;

  if (self->other_profile != NULL) {
    trace_steps (self, frame, self->other_profile);
    hy_painter_stroke (painter, hy_colour_fade (painter->theme->faint_text, 0.7), 1);
  }
  trace_steps (self, frame, self->profile);
  hy_painter_fill_and_stroke (painter, hy_colour_fade (painter->theme->accent, 0.16),
                              painter->theme->accent, 1.6);
}

static const char *
name_other_order (const HyScene *scene)
{
  if (!hy_order_is_by_time (scene))
    return _ ("Peak of the timetable");
  return scene->result->claims.sequence.status == HY_STATUS_OPTIMAL ? _ ("Least cut-width")
                                                                    : _ ("Least cut-width found");
}

/* In a corner, which the steps leave free. */
static void
paint_other_peak (HyOrderView *self, const Frame *frame)
{
  HyView *view = &self->view;
  g_autofree char *text = g_strdup_printf ("%s %d", name_other_order (&view->scene),
                                           self->other_profile[self->other_widest]);
  HyText label = { text,
                   HY_FONT_SMALL,
                   view->painter.theme->faint_text,
                   { 0, TOP_MARGIN - 9 },
                   .halo = view->painter.theme->background };

  while (label.at.y < frame->plot.bottom) {
    label.at.x = label.align == HY_ALIGN_LEFT ? frame->plot.left + 3 : frame->plot.right - 3;
    if (hy_label_place (&view->painter, &label))
      return;
    label.at.y += label.align == HY_ALIGN_LEFT ? 0 : TOP_MARGIN;
    label.align = label.align == HY_ALIGN_LEFT ? HY_ALIGN_RIGHT : HY_ALIGN_LEFT;
  }
}

/* The selected cars' own share of the profile. */
static void
paint_selected_cars (HyOrderView *self, const Frame *frame)
{
  HyView *view = &self->view;
  const HyYard *yard = view->scene.result->yard;
  g_autofree int *change = g_new0 (int, self->n);
  int cars = 0;

  for (guint k = 0; k < yard->transfers->len; k++) {
    const HyTransfer *transfer = hy_yard_transfer (yard, k);

    if (view->selected.transfers[k] == HY_LIT) {
      change[self->place[transfer->inbound]] += transfer->cars;
      change[self->place[transfer->outbound]] -= transfer->cars;
    }
  }
  for (int k = 0; k + 1 < self->n; k++) {
    cars += change[k];
    if (cars > 0)
      hy_trace_box (view->painter.cr,
                    (HyBox){ hy_order_x (self, k), cars_y (frame, cars), hy_order_x (self, k + 1),
                             frame->plot.bottom },
                    0);
  }
  hy_painter_fill (&view->painter, hy_colour_fade (view->painter.theme->accent, 0.6));
}

/* The graph's trains in small, under their steps. */
static void
paint_trains (HyOrderView *self, const Frame *frame)
{
  HyView *view = &self->view;
  double radius = CLAMP (0.33 * hy_order_pitch (self), 1, frame->shows_ids ? 4.5 : 3);

  for (int k = 0; k < self->n; k++) {
    int train = self->order[k];
    HyVector at = { hy_order_x (self, k), frame->plot.bottom + 4 + radius };
    HyTag tag = hy_tag_for_train (&view->scene, train);

    if (hy_order_place_at (self, at.x) == HY_NONE)
      continue;
    hy_view_begin_train (view, "trains", train);
    hy_trace_box (view->painter.cr, hy_box_around (at, radius, radius),
                  train < view->scene.result->yard->n_inbound ? radius : 0);
    hy_painter_fill (&view->painter,
                     hy_colour_fade (tag.colour, hy_view_train_opacity (view, train)));
    tag = (HyTag){ tag.text, HY_FONT_SMALL, view->painter.theme->text };
    for (int row = 0; frame->shows_ids && row < 2; row++)
      if (hy_tag_place (&view->painter, &tag,
                        (HyVector){ at.x, frame->plot.bottom + 21 + 12 * row }, HY_ALIGN_CENTRE))
        break;
    hy_view_end_train (view);
  }
}

static void
paint_peak (HyOrderView *self, const Frame *frame)
{
  HyView *view = &self->view;
  int peak = self->profile[self->widest];
  g_autofree char *text = g_strdup_printf (
      hy_order_is_by_time (&view->scene) ? _ ("Peak %d") : _ ("Cut-width %d"), peak);
  double x = hy_order_x (self, self->widest + 0.5);
  HyText label = { text, HY_FONT_SMALL_BOLD, view->painter.theme->text, { x + 5, TOP_MARGIN - 9 } };

  if (hy_order_place_at (self, x) == HY_NONE)
    return;
  hy_order_paint_cut (self, 0, frame->plot.bottom);
  if (hy_label_place (&view->painter, &label))
    return;
  label.at.x = x - 5;
  label.align = HY_ALIGN_RIGHT;
  hy_label_place (&view->painter, &label);
}

/* A line if it is within the scale, and else only the words. */
static void
paint_room (HyView *view, const Frame *frame)
{
  HyPainter *painter = &view->painter;
  int room = room_on_tracks (view->scene.result);
  g_autofree char *text = g_strdup_printf (_ ("Room on the tracks %d"), room);
  double y = room <= frame->most ? cars_y (frame, room) : frame->plot.top;
  HyText label = { text,
                   HY_FONT_SMALL,
                   painter->theme->faint_text,
                   { frame->plot.right - 3, y - 8 },
                   HY_ALIGN_RIGHT };

  if (room <= frame->most) {
    hy_trace_line (painter->cr, (HyVector){ frame->plot.left, y },
                   (HyVector){ frame->plot.right, y });
    hy_painter_stroke_dashed (painter, painter->theme->faint_text, 1, 2);
  }
  if (room == HY_UNLIMITED_CARS || hy_label_place (painter, &label))
    return;
  label.at.x = frame->plot.left + 3;
  label.align = HY_ALIGN_LEFT;
  hy_label_place (painter, &label);
}

static void
profile_paint (HyView *view)
{
  HyOrderView *self = (HyOrderView *) view;
  HyPainter *painter = &view->painter;
  Frame frame = frame_of (self);
  int capacity = view->scene.result->yard->rules.capacity;

  hy_chart_paint_car_scale (painter, frame.plot, frame.most);
  hy_painter_save_and_clip (painter, hy_order_plot (view));
  hy_order_paint_bands (self, frame.plot.top, frame.plot.bottom);
  paint_steps (self, &frame);
  paint_selected_cars (self, &frame);
  cairo_restore (painter->cr);
  paint_trains (self, &frame);
  paint_peak (self, &frame);
  paint_room (view, &frame);
  if (frame.shows_capacity)
    hy_chart_paint_capacity (painter, frame.plot, cars_y (&frame, capacity), capacity);
  if (self->other_profile != NULL)
    paint_other_peak (self, &frame);
}

static void
profile_explain (HyView *view, HyLegend *legend)
{
  const HyTheme *theme = view->painter.theme;

  hy_legend_add (legend, HY_SYMBOL_BAR, hy_colour_fade (theme->accent, 0.3),
                 _ ("Cars in the yard"));
  if (hy_order_has_both (view->scene.result))
    hy_legend_add (legend, HY_SYMBOL_LINE, theme->faint_text,
                   hy_order_is_by_time (&view->scene) ? _ ("Order of least cut-width")
                                                      : _ ("Order of the timetable"));
  hy_legend_add (legend, HY_SYMBOL_INBOUND, theme->faint_text, _ ("Inbound train"));
  hy_legend_add (legend, HY_SYMBOL_OUTBOUND, theme->faint_text, _ ("Outbound train"));
  hy_legend_add (legend, HY_SYMBOL_DASHED_LINE, theme->text, _ ("Widest cut"));
}

static HyPick
profile_pick (HyView *view, HyVector at)
{
  const HyOrderView *self = (HyOrderView *) view;
  int place = hy_order_place_at (self, at.x);

  return place != HY_NONE ? (HyPick){ HY_PICK_TRAIN, self->order[place] } : HY_NO_PICK;
}

static gboolean
profile_locate (HyView *view, HyPick pick, HyVector *at)
{
  HyOrderView *self = (HyOrderView *) view;
  Frame frame = frame_of (self);
  int place;

  if (pick.kind != HY_PICK_TRAIN && pick.kind != HY_PICK_STOP)
    return FALSE;
  place = self->place[pick.index];
  *at = (HyVector){ hy_order_x (self, place), cars_y (&frame, self->profile[place]) };
  return TRUE;
}

const HyViewClass hy_profile_class = {
  .size = sizeof (HyOrderView),
  .notice = hy_chart_notice,
  .caption = hy_order_caption,
  .update = hy_order_update,
  .clear = hy_order_clear,
  .paint = profile_paint,
  .explain = profile_explain,
  .pick = profile_pick,
  .list = hy_order_list,
  .locate = profile_locate,
  .sight = hy_order_sight,
  .pan = hy_order_pan,
  .zoom = hy_order_zoom,
  .fit = hy_order_fit,
  .follow = hy_order_follow,
};
