/* What the in-out graph and the profile share: an order of the trains, as their axis. */
#pragma once

#include "draw/chart/window.h"
#include "draw/chart/yard-chart.h"
#include "draw/view-private.h"

typedef struct {
  HyView view;
  HyWindow window;
  int n;
  int *order;         /* train numbers by place */
  int *place;         /* by train number */
  int *profile;       /* by place: the cars in the yard after that train */
  int widest;         /* the first place with the most */
  int *other_profile; /* that of the other order, or NULL if there is only one */
  int other_widest;
} HyOrderView;

gboolean hy_order_is_by_time (const HyScene *scene);
/* Whether it has both the timetable's order and that of least cut-width. */
gboolean hy_order_has_both (const HyResult *result);
/* The full height of the view, between the margins. */
HyBox hy_order_plot (const HyView *view);
/* Between neighbours, in pixels. */
double hy_order_pitch (const HyOrderView *self);
double hy_order_x (const HyOrderView *self, double place);
/* The nearest, or HY_NONE in the margins. */
int hy_order_place_at (const HyOrderView *self, double x);
/* A line through the widest cut, and bands behind the picked trains, from `top` to `bottom`. */
void hy_order_paint_cut (HyOrderView *self, double top, double bottom);
void hy_order_paint_bands (HyOrderView *self, double top, double bottom);

/* For HyViewClass. */
char *hy_order_caption (const HyScene *scene);
void hy_order_update (HyView *view);
void hy_order_clear (HyView *view);
void hy_order_list (HyView *view, GArray *picks);
HyBox hy_order_sight (HyView *view, HyPick pick);
void hy_order_pan (HyView *view, HyVector by);
void hy_order_zoom (HyView *view, double factor, HyVector about);
void hy_order_fit (HyView *view);
void hy_order_follow (HyView *view, const HyView *leader);
