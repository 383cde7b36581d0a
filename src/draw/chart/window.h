/* The part of a chart's axis that is in sight. The whole axis runs from 0 to 1. */
#pragma once

#include <glib.h>

typedef struct {
  double start, size;
} HyWindow;

#define HY_WHOLE_WINDOW ((HyWindow){ 0, 1 })

/* A share of the whole as a share of the window, and back. */
static inline double
hy_window_show (HyWindow window, double share)
{
  return (share - window.start) / window.size;
}

static inline double
hy_window_source (HyWindow window, double shown)
{
  return window.start + shown * window.size;
}

/* `by` and `about` are shares of the window. */
static inline void
hy_window_pan (HyWindow *window, double by)
{
  window->start = CLAMP (window->start - by * window->size, 0, 1 - window->size);
}

static inline void
hy_window_resize (HyWindow *window, double size, double least, double about)
{
  double fixed = hy_window_source (*window, CLAMP (about, 0, 1));

  window->size = MIN (MAX (size, least), 1);
  window->start = fixed - CLAMP (about, 0, 1) * window->size;
  hy_window_pan (window, 0);
}
