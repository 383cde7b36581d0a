#include "draw/study/study.h"

#include <glib/gi18n-lib.h>

#include "present/limit-text.h"
#include "present/shown.h"
#include "present/verdict.h"

#define MARGIN 10.0

HyStudyChart *
hy_study_chart_new (void)
{
  HyStudyChart *chart = g_new0 (HyStudyChart, 1);

  chart->outcomes = g_array_new (FALSE, FALSE, sizeof (HyStudyOutcome));
  chart->cheapest = HY_NONE;
  hy_painter_init (&chart->painter);
  return chart;
}

void
hy_study_chart_free (HyStudyChart *chart)
{
  g_clear_pointer (&chart->study, hy_study_free);
  g_array_unref (chart->outcomes);
  hy_painter_clear (&chart->painter);
  g_free (chart);
}

static HyStudyOutcome
outcome_of (const HyStudy *study, int index)
{
  const HyStudyPoint *point = &g_array_index (study->points, HyStudyPoint, index);
  HyStudyOutcome outcome = { index, point->value, point->result, TRUE,
                             point->result->violations->len > 0 };
  gboolean has_bound = TRUE;

  for (int d = 0; d < HY_N_DIRECTIONS; d++) {
    const HyClaim *claim = &point->result->claims.routes[d];

    if (study->kind == HY_STUDY_FLEET && d != (int) study->direction)
      continue;
    outcome.is_solved &= hy_status_has_solution (claim->status);
    outcome.km += hy_metres_to_km (hy_shown_direction_km (point->result, d));
    outcome.cost += hy_metres_to_km (point->result->cost[d]);
    outcome.bound += hy_metres_to_km (claim->bound);
    has_bound &= claim->bound > 0 || point->result->cost[d] == 0;
  }
  if (study->kind == HY_STUDY_TRACKS) {
    outcome.is_solved = point->result->replay != NULL;
    outcome.work = outcome.is_solved ? hy_seconds_to_minutes (point->result->replay->work) : 0;
  }
  /* A trade-off's bounds are on the cheapest plan of all, and say nothing of one peak. */
  if (!has_bound || hy_study_is_trade_off (study))
    outcome.bound = 0;
  return outcome;
}

static int
compare_outcomes (gconstpointer first, gconstpointer second, gpointer study)
{
  const HyStudyOutcome *a = first, *b = second;

  if (((const HyStudy *) study)->kind != HY_STUDY_HUB && a->value != b->value)
    return a->value - b->value;
  if (a->is_solved != b->is_solved)
    return a->is_solved ? -1 : 1;
  return (a->cost > b->cost) - (a->cost < b->cost);
}

static gboolean
is_better (const HyStudyOutcome *a, const HyStudyOutcome *b)
{
  return a->has_violations != b->has_violations ? b->has_violations : a->cost < b->cost;
}

void
hy_study_chart_set_study (HyStudyChart *chart, const HyStudy *study, gboolean dark)
{
  g_clear_pointer (&chart->study, hy_study_free);
  g_array_set_size (chart->outcomes, 0);
  chart->cheapest = HY_NONE;
  chart->painter.theme = hy_theme_get (dark);
  if (study == NULL)
    return;
  chart->study = hy_study_copy (study);
  for (int k = 0; k < (int) study->points->len; k++) {
    HyStudyOutcome outcome = outcome_of (study, k);

    if (outcome.is_solved || !hy_study_is_trade_off (study))
      g_array_append_val (chart->outcomes, outcome);
  }
  g_array_sort_with_data (chart->outcomes, compare_outcomes, chart->study);
  for (int k = 0; k < (int) chart->outcomes->len; k++)
    if (hy_study_outcome (chart, k)->is_solved &&
        (chart->cheapest == HY_NONE ||
         is_better (hy_study_outcome (chart, k), hy_study_outcome (chart, chart->cheapest))))
      chart->cheapest = k;
}

void
hy_study_chart_set_size (HyStudyChart *chart, double width, double height)
{
  chart->size = (HyVector){ width, height };
}

static const HyStudyStyle *
style_of (const HyStudyChart *chart)
{
  return chart->study->kind == HY_STUDY_HUB ? &hy_study_bars : &hy_study_curves;
}

static int
place_of (const HyStudyChart *chart, int point)
{
  for (int k = 0; k < (int) chart->outcomes->len; k++)
    if (hy_study_outcome (chart, k)->index == point)
      return k;
  return HY_NONE;
}

static HyLegend *
explain (const HyStudyChart *chart)
{
  const HyTheme *theme = chart->painter.theme;
  HyLegend *legend = hy_legend_new ();
  gboolean has_gap = FALSE, has_violations = FALSE, has_failure = FALSE;

  if (chart->hides_legend)
    return legend;
  for (int k = 0; k < (int) chart->outcomes->len; k++) {
    const HyStudyOutcome *outcome = hy_study_outcome (chart, k);

    has_gap |= outcome->is_solved && outcome->bound > 0 && outcome->bound < outcome->cost;
    has_violations |= outcome->has_violations;
    has_failure |= !outcome->is_solved;
  }
  if (chart->study->kind == HY_STUDY_HUB) {
    hy_legend_add (legend, HY_SYMBOL_BAR, theme->accent, _ ("Kilometres run"));
    hy_legend_add (legend, HY_SYMBOL_BAR, hy_colour_fade (theme->accent, 0.35),
                   _ ("Cost of stops and trains"));
  } else if (chart->study->kind == HY_STUDY_FLEET) {
    hy_legend_add (legend, HY_SYMBOL_INBOUND, theme->accent, _ ("Proved optimal"));
    hy_legend_add (legend, HY_SYMBOL_STOP, theme->accent, _ ("Best found"));
  } else {
    hy_legend_add (legend, HY_SYMBOL_STOP, theme->accent, _ ("Best found"));
  }
  if (has_gap)
    hy_legend_add (legend, HY_SYMBOL_BAR, theme->shunting, _ ("Gap to the bound"));
  if (has_violations)
    hy_legend_add (legend, HY_SYMBOL_LATE, theme->alarm, _ ("Breaks a limit"));
  if (has_failure && chart->study->kind != HY_STUDY_HUB)
    hy_legend_add (legend, HY_SYMBOL_CLOSED, theme->faint_text, _ ("No plan"));
  return legend;
}

/* What the legend leaves. */
static HyBox
chart_area (HyStudyChart *chart)
{
  g_autoptr (HyLegend) legend = explain (chart);
  HyBox area = hy_box_grow ((HyBox){ 0, 0, chart->size.x, chart->size.y }, -MARGIN);

  area.bottom -= hy_legend_height (legend, &chart->painter, hy_box_width (area));
  return area;
}

void
hy_study_chart_paint (HyStudyChart *chart, cairo_t *cr, int selected, int hovered)
{
  HyBox all = { 0, 0, chart->size.x, chart->size.y };

  hy_painter_begin (&chart->painter, cr, all);
  if (chart->outcomes->len == 0) {
    hy_notice_paint (&chart->painter, all, _ ("The study has no results yet."));
  } else {
    g_autoptr (HyLegend) legend = explain (chart);
    HyBox area = chart_area (chart);

    hy_legend_paint (legend, &chart->painter, (HyVector){ area.left, area.bottom + MARGIN / 2 },
                     hy_box_width (area));
    hy_label_space_take (chart->painter.space,
                         (HyBox){ 0, area.bottom + MARGIN / 2, all.right, all.bottom });
    style_of (chart)->paint (chart, area, place_of (chart, selected), place_of (chart, hovered));
  }
  hy_painter_end (&chart->painter);
}

int
hy_study_chart_pick (HyStudyChart *chart, double x, double y)
{
  const double reach = 30;
  double least = reach;
  int nearest = HY_NONE;
  HyBox area;

  if (chart->outcomes->len == 0)
    return HY_NONE;
  area = chart_area (chart);
  for (int k = 0; hy_box_contains (area, (HyVector){ x, y }) && k < (int) chart->outcomes->len;
       k++) {
    HyVector at = style_of (chart)->locate (chart, area, k),
             weights = style_of (chart)->pick_weights;
    double distance = hypot ((at.x - x) * weights.x, (at.y - y) * weights.y);

    if (distance < least) {
      least = distance;
      nearest = hy_study_outcome (chart, k)->index;
    }
  }
  return nearest;
}

int
hy_study_chart_step (HyStudyChart *chart, int from, int step)
{
  int n = (int) chart->outcomes->len, place = place_of (chart, from);

  if (n == 0)
    return HY_NONE;
  if (place == HY_NONE)
    place = step > 0 ? -1 : 0;
  return hy_study_outcome (chart, ((place + step) % n + n) % n)->index;
}

gboolean
hy_study_chart_locate (HyStudyChart *chart, int point, double *x, double *y)
{
  int place = place_of (chart, point);
  HyVector at;

  if (place == HY_NONE)
    return FALSE;
  at = style_of (chart)->locate (chart, chart_area (chart), place);
  *x = at.x;
  *y = at.y;
  return TRUE;
}

char *
hy_study_format_extra_cost (const HyStudyChart *chart, const HyStudyOutcome *outcome)
{
  double least = hy_study_outcome (chart, chart->cheapest)->cost;

  /* Translators: a percentage with its sign. */
  return g_strdup_printf (_ ("%+.1f%%"), least > 0 ? 100 * (outcome->cost - least) / least : 0);
}

const char *
hy_study_title (const HyStudy *study)
{
  if (study->kind == HY_STUDY_HUB)
    return _ ("Cost by hub");
  if (study->kind == HY_STUDY_TRACKS)
    return _ ("Work and cost against the number of tracks");
  if (study->kind == HY_STUDY_CHANGES)
    return _ ("Cost against the number of changed trains");
  if (study->kind == HY_STUDY_PEAK)
    return _ ("Cost against the yard’s peak");
  return study->direction == HY_INBOUND ? _ ("Cost against the number of inbound trains")
                                        : _ ("Cost against the number of outbound trains");
}

static void
add_figure (GString *text, const char *name, char *value)
{
  g_string_append_c (text, '\n');
  g_string_append_printf (text, _ ("%s: %s"), name, value);
  g_free (value);
}

static void
add_route_limit (GString *text, const HyResult *result)
{
  HyRouteLimit limit = hy_route_limit_of_result (result);
  char *length = hy_route_limit_format (&limit);

  if (length != NULL)
    add_figure (text, _ ("Route limit"), length);
}

char *
hy_study_describe_point (const HyStudy *study, int point)
{
  g_autofree char *proof = NULL;
  HyStudyOutcome outcome;
  const HyResult *result;
  GString *text;

  if (study == NULL || point < 0 || point >= (int) study->points->len)
    return NULL;
  outcome = outcome_of (study, point);
  result = outcome.result;
  text = g_string_new (NULL);
  if (study->kind == HY_STUDY_FLEET)
    g_string_printf (text, ngettext ("%d train", "%d trains", outcome.value), outcome.value);
  else if (study->kind == HY_STUDY_HUB)
    g_string_append (text, hy_network_label (result->scenario->network, outcome.value));
  else if (study->kind == HY_STUDY_TRACKS)
    g_string_printf (text, ngettext ("%d track", "%d tracks", outcome.value), outcome.value);
  else if (study->kind == HY_STUDY_CHANGES)
    g_string_printf (text, ngettext ("%d changed train", "%d changed trains", outcome.value),
                     outcome.value);
  else
    g_string_printf (text, _ ("Peak %d"), outcome.value);
  if (result->replay != NULL)
    add_figure (text, _ ("Yard work"), hy_format_duration (result->replay->work));
  if (outcome.is_solved && result->traffic != NULL) {
    add_figure (text, _ ("Cost"), hy_format_km (hy_metres_from_km (outcome.cost)));
    add_figure (text, _ ("Kilometres run"), hy_format_km (hy_metres_from_km (outcome.km)));
  }
  if (study->kind == HY_STUDY_HUB)
    add_route_limit (text, result);
  if (hy_result_is_timed (result) && study->kind == HY_STUDY_HUB)
    add_figure (text, _ ("Yard peak"), g_strdup_printf ("%d", result->peak_cars));
  if (result->late_cars > 0)
    add_figure (text, _ ("Late cars"), g_strdup_printf ("%d", result->late_cars));
  proof = hy_result_describe_proof (result, study->kind == HY_STUDY_FLEET ? (int) study->direction
                                                                          : HY_NONE);
  add_figure (text, _ ("Quality"), g_steal_pointer (&proof));
  if (outcome.has_violations)
    g_string_append_printf (text, "\n%s",
                            g_array_index (result->violations, HyViolation, 0).message);
  for (int d = 0; !outcome.is_solved && d < HY_N_DIRECTIONS; d++) {
    if (result->claims.routes[d].reason != NULL) {
      g_string_append_printf (text, "\n%s", result->claims.routes[d].reason);
      break;
    }
  }
  return g_string_free (text, FALSE);
}
