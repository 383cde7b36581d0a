#include "draw/paint/space.h"

#define N_BANDS 64

struct HyLabelSpace {
  HyBox bounds;
  GArray *bands[N_BANDS]; /* HyBox: those that reach into each horizontal band */
};

HyLabelSpace *
hy_label_space_new (void)
{
  HyLabelSpace *space = g_new0 (HyLabelSpace, 1);

  for (int b = 0; b < N_BANDS; b++)
    space->bands[b] = g_array_new (FALSE, FALSE, sizeof (HyBox));
  return space;
}

void
hy_label_space_free (HyLabelSpace *space)
{
  for (int b = 0; b < N_BANDS; b++)
    g_array_unref (space->bands[b]);
  g_free (space);
}

void
hy_label_space_reset (HyLabelSpace *space, HyBox bounds)
{
  space->bounds = bounds;
  for (int b = 0; b < N_BANDS; b++)
    g_array_set_size (space->bands[b], 0);
}

static int
band_at (const HyLabelSpace *space, double y)
{
  double band = N_BANDS * (y - space->bounds.top) / MAX (hy_box_height (space->bounds), 1);

  return (int) CLAMP (band, 0, N_BANDS - 1);
}

gboolean
hy_label_space_is_free (const HyLabelSpace *space, HyBox box)
{
  if (!hy_box_encloses (space->bounds, box))
    return FALSE;
  for (int b = band_at (space, box.top), last = band_at (space, box.bottom); b <= last; b++)
    for (guint k = 0; k < space->bands[b]->len; k++)
      if (hy_box_overlaps (box, g_array_index (space->bands[b], HyBox, k)))
        return FALSE;
  return TRUE;
}

void
hy_label_space_take (HyLabelSpace *space, HyBox box)
{
  if (!hy_box_overlaps (space->bounds, box))
    return;
  for (int b = band_at (space, box.top), last = band_at (space, box.bottom); b <= last; b++)
    g_array_append_val (space->bands[b], box);
}

gboolean
hy_label_space_claim (HyLabelSpace *space, HyBox box)
{
  if (!hy_label_space_is_free (space, box))
    return FALSE;
  hy_label_space_take (space, box);
  return TRUE;
}
