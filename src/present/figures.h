/* A plan in a few numbers, for the result panel and for comparing plans. */
#pragma once

#include "evaluate/result.h"

typedef enum {
  HY_FIGURE_INBOUND_TRAINS,
  HY_FIGURE_OUTBOUND_TRAINS,
  HY_FIGURE_COST,
  HY_FIGURE_KM, /* this and the next two add up to the cost */
  HY_FIGURE_STOP_COST,
  HY_FIGURE_TRAIN_COST,
  HY_FIGURE_MONEY,
  HY_FIGURE_ENGINES,
  HY_FIGURE_LIGHT_KM,
  HY_FIGURE_PEAK,
  HY_FIGURE_SHUNTING_END,
  HY_FIGURE_WORK,
  HY_FIGURE_LATE_CARS,
  HY_FIGURE_VIOLATIONS,
} HyFigure;
#define HY_N_FIGURES 14

const char *hy_figure_label (HyFigure figure);
/* A count, metres, seconds or hundredths of money, rounded as it is shown; less is better. HY_NONE
 * if the plan lacks it, or is NULL. */
gint64 hy_figure_value (HyFigure figure, const HyResult *result);
/* A dash if the plan lacks it, or is NULL. */
char *hy_figure_format (HyFigure figure, const HyResult *result);
/* The difference of what is shown, with its sign; empty for none. */
char *hy_figure_format_change (HyFigure figure, const HyResult *from, const HyResult *to);
