/* Views as a window would hold them, and their pixels. */
#pragma once

#include "draw/view.h"

typedef cairo_surface_t TestPicture;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (TestPicture, cairo_surface_destroy)

#define TEST_WIDTH 800
#define TEST_HEIGHT 500

/* Fitted, at the test size and a pixel scale of 1. */
HyView *test_view_new (HyViewKind kind, const HyScene *scene);
TestPicture *test_view_paint (HyView *view, HyPick selected, HyPick hovered);

gboolean test_pixel_is (TestPicture *picture, double x, double y, HyColour colour);
/* The pixels that differ by more than antialiasing would. */
int test_count_differences (TestPicture *a, TestPicture *b);
