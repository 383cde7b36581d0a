/* Paints the Gantt chart's clock, shunting phases and yard. */
#include "draw/chart/gantt.h"

#include <glib/gi18n-lib.h>

#include "draw/yard/yard-view.h"

#define HEIGHT_FOR_SCALE 70.0
/* A capacity beyond this many times the peak would flatten the occupancy. */
#define MOST_HEADROOM 3

const char *
hy_gantt_band_name (const HyGantt *gantt, int band)
{
  static const char *const names[] = { N_ ("Trains"), N_ ("Hump"), N_ ("Yard") };

  return band == 0 && gantt->rows_are_duties ? _ ("Engines") : _ (names[band]);
}

/* The longest that fits: the trains' ids, their number in words, or the bare number. */
static void
name_phase (HyView *view, const HyPhase *phase, HyBox box, HyColour colour)
{
  int n = (int) phase->trains->len;
  g_autoptr (GString) ids = g_string_new (NULL);
  g_autofree char *counted = g_strdup_printf (ngettext ("%d train", "%d trains", n), n);
  g_autofree char *number = g_strdup_printf ("%d", n);

  for (int k = 0; k < n; k++)
    g_string_append_printf (
        ids, "%s%s", k > 0 ? ", " : "",
        hy_result_train_label (view->scene.result, g_array_index (phase->trains, int, k)));
  for (int k = 0; k < 3; k++) {
    const char *texts[] = { ids->str, counted, number };
    HyText label = { texts[k], HY_FONT_SMALL_BOLD, colour, hy_box_centre (box), HY_ALIGN_CENTRE };

    if (hy_text_width (&view->painter, label.text, label.font) + 4 <= hy_box_width (box)) {
      hy_label_place (&view->painter, &label);
      return;
    }
  }
}

static void
paint_phase (HyView *view, const HyGanttFrame *frame, int index)
{
  HyPainter *painter = &view->painter;
  const HyPhase *phase = hy_plan_phase (view->scene.result->plan, index);
  HyPick pick = { HY_PICK_PHASE, index };
  double opacity = view->hovered.phases[index] == HY_LIT
                       ? 1
                       : hy_focus_opacity (&view->selected, view->selected.phases[index]);
  HyColour colour = hy_colour_blend (painter->theme->shunting, painter->theme->background, opacity);
  HyBox box = frame->hump;

  box.left = MAX (hy_gantt_x (frame, phase->start) + 0.5, box.left);
  box.right =
      MIN (MAX (hy_gantt_x (frame, phase->end) - 0.5, hy_gantt_x (frame, phase->start) + 1.5),
           box.right);
  if (box.right <= box.left)
    return;
  hy_trace_box (painter->cr, (HyBox){ box.left, frame->trains.top, box.right, box.top }, 0);
  hy_painter_fill (painter, hy_colour_fade (painter->theme->shunting, 0.1 * opacity));
  hy_trace_box (painter->cr, box, 3);
  if (hy_pick_equal (view->selected.pick, pick) || hy_pick_equal (view->hovered.pick, pick))
    hy_painter_fill_and_stroke (painter, colour, painter->theme->text, 1.4);
  else
    hy_painter_fill (painter, colour);
  name_phase (view, phase, box, hy_colour_for_text_on (colour));
}

static void
paint_moves (HyView *view, const HyGanttFrame *frame)
{
  const HyResult *result = view->scene.result;

  hy_painter_save_and_clip (&view->painter, hy_box_grow (frame->hump, 1));
  for (int m = 0; result->replay != NULL && m < result->replay->n_moves; m++) {
    const HyMove *move = hy_moves_at (result->plan->moves, m);

    if (move->kind != HY_MOVE_FORM)
      hy_yard_view_paint_move (view, m,
                               (HyBox){ hy_gantt_x (frame, move->start), frame->hump.top,
                                        hy_gantt_x (frame, result->replay->moves[m].end),
                                        frame->hump.bottom });
  }
  cairo_restore (view->painter.cr);
}

static double
cars_y (const HyGanttFrame *frame, int most, int cars)
{
  return frame->yard.bottom - (hy_box_height (frame->yard) - 2) * MAX (cars, 0) / most;
}

static void
fill_occupancy (HyGantt *gantt, const HyGanttFrame *frame, int most, HyBox clip, HyColour colour)
{
  HyPainter *painter = &gantt->view.painter;
  double y = frame->yard.bottom;

  hy_painter_save_and_clip (painter, clip);
  for (guint k = 0; k < gantt->occupancy->len; k++) {
    HyOccupancyStep step = g_array_index (gantt->occupancy, HyOccupancyStep, k);

    cairo_line_to (painter->cr, hy_gantt_x (frame, step.time), y);
    y = cars_y (frame, most, step.cars);
    cairo_line_to (painter->cr, hy_gantt_x (frame, step.time), y);
  }
  hy_painter_fill_and_stroke (painter, hy_colour_fade (colour, 0.18), colour, 1.4);
  cairo_restore (painter->cr);
}

/* Where the occupancy first rises above `y`, and where it last falls below. */
static HyBox
reach_above (const HyGantt *gantt, const HyGanttFrame *frame, int most, double y)
{
  HyBox reach = HY_EMPTY_BOX;

  for (guint k = 0; k + 1 < gantt->occupancy->len; k++) {
    const HyOccupancyStep *step = &g_array_index (gantt->occupancy, HyOccupancyStep, k);

    if (cars_y (frame, most, step->cars) < y)
      reach = hy_box_join (
          reach, (HyBox){ hy_gantt_x (frame, step->time), y, hy_gantt_x (frame, step[1].time), y });
  }
  return reach;
}

/* Beside the curve if there is room, else inside it; and below the capacity's line. */
static void
name_peak (HyGantt *gantt, const HyGanttFrame *frame, int most, HyColour colour)
{
  const double half_line = 8, gap = 6;
  HyPainter *painter = &gantt->view.painter;
  g_autofree char *text = g_strdup_printf (_ ("Peak %d"), gantt->peak.cars);
  HyVector top = { hy_gantt_x (frame, gantt->peak.time), cars_y (frame, most, gantt->peak.cars) };
  double limit_y = cars_y (frame, most, gantt->view.scene.result->yard->rules.capacity);
  double y = MAX (top.y, frame->yard.top + half_line);
  HyBox reach;

  if (gantt->peak.cars == 0 || !hy_box_contains (frame->yard, top))
    return;
  hy_trace_circle (painter->cr, top, 2.4);
  hy_painter_fill (painter, colour);
  if (fabs (y - limit_y) < half_line)
    y = limit_y + half_line;
  reach = reach_above (gantt, frame, most, y + half_line);
  for (int k = 0; k < 3; k++) {
    const HyVector places[] = { { reach.left - gap, y },
                                { reach.right + gap, y },
                                { top.x, y + half_line } };
    const HyAlign aligns[] = { HY_ALIGN_RIGHT, HY_ALIGN_LEFT, HY_ALIGN_CENTRE };
    HyText label = { text,      HY_FONT_SMALL_BOLD,
                     colour,    places[k],
                     aligns[k], .halo = hy_colour_fade (painter->theme->background, 0.6) };

    if (hy_box_encloses (hy_box_grow (frame->yard, 2), hy_label_measure (painter, &label)) &&
        hy_label_place (painter, &label))
      return;
  }
}

static void
paint_yard (HyGantt *gantt, const HyGanttFrame *frame)
{
  HyPainter *painter = &gantt->view.painter;
  int capacity = gantt->view.scene.result->yard->rules.capacity, peak = MAX (gantt->peak.cars, 1);
  gboolean shows_capacity = capacity <= MOST_HEADROOM * peak;
  int most = shows_capacity ? MAX (peak, capacity) : peak;
  HyBox within = frame->yard, beyond = frame->yard;

  if (hy_box_height (within) >= HEIGHT_FOR_SCALE)
    hy_chart_paint_car_scale (
        painter, (HyBox){ within.left, cars_y (frame, most, most), within.right, within.bottom },
        most);
  else
    hy_painter_horizontal_rule (painter, within.left, within.right, within.bottom,
                                painter->theme->grid);
  if (gantt->peak.cars > capacity) {
    within.top = beyond.bottom = cars_y (frame, most, capacity);
    fill_occupancy (gantt, frame, most, beyond, painter->theme->alarm);
  }
  fill_occupancy (gantt, frame, most, within, painter->theme->accent);
  if (shows_capacity)
    hy_chart_paint_capacity (painter, frame->yard, cars_y (frame, most, capacity), capacity);
  name_peak (gantt, frame, most,
             gantt->peak.cars > capacity ? painter->theme->alarm : painter->theme->text);
}

void
hy_gantt_paint (HyView *view)
{
  HyGantt *gantt = (HyGantt *) view;
  HyPainter *painter = &view->painter;
  HyGanttFrame frame = hy_gantt_frame (gantt);
  const GArray *phases = view->scene.result->plan->phases;
  const double name_ys[] = { frame.trains.top + 7, hy_box_centre (frame.hump).y,
                             frame.yard.top + 9 };

  hy_painter_begin_group (painter, "axes", NULL);
  hy_chart_paint_clock (
      painter, view->scene.result,
      (HyBox){ frame.trains.left, frame.trains.top, frame.trains.right, frame.yard.bottom + 2 },
      hy_gantt_x (&frame, 0), hy_gantt_x (&frame, HY_DAY), frame.axis_y);
  for (int band = 0; band < 3; band++)
    hy_label_place (painter, &(HyText){ hy_gantt_band_name (gantt, band),
                                        HY_FONT_SMALL,
                                        painter->theme->faint_text,
                                        { 10, name_ys[band] },
                                        .max_width = frame.trains.left - 14 });
  hy_painter_end_group (painter);
  hy_painter_begin_group (painter, "hump", NULL);
  for (guint p = 0; phases != NULL && p < phases->len; p++)
    paint_phase (view, &frame, (int) p);
  paint_moves (view, &frame);
  hy_painter_end_group (painter);
  hy_gantt_paint_trains (gantt, &frame);
  hy_painter_begin_group (painter, "yard", NULL);
  paint_yard (gantt, &frame);
  hy_painter_end_group (painter);
  hy_gantt_paint_journeys (gantt, &frame);
  if (frame.legend_height > 0)
    hy_legend_paint (gantt->legend, painter,
                     (HyVector){ frame.trains.left, view->height - frame.legend_height },
                     hy_box_width (frame.trains));
}

void
hy_gantt_explain (HyView *view, HyLegend *legend)
{
  const HyGantt *gantt = (HyGantt *) view;
  const HyTheme *theme = view->painter.theme;
  HyColour colour = hy_train_colour (view->scene.result, 0, view->scene.dark);
  gboolean has_due = FALSE, runs_light = FALSE;

  for (int t = 0; t < gantt->n_trains; t++) {
    runs_light |= gantt->trains[t].light.end > gantt->trains[t].light.start;
    has_due |= gantt->trains[t].hub_due < HY_UNLIMITED;
    for (int k = 0; k < gantt->trains[t].n_stops; k++)
      has_due |= gantt->trains[t].stops[k].due < HY_UNLIMITED;
  }
  if (gantt->trains[0].n_stops > 0) {
    hy_legend_add (legend, HY_SYMBOL_BAR, hy_colour_fade (colour, 0.36), _ ("Running"));
    hy_legend_add (legend, HY_SYMBOL_OUTBOUND, colour, _ ("Coupling at a stop"));
  } else {
    hy_legend_add (legend, HY_SYMBOL_OUTBOUND, colour, _ ("Arrival or departure"));
  }
  hy_legend_add (legend, HY_SYMBOL_LINE, colour, _ ("Waiting"));
  if (runs_light)
    hy_legend_add (legend, HY_SYMBOL_DASHED_LINE, theme->faint_text, _ ("Light running"));
  if (view->scene.result->replay != NULL) {
    hy_legend_add (legend, HY_SYMBOL_BAR, theme->faint_text, _ ("Humping a train"));
    hy_legend_add (legend, HY_SYMBOL_BAR, theme->shunting, _ ("Pulling a track"));
  } else if (hy_result_is_timed (view->scene.result))
    hy_legend_add (legend, HY_SYMBOL_BAR, theme->shunting, _ ("Shunting"));
  if (has_due)
    hy_legend_add (legend, HY_SYMBOL_DUE, theme->faint_text, _ ("Tightest due time"));
  hy_legend_add (legend, HY_SYMBOL_BAR, hy_colour_fade (theme->accent, 0.2),
                 _ ("Cars in the yard"));
  hy_legend_add_train_signs (legend, &view->scene, 0, gantt->n_trains);
}
