/* Cost against the fleet, over a second panel of kilometres; cost against the tracks, over one of
 * work; or cost against the yard's peak or the changed trains. */
#include "draw/study/study.h"

#include <glib/gi18n-lib.h>

#include "present/moves.h"

#define AXIS_WIDTH 52.0
#define AXIS_HEIGHT 40.0
#define PANEL_HEADING 24.0
#define COST_SHARE 0.6
#define TICK_SPACING 34.0
#define DOT_RADIUS 4.2

typedef struct {
  HyBox box;
  gboolean shows_km;   /* the second panel */
  gboolean shows_work; /* there, in place of kilometres */
  double first, last;  /* values at the left and the right */
  double low, high;    /* kilometres at the bottom and the top */
} Panel;

static double
amount_of (const Panel *panel, const HyStudyOutcome *outcome)
{
  return panel->shows_work ? outcome->work : panel->shows_km ? outcome->km : outcome->cost;
}

/* A yard file has no cost. */
static gboolean
has_panel (const HyStudyChart *chart, gboolean second)
{
  if (second)
    return !hy_study_is_trade_off (chart->study);
  return hy_study_outcome (chart, 0)->result->scenario->yard == NULL;
}

static Panel
make_panel (const HyStudyChart *chart, HyBox area, gboolean shows_km)
{
  int n = (int) chart->outcomes->len;
  HyBox box = { area.left + AXIS_WIDTH, area.top, MAX (area.right, area.left + AXIS_WIDTH + 1),
                area.bottom - AXIS_HEIGHT };
  double divide = box.top + COST_SHARE * hy_box_height (box), margin;
  Panel panel = { box,
                  shows_km,
                  shows_km && chart->study->kind == HY_STUDY_TRACKS,
                  hy_study_outcome (chart, 0)->value,
                  hy_study_outcome (chart, n - 1)->value,
                  INFINITY,
                  0 };

  if (has_panel (chart, !shows_km))
    *(shows_km ? &panel.box.top : &panel.box.bottom) = divide + (shows_km ? 8 : 0);
  panel.box.top += PANEL_HEADING;
  panel.box.bottom = MAX (panel.box.bottom, panel.box.top + 1);
  for (int k = 0; k < n; k++) {
    const HyStudyOutcome *outcome = hy_study_outcome (chart, k);

    if (!outcome->is_solved)
      continue;
    panel.high = MAX (panel.high, amount_of (&panel, outcome));
    panel.low = MIN (panel.low, !shows_km && outcome->bound > 0 ? outcome->bound
                                                                : amount_of (&panel, outcome));
  }
  panel.low = MIN (panel.low, panel.high);
  margin = MAX (0.18 * (panel.high - panel.low), 0.002 * panel.high + 1);
  panel.low = MAX (panel.low - margin, 0);
  panel.high += margin;
  margin = MAX (0.06 * (panel.last - panel.first), 0.6);
  panel.first -= margin;
  panel.last += margin;
  return panel;
}

static HyVector
pixel_of (const Panel *panel, double value, double amount)
{
  return (HyVector){
    panel->box.left +
        hy_box_width (panel->box) * (value - panel->first) / (panel->last - panel->first),
    panel->box.bottom -
        hy_box_height (panel->box) * (amount - panel->low) / (panel->high - panel->low),
  };
}

/* An outcome without a plan stands on the axis. */
static HyVector
position_of (const Panel *panel, const HyStudyOutcome *outcome)
{
  HyVector at = pixel_of (panel, outcome->value, amount_of (panel, outcome));

  return outcome->is_solved ? at : (HyVector){ at.x, panel->box.bottom - 9 };
}

static void
paint_amount_axis (HyStudyChart *chart, const Panel *panel)
{
  HyPainter *painter = &chart->painter;
  double step = hy_round_step (
      MAX ((panel->high - panel->low) * MIN (TICK_SPACING / hy_box_height (panel->box), 0.19), 1));

  hy_label_place (painter, &(HyText){ panel->shows_work ? _ ("Yard work in minutes")
                                      : panel->shows_km ? _ ("Kilometres run")
                                                        : _ ("Total cost in km"),
                                      HY_FONT_BOLD,
                                      painter->theme->text,
                                      { panel->box.left - AXIS_WIDTH, panel->box.top - 15 } });
  for (gint64 k = (gint64) ceil (panel->low / step);
       chart->cheapest != HY_NONE && (double) k * step <= panel->high; k++) {
    g_autofree char *text = g_strdup_printf ("%.0f", (double) k * step);
    double y = pixel_of (panel, 0, (double) k * step).y;

    hy_painter_horizontal_rule (painter, panel->box.left, panel->box.right, y,
                                painter->theme->grid);
    hy_label_place (painter, &(HyText){ text,
                                        HY_FONT_SMALL,
                                        painter->theme->faint_text,
                                        { panel->box.left - 6, y },
                                        HY_ALIGN_RIGHT });
  }
  hy_painter_horizontal_rule (painter, panel->box.left, panel->box.right, panel->box.bottom,
                              painter->theme->track);
}

static void
paint_value_axis (HyStudyChart *chart, const Panel *panel)
{
  HyPainter *painter = &chart->painter;
  gboolean is_fleet = chart->study->kind == HY_STUDY_FLEET;
  int step = (int) hy_round_step (
      MAX ((panel->last - panel->first) * (chart->study->kind != HY_STUDY_PEAK ? 30 : 56) /
               hy_box_width (panel->box),
           1));
  const char *fleet_name =
      chart->study->direction == HY_INBOUND ? _ ("Inbound trains") : _ ("Outbound trains");

  for (int value = step * (int) ceil (MAX (panel->first, 0) / step); value <= panel->last;
       value += step) {
    g_autofree char *text = g_strdup_printf ("%d", value);
    double x = pixel_of (panel, value, 0).x;

    hy_painter_vertical_rule (painter, x, panel->box.bottom, panel->box.bottom + 4,
                              painter->theme->track);
    hy_label_place (painter, &(HyText){ text,
                                        HY_FONT_SMALL,
                                        painter->theme->faint_text,
                                        { x, panel->box.bottom + 12 },
                                        HY_ALIGN_CENTRE });
  }
  hy_label_place (painter,
                  &(HyText){ is_fleet                                 ? fleet_name
                             : chart->study->kind == HY_STUDY_TRACKS  ? _ ("Classification tracks")
                             : chart->study->kind == HY_STUDY_CHANGES ? _ ("Changed trains")
                                                                      : _ ("Most cars in the yard"),
                             HY_FONT_BODY,
                             painter->theme->text,
                             { hy_box_centre (panel->box).x, panel->box.bottom + 30 },
                             HY_ALIGN_CENTRE });
}

/* A plan also serves any larger yard, or more changes, so the trade-off is a staircase. */
static void
paint_line (HyStudyChart *chart, const Panel *panel)
{
  cairo_t *cr = chart->painter.cr;
  double last_y = 0;

  for (int k = 0; k < (int) chart->outcomes->len; k++) {
    const HyStudyOutcome *outcome = hy_study_outcome (chart, k);
    HyVector at = position_of (panel, outcome);

    if (!outcome->is_solved) {
      cairo_new_sub_path (cr);
      continue;
    }
    if (k > 0 && hy_study_is_trade_off (chart->study))
      cairo_line_to (cr, at.x, last_y);
    cairo_line_to (cr, at.x, at.y);
    last_y = at.y;
  }
  hy_painter_stroke (&chart->painter, hy_colour_fade (chart->painter.theme->accent, 0.75), 1.8);
}

static void
paint_dot (HyStudyChart *chart, const Panel *panel, const HyStudyOutcome *outcome)
{
  HyPainter *painter = &chart->painter;
  HyVector at = position_of (panel, outcome);
  gboolean is_proved =
      chart->study->kind == HY_STUDY_FLEET &&
      outcome->result->claims.routes[chart->study->direction].status == HY_STATUS_OPTIMAL;

  if (!outcome->is_solved) {
    if (!panel->shows_km || panel->shows_work)
      hy_symbol_paint (painter, HY_SYMBOL_CLOSED, at, painter->theme->faint_text);
    return;
  }
  if (!panel->shows_km && outcome->bound > 0) {
    HyBox gap = { at.x - 3, at.y, at.x + 3, pixel_of (panel, 0, outcome->bound).y };

    hy_trace_box (painter->cr, gap, 0);
    hy_painter_fill (painter, painter->theme->shunting);
    hy_label_space_take (painter->space, gap);
  }
  hy_trace_circle (painter->cr, at, DOT_RADIUS + (outcome->has_violations ? 3 : 0));
  hy_painter_fill_and_stroke (
      painter, is_proved ? painter->theme->accent : painter->theme->background,
      outcome->has_violations ? painter->theme->background : painter->theme->accent, 1.8);
  if (outcome->has_violations)
    hy_symbol_paint (painter, HY_SYMBOL_LATE, at, painter->theme->alarm);
  hy_label_space_take (painter->space, hy_box_around (at, DOT_RADIUS + 1, DOT_RADIUS + 1));
}

static void
name_dot (HyStudyChart *chart, const Panel *panel, int place)
{
  static const HyVector offsets[] = { { 0, -15 }, { 8, -11 }, { -8, -11 }, { 0, 15 } };
  const HyStudyOutcome *outcome = hy_study_outcome (chart, place);
  g_autofree char *text = NULL;

  if (!outcome->is_solved)
    return;
  text = place == chart->cheapest ? hy_format_km (hy_metres_from_km (outcome->cost))
                                  : hy_study_format_extra_cost (chart, outcome);
  /* Beside the staircase's riser, not across it. */
  for (gsize k = hy_study_is_trade_off (chart->study) ? 1 : 0; k < G_N_ELEMENTS (offsets); k++) {
    HyText label = { text,
                     place == chart->cheapest ? HY_FONT_BOLD : HY_FONT_SMALL,
                     chart->painter.theme->text,
                     hy_vector_add (position_of (panel, outcome), offsets[k]),
                     offsets[k].x > 0   ? HY_ALIGN_LEFT
                     : offsets[k].x < 0 ? HY_ALIGN_RIGHT
                                        : HY_ALIGN_CENTRE,
                     .halo = chart->painter.theme->background };

    if (hy_label_place (&chart->painter, &label))
      return;
  }
}

static void
paint_panel (HyStudyChart *chart, const Panel *panel, int selected, int hovered)
{
  HyPainter *painter = &chart->painter;
  int n = (int) chart->outcomes->len;

  paint_amount_axis (chart, panel);
  for (int k = 0; k < n; k++) {
    double x = position_of (panel, hy_study_outcome (chart, k)).x;

    if (k != selected && k != hovered)
      continue;
    hy_trace_box (painter->cr, (HyBox){ x - 9, panel->box.top, x + 9, panel->box.bottom }, 3);
    hy_painter_fill (painter, hy_colour_fade (painter->theme->accent, k == selected ? 0.22 : 0.1));
  }
  paint_line (chart, panel);
  for (int k = 0; k < n; k++)
    paint_dot (chart, panel, hy_study_outcome (chart, k));
  if (panel->shows_km || chart->cheapest == HY_NONE)
    return;
  name_dot (chart, panel, chart->cheapest);
  for (int k = 0; k < n; k++)
    if (k != chart->cheapest)
      name_dot (chart, panel, k);
}

static void
paint_curves (HyStudyChart *chart, HyBox area, int selected, int hovered)
{
  Panel panel = make_panel (chart, area, FALSE);

  if (chart->study->kind == HY_STUDY_TRACKS) {
    g_autofree char *answer = hy_track_study_answer (chart->study);

    hy_label_place (&chart->painter, &(HyText){ answer,
                                                HY_FONT_BODY,
                                                chart->painter.theme->text,
                                                { area.right, area.top + PANEL_HEADING - 15 },
                                                HY_ALIGN_RIGHT });
  }
  if (has_panel (chart, FALSE))
    paint_panel (chart, &panel, selected, hovered);
  if (has_panel (chart, TRUE)) {
    panel = make_panel (chart, area, TRUE);
    paint_panel (chart, &panel, selected, hovered);
  }
  paint_value_axis (chart, &panel);
}

static HyVector
locate_dot (HyStudyChart *chart, HyBox area, int place)
{
  Panel panel = make_panel (chart, area, !has_panel (chart, FALSE));

  return position_of (&panel, hy_study_outcome (chart, place));
}

/* A whole column picks its point; the height only parts close neighbours. */
const HyStudyStyle hy_study_curves = { paint_curves, locate_dot, { 1, 0.02 } };
