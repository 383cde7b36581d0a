#include "draw/paint/space.h"

#define N_BANDS 64

struct HySpace {
  HyBox bounds;
  GArray *bands[N_BANDS]; /* HyBox: those that reach into each horizontal band */
};

HySpace *
hy_space_new (void)
{
  HySpace *space = g_new0 (HySpace, 1);

  for (int b = 0; b < N_BANDS; b++)
    space->bands[b] = g_array_new (FALSE, FALSE, sizeof (HyBox));
  return space;
}

void
hy_space_free (HySpace *space)
{
  for (int b = 0; b < N_BANDS; b++)
    g_array_unref (space->bands[b]);
  g_free (space);
}

void
hy_space_reset (HySpace *space, HyBox bounds)
{
  space->bounds = bounds;
  for (int b = 0; b < N_BANDS; b++)
    g_array_set_size (space->bands[b], 0);
}

static int
band_at (const HySpace *space, double y)
{
  double band = N_BANDS * (y - space->bounds.top) / MAX (hy_box_height (space->bounds), 1);

  return (int) CLAMP (band, 0, N_BANDS - 1);
}

gboolean
hy_space_is_free (const HySpace *space, HyBox box)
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
hy_space_take (HySpace *space, HyBox box)
{
  if (!hy_box_overlaps (space->bounds, box))
    return;
  for (int b = band_at (space, box.top), last = band_at (space, box.bottom); b <= last; b++)
    g_array_append_val (space->bands[b], box);
}

gboolean
hy_space_claim (HySpace *space, HyBox box)
{
  if (!hy_space_is_free (space, box))
    return FALSE;
  hy_space_take (space, box);
  return TRUE;
}
