#include "screen.h"

#include <math.h>

#define TOLERANCE 40

HyView *
test_view_new (HyViewKind kind, const HyScene *scene)
{
  HyView *view = hy_view_new (kind);

  hy_view_set_scene (view, scene);
  hy_view_set_size (view, TEST_WIDTH, TEST_HEIGHT);
  hy_view_set_pixel_scale (view, 1);
  hy_view_fit (view);
  return view;
}

TestPicture *
test_view_paint (HyView *view, HyPick selected, HyPick hovered)
{
  TestPicture *picture = cairo_image_surface_create (CAIRO_FORMAT_RGB24, TEST_WIDTH, TEST_HEIGHT);
  cairo_t *cr = cairo_create (picture);

  hy_view_paint (view, cr, selected, hovered);
  g_assert_cmpint (cairo_status (cr), ==, CAIRO_STATUS_SUCCESS);
  cairo_destroy (cr);
  cairo_surface_flush (picture);
  return picture;
}

static const guint32 *
pixels_of (TestPicture *picture)
{
  return (const guint32 *) cairo_image_surface_get_data (picture);
}

static gboolean
are_alike (guint32 a, guint32 b)
{
  for (int shift = 0; shift < 24; shift += 8)
    if (ABS ((int) (a >> shift & 0xff) - (int) (b >> shift & 0xff)) > TOLERANCE)
      return FALSE;
  return TRUE;
}

gboolean
test_pixel_is (TestPicture *picture, double x, double y, HyColour colour)
{
  g_assert_true (x >= 0 && x < TEST_WIDTH && y >= 0 && y < TEST_HEIGHT);
  return are_alike (pixels_of (picture)[(int) y * TEST_WIDTH + (int) x],
                    lround (colour.red * 255) << 16 | lround (colour.green * 255) << 8 |
                        lround (colour.blue * 255));
}

int
test_count_differences (TestPicture *a, TestPicture *b)
{
  const guint32 *first = pixels_of (a), *second = pixels_of (b);
  int count = 0;

  for (int k = 0; k < TEST_WIDTH * TEST_HEIGHT; k++)
    count += first[k] != second[k] && !are_alike (first[k], second[k]);
  return count;
}
