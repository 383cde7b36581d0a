#include "draw/yard/diagram.h"

#include <glib/gi18n-lib.h>

#include "present/moves.h"

#define MARGIN 10.0
#define HEADING_HEIGHT 24.0
#define FOOT_HEIGHT 22.0
#define ID_ROOM 30.0
/* For a classification track's number. */
#define NUMBER_ROOM 20.0
#define LADDER_SHARE 0.09
#define TALLEST_ROW 24.0
#define MOST_SIDINGS 24
#define MOST_ZOOM 12

static void
diagram_update (HyView *view)
{
  HyDiagram *self = (HyDiagram *) view;
  const HyResult *result = view->scene.result;
  const HyReplay *replay = result->replay;
  const int sidings[] = { result->sorting->rules.arrival_tracks,
                          result->sorting->rules.departure_tracks };

  if (!view->has_time)
    view->time = hy_work_fullest_time (result);
  self->move_lengths = g_new0 (gint64, replay->n_moves);
  self->lengths[HY_BAND_ARRIVAL] = self->lengths[HY_BAND_DEPARTURE] = 1;
  for (guint k = 0; k < replay->rolls->len; k++) {
    const HyRoll *roll = hy_replay_roll (replay, k);
    gint64 length = roll->cars * result->sorting->groups[roll->group].car_length;
    int taker = hy_replay_fill (replay, roll->fill)->emptied_by;

    self->move_lengths[roll->move] += length;
    if (taker != HY_NONE && hy_moves_at (result->plan->moves, taker)->kind == HY_MOVE_FORM)
      self->move_lengths[taker] += length;
  }
  for (int m = 0; m < replay->n_moves; m++) {
    HyBand band = hy_moves_at (result->plan->moves, m)->kind == HY_MOVE_FORM ? HY_BAND_DEPARTURE
                                                                             : HY_BAND_ARRIVAL;

    self->lengths[band] = MAX (self->lengths[band], self->move_lengths[m]);
  }
  self->lengths[HY_BAND_CLASSIFICATION] = hy_yard_view_track_length (result);
  self->n_rows[HY_BAND_CLASSIFICATION] = hy_yard_view_n_tracks (result);
  for (int d = 0; d < HY_N_DIRECTIONS; d++)
    self->n_rows[d == HY_INBOUND ? HY_BAND_ARRIVAL : HY_BAND_DEPARTURE] =
        MAX (MAX (replay->sidings[d], 1), sidings[d] <= MOST_SIDINGS ? sidings[d] : 0) +
        (d == HY_INBOUND);
}

static char *
diagram_caption (const HyScene *scene)
{
  g_autofree char *clock =
      hy_result_format_time (scene->result, hy_work_fullest_time (scene->result));

  return g_strdup_printf (_ ("The tracks are fullest at %s"), clock);
}

static void
diagram_clear (HyView *view)
{
  g_clear_pointer (&((HyDiagram *) view)->move_lengths, g_free);
}

static HyDiagramFrame
frame_of (const HyDiagram *self)
{
  double width = MAX (self->view.width, 200) / self->across.size;
  double height = MAX (self->view.height - HEADING_HEIGHT - FOOT_HEIGHT, 1) / self->down.size;
  double ladder = LADDER_SHARE * width, x = MARGIN + ID_ROOM - self->across.start * width;
  HyDiagramFrame frame = { self, .middle = HEADING_HEIGHT + (0.5 - self->down.start) * height,
                           .car_height = TALLEST_ROW };

  frame.scale = (width - NUMBER_ROOM - 2 * (MARGIN + ID_ROOM + ladder)) /
                (double) (self->lengths[0] + self->lengths[1] + self->lengths[2]);
  for (HyBand band = 0; band < HY_N_BANDS; band++) {
    double pitch = MIN (height / self->n_rows[band], TALLEST_ROW),
           half = pitch * self->n_rows[band] / 2;

    frame.pitch[band] = pitch;
    frame.car_height = MIN (frame.car_height, MIN (0.84 * pitch, 14));
    frame.bands[band] = (HyBox){ x, frame.middle - half,
                                 x + frame.scale * self->lengths[band] +
                                     (band == HY_BAND_CLASSIFICATION ? NUMBER_ROOM : 0),
                                 frame.middle + half };
    x = frame.bands[band].right + ladder;
  }
  return frame;
}

static void
trace_track (cairo_t *cr, const HyDiagramFrame *frame, HyBand band, int row)
{
  const HyBox *box = &frame->bands[band];
  double y = hy_diagram_row_y (frame, band, row);
  double third = (frame->bands[1].left - frame->bands[0].right) / 6;

  /* These curves are those of hy_diagram_way_y(). */
  if (band > HY_BAND_ARRIVAL) {
    cairo_move_to (cr, box->left - 3 * third, frame->middle);
    cairo_curve_to (cr, box->left - 2 * third, frame->middle, box->left - third, y, box->left, y);
  } else {
    cairo_move_to (cr, box->left, y);
  }
  cairo_line_to (cr, box->right, y);
  if (band < HY_BAND_DEPARTURE)
    cairo_curve_to (cr, box->right + third, y, box->right + 2 * third, frame->middle,
                    box->right + 3 * third, frame->middle);
}

static void
paint_scale (HyPainter *painter, const HyDiagramFrame *frame, double y)
{
  double metres = hy_round_step (40 / (1000 * frame->scale)),
         right = MARGIN + 1000 * metres * frame->scale;
  g_autofree char *text = g_strdup_printf ("%g m", metres);

  hy_trace_line (painter->cr, (HyVector){ MARGIN, y }, (HyVector){ right, y });
  hy_painter_stroke (painter, painter->theme->faint_text, 2);
  hy_label_paint (painter,
                  &(HyText){ text, HY_FONT_SMALL, painter->theme->faint_text, { right + 6, y } });
}

static void
paint_ground (gpointer data, HyBox clip)
{
  static const char *const names[] = { N_ ("Arrival tracks"), N_ ("Classification tracks"),
                                       N_ ("Departure tracks") };
  HyView *view = data;
  HyPainter *painter = &view->painter;
  const HyTheme *theme = painter->theme;
  HyDiagramFrame frame = frame_of (data);
  const HyBox *bowl = &frame.bands[HY_BAND_CLASSIFICATION];
  HyVector hump = { (frame.bands[HY_BAND_ARRIVAL].right + bowl->left) / 2, frame.middle };

  hy_trace_box (painter->cr, clip, 0);
  hy_painter_fill (painter, theme->background);
  hy_painter_begin_group (painter, "tracks", NULL);
  for (HyBand band = 0; band < HY_N_BANDS; band++) {
    for (int row = 1; row <= frame.diagram->n_rows[band]; row++) {
      gboolean in_bowl = band == HY_BAND_CLASSIFICATION;

      trace_track (painter->cr, &frame, band, row);
      if (in_bowl && !hy_sorting_rules_is_open (&view->scene.result->sorting->rules, row))
        hy_painter_stroke_dashed (painter, theme->alarm, 1, 4);
      else if (in_bowl && hy_pick_equal (view->selected.pick, (HyPick){ HY_PICK_YARD_TRACK, row }))
        hy_painter_stroke (painter, theme->accent, 2.4);
      else if (band == HY_BAND_ARRIVAL && row == frame.diagram->n_rows[band])
        hy_painter_stroke (painter, theme->shunting, 1);
      else
        hy_painter_stroke (painter, hy_colour_blend (theme->faint_text, theme->background, 0.4), 1);
    }
    hy_label_paint (painter, &(HyText){ _ (names[band]),
                                        HY_FONT_SMALL,
                                        theme->faint_text,
                                        { hy_box_centre (frame.bands[band]).x,
                                          MAX (frame.bands[band].top, HEADING_HEIGHT) - 10 },
                                        HY_ALIGN_CENTRE,
                                        hy_box_width (frame.bands[band]) + 40,
                                        .halo = theme->background });
  }
  for (int track = 1; track <= frame.diagram->n_rows[HY_BAND_CLASSIFICATION]; track++)
    hy_yard_view_name_track (view, track,
                             (HyVector){ bowl->left + NUMBER_ROOM - 4,
                                         hy_diagram_row_y (&frame, HY_BAND_CLASSIFICATION, track) },
                             frame.pitch[HY_BAND_CLASSIFICATION]);
  hy_trace_arrow (painter->cr, hump, (HyVector){ 0, -1 }, 7);
  hy_painter_fill (painter, theme->text);
  hy_label_paint (painter, &(HyText){ _ ("Lead for pulls"),
                                      HY_FONT_SMALL,
                                      theme->faint_text,
                                      { frame.bands[HY_BAND_ARRIVAL].left,
                                        frame.bands[HY_BAND_ARRIVAL].bottom + 6 } });
  hy_painter_end_group (painter);
  paint_scale (painter, &frame, view->height - FOOT_HEIGHT / 2);
}

static void
paint_cars (HyView *view, const HyCarBox *cars)
{
  HyPainter *painter = &view->painter;
  const HyResult *result = view->scene.result;
  HyColour colour = hy_yard_view_car_colour (view, cars->group);
  double width = hy_box_width (cars->box) / cars->cars;
  int n = width >= 3 ? cars->cars : 1;
  char block[16];
  HyText label = { block,
                   HY_FONT_TINY,
                   hy_colour_for_text_on (colour),
                   { cars->box.right - width / 2 - 0.3, hy_box_centre (cars->box).y },
                   HY_ALIGN_CENTRE };

  for (int k = 0; k < n; k++) {
    double right = cars->box.right - k * width;

    hy_trace_box (painter->cr,
                  (HyBox){ n > 1 ? right - width : cars->box.left, cars->box.top,
                           right - MIN (0.7, width / 4), cars->box.bottom },
                  0);
  }
  hy_painter_fill (painter, colour);
  g_snprintf (block, sizeof block, "%d", result->sorting->groups[cars->group].block);
  if (hy_box_height (cars->box) >= 7.5) {
    double needed = hy_text_width (painter, block, label.font);

    if (needed > width)
      label.at.x = hy_box_centre (cars->box).x;
    for (int k = 0; needed <= hy_box_width (cars->box) && k < (needed > width ? 1 : cars->cars);
         k++) {
      hy_label_paint (painter, &label);
      label.at.x -= width;
    }
  }
}

static void
name_train (HyView *view, const HyDiagramFrame *frame, const HyCarBox *head)
{
  const HyResult *result = view->scene.result;
  const HyTheme *theme = view->painter.theme;
  HyText label = { hy_result_train_label (result, head->train),
                   HY_FONT_SMALL_BOLD,
                   hy_train_delay (result, head->train, HY_NONE) > 0 ? theme->alarm : theme->text,
                   { head->box.right + 4, hy_box_centre (head->box).y },
                   .halo = theme->background };

  if (head->train < result->plan->n_inbound)
    label.at.x = MAX (frame->bands[HY_BAND_ARRIVAL].left - 4 -
                          hy_text_width (&view->painter, label.text, label.font),
                      2);
  hy_label_paint (&view->painter, &label);
}

static void
diagram_paint (HyView *view)
{
  HyDiagramFrame frame = frame_of ((HyDiagram *) view);
  g_autoptr (GArray) boxes = hy_diagram_place_cars (&frame);

  hy_yard_view_paint_kept (view, paint_ground);
  hy_painter_begin_group (&view->painter, "cars", NULL);
  for (guint k = 0; k < boxes->len; k++) {
    const HyCarBox *cars = &g_array_index (boxes, HyCarBox, k);

    if (hy_box_overlaps (cars->box, hy_view_area (view)))
      paint_cars (view, cars);
    if (cars->train != HY_NONE)
      name_train (view, &frame, cars);
  }
  hy_painter_end_group (&view->painter);
}

static void
diagram_explain (HyView *view, HyLegend *legend)
{
  const HyResult *result = view->scene.result;

  hy_legend_add (legend, HY_SYMBOL_BAR,
                 hy_train_colour (result, result->plan->n_inbound, view->scene.dark),
                 _ ("Cars, in their outbound train’s colour"));
}

static HyPick
diagram_pick (HyView *view, HyVector at)
{
  HyDiagramFrame frame = frame_of ((HyDiagram *) view);
  g_autoptr (GArray) boxes = hy_diagram_place_cars (&frame);
  const HyBox *bowl = &frame.bands[HY_BAND_CLASSIFICATION];

  for (guint k = 0; k < boxes->len; k++)
    if (hy_box_contains (g_array_index (boxes, HyCarBox, k).box, at))
      return (HyPick){ HY_PICK_CARS, g_array_index (boxes, HyCarBox, k).group };
  for (guint k = 0; k < boxes->len; k++) {
    const HyCarBox *head = &g_array_index (boxes, HyCarBox, k);
    gboolean inbound = head->train < view->scene.result->plan->n_inbound;

    if (head->train != HY_NONE && at.y >= head->box.top && at.y <= head->box.bottom &&
        (inbound ? at.x < head->box.right : at.x > head->box.right))
      return (HyPick){ HY_PICK_TRAIN, head->train };
  }
  if (!hy_box_contains (*bowl, at) || at.y == bowl->bottom)
    return HY_NO_PICK;
  return (HyPick){ HY_PICK_YARD_TRACK,
                   1 + (int) ((at.y - bowl->top) / frame.pitch[HY_BAND_CLASSIFICATION]) };
}

static gboolean
diagram_locate (HyView *view, HyPick pick, HyVector *at)
{
  HyDiagramFrame frame = frame_of ((HyDiagram *) view);
  g_autoptr (GArray) boxes = hy_diagram_place_cars (&frame);

  if (pick.kind == HY_PICK_YARD_TRACK &&
      pick.index <= frame.diagram->n_rows[HY_BAND_CLASSIFICATION]) {
    *at = (HyVector){ frame.bands[HY_BAND_CLASSIFICATION].left + 1,
                      hy_diagram_row_y (&frame, HY_BAND_CLASSIFICATION, pick.index) };
    return TRUE;
  }
  for (guint k = 0; pick.kind == HY_PICK_CARS && k < boxes->len; k++) {
    if (g_array_index (boxes, HyCarBox, k).group == pick.index) {
      *at = hy_box_centre (g_array_index (boxes, HyCarBox, k).box);
      return TRUE;
    }
  }
  return FALSE;
}

static void
diagram_pan (HyView *view, HyVector by)
{
  hy_window_pan (&((HyDiagram *) view)->across, by.x / view->width);
  hy_window_pan (&((HyDiagram *) view)->down, by.y / view->height);
  view->layer.valid = FALSE;
}

static void
diagram_zoom (HyView *view, double factor, HyVector about)
{
  HyDiagram *self = (HyDiagram *) view;
  int rows = MAX (self->n_rows[HY_BAND_CLASSIFICATION], self->n_rows[HY_BAND_ARRIVAL]);

  hy_window_resize (&self->across, self->across.size / factor, 1.0 / MOST_ZOOM,
                    about.x / view->width);
  hy_window_resize (&self->down, self->across.size, view->height / (rows * 0.8 * TALLEST_ROW),
                    about.y / view->height);
  view->layer.valid = FALSE;
}

static void
diagram_fit (HyView *view)
{
  ((HyDiagram *) view)->across = ((HyDiagram *) view)->down = HY_WHOLE_WINDOW;
  view->layer.valid = FALSE;
}

static void
diagram_follow (HyView *view, const HyView *leader)
{
  ((HyDiagram *) view)->across = ((const HyDiagram *) leader)->across;
  ((HyDiagram *) view)->down = ((const HyDiagram *) leader)->down;
  view->layer.valid = FALSE;
}

const HyViewClass hy_diagram_class = {
  .size = sizeof (HyDiagram),
  .notice = hy_yard_view_notice,
  .caption = diagram_caption,
  .update = diagram_update,
  .clear = diagram_clear,
  .paint = diagram_paint,
  .explain = diagram_explain,
  .pick = diagram_pick,
  .list = hy_yard_view_list,
  .locate = diagram_locate,
  .pan = diagram_pan,
  .zoom = diagram_zoom,
  .fit = diagram_fit,
  .follow = diagram_follow,
};
