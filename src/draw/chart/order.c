#include "draw/chart/order.h"

#include <glib/gi18n-lib.h>

#define LEFT_MARGIN 38.0
#define RIGHT_MARGIN 8.0
#define FEWEST_IN_SIGHT 4.0

gboolean
hy_order_is_by_time (const HyScene *scene)
{
  return hy_chart_has_times (scene->result) &&
         (!scene->cut_width_order ||
          !hy_status_has_solution (scene->result->claims.sequence.status));
}

gboolean
hy_order_has_both (const HyResult *result)
{
  return hy_chart_has_times (result) && hy_status_has_solution (result->claims.sequence.status);
}

char *
hy_order_caption (const HyScene *scene)
{
  if (hy_order_is_by_time (scene))
    return g_strdup (_ ("Order of the timetable"));
  if (scene->result->claims.sequence.status == HY_STATUS_OPTIMAL)
    return g_strdup (_ ("Order of least cut-width"));
  if (scene->result->claims.sequence.status == HY_STATUS_FEASIBLE)
    return g_strdup (_ ("Order of the least cut-width found"));
  return g_strdup (_ ("Order as listed"));
}

static int *
choose_order (const HyScene *scene, int n)
{
  const HyResult *result = scene->result;
  g_autofree HySeconds *times = hy_chart_hub_times (result);
  int *order;

  if (hy_order_is_by_time (scene))
    return hy_yard_order_by_time (result->yard, times);
  if (hy_status_has_solution (result->claims.sequence.status))
    return g_memdup2 (result->plan->sequence->data, sizeof (int) * n);
  order = g_new0 (int, n);
  for (int t = 0; t < n; t++)
    order[t] = t;
  return order;
}

static void
find_other_profile (HyOrderView *self)
{
  HyScene other = self->view.scene;
  g_autofree int *order = NULL;

  other.cut_width_order = !other.cut_width_order;
  order = choose_order (&other, self->n);
  self->other_profile = g_new0 (int, self->n);
  self->other_widest = 0;
  hy_yard_cut_width (other.result->yard, order, self->other_profile);
  for (int k = 0; k < self->n; k++)
    if (self->other_profile[k] > self->other_profile[self->other_widest])
      self->other_widest = k;
}

void
hy_order_update (HyView *view)
{
  HyOrderView *self = (HyOrderView *) view;

  self->n = hy_result_n_trains (view->scene.result);
  self->order = choose_order (&view->scene, self->n);
  self->place = g_new0 (int, self->n);
  self->profile = g_new0 (int, self->n);
  self->widest = 0;
  hy_yard_cut_width (view->scene.result->yard, self->order, self->profile);
  for (int k = 0; k < self->n; k++) {
    self->place[self->order[k]] = k;
    if (self->profile[k] > self->profile[self->widest])
      self->widest = k;
  }
  if (hy_order_has_both (view->scene.result))
    find_other_profile (self);
}

void
hy_order_clear (HyView *view)
{
  HyOrderView *self = (HyOrderView *) view;

  g_clear_pointer (&self->order, g_free);
  g_clear_pointer (&self->place, g_free);
  g_clear_pointer (&self->profile, g_free);
  g_clear_pointer (&self->other_profile, g_free);
}

static double
axis_width (const HyView *view)
{
  return MAX (view->width - LEFT_MARGIN - RIGHT_MARGIN, 1);
}

HyBox
hy_order_plot (const HyView *view)
{
  return (HyBox){ LEFT_MARGIN, 0, LEFT_MARGIN + axis_width (view), view->height };
}

double
hy_order_pitch (const HyOrderView *self)
{
  return axis_width (&self->view) / self->window.size / self->n;
}

double
hy_order_x (const HyOrderView *self, double place)
{
  return LEFT_MARGIN +
         axis_width (&self->view) * hy_window_show (self->window, (place + 0.5) / self->n);
}

int
hy_order_place_at (const HyOrderView *self, double x)
{
  double shown = (x - LEFT_MARGIN) / axis_width (&self->view);

  if (shown < 0 || shown > 1)
    return HY_NONE;
  return MIN ((int) (hy_window_source (self->window, shown) * self->n), self->n - 1);
}

void
hy_order_paint_cut (HyOrderView *self, double top, double bottom)
{
  HyPainter *painter = &self->view.painter;
  double x = hy_painter_sharp (painter, hy_order_x (self, self->widest + 0.5));

  if (self->profile[self->widest] <= 0 || hy_order_place_at (self, x) == HY_NONE || bottom <= top)
    return;
  hy_trace_line (painter->cr, (HyVector){ x, top }, (HyVector){ x, bottom });
  hy_painter_stroke_dashed (painter, painter->theme->text, 1, 4);
}

void
hy_order_paint_bands (HyOrderView *self, double top, double bottom)
{
  HyView *view = &self->view;
  double half = CLAMP (hy_order_pitch (self) / 2, 1.5, 11);

  for (int t = 0; t < self->n; t++) {
    double x = hy_order_x (self, self->place[t]);

    if (view->selected.trains[t] != HY_LIT && view->hovered.trains[t] != HY_LIT)
      continue;
    hy_trace_box (view->painter.cr, (HyBox){ x - half, top, x + half, bottom }, 0);
    hy_painter_fill (&view->painter,
                     hy_colour_fade (hy_train_colour (view->scene.result, t, view->scene.dark),
                                     view->selected.trains[t] == HY_LIT ? 0.3 : 0.16));
  }
}

void
hy_order_list (HyView *view, GArray *picks)
{
  const HyOrderView *self = (HyOrderView *) view;

  for (int k = 0; k < self->n; k++)
    hy_picks_add (picks, HY_PICK_TRAIN, self->order[k], 0);
}

HyBox
hy_order_sight (HyView *view, HyPick pick)
{
  return hy_order_plot (view);
}

void
hy_order_pan (HyView *view, HyVector by)
{
  hy_window_pan (&((HyOrderView *) view)->window, by.x / axis_width (view));
}

void
hy_order_zoom (HyView *view, double factor, HyVector about)
{
  HyOrderView *self = (HyOrderView *) view;

  hy_window_resize (&self->window, self->window.size / factor, FEWEST_IN_SIGHT / self->n,
                    (about.x - LEFT_MARGIN) / axis_width (view));
}

void
hy_order_fit (HyView *view)
{
  ((HyOrderView *) view)->window = HY_WHOLE_WINDOW;
}

void
hy_order_follow (HyView *view, const HyView *leader)
{
  ((HyOrderView *) view)->window = ((const HyOrderView *) leader)->window;
}
