#include "draw/paint/symbols.h"

#define SIGN_WIDTH 10.0
#define BADGE_PADDING 3.0
#define MAX_ID_WIDTH 140

static const HyVector up = { 0, -1 }, down = { 0, 1 }, right = { 1, 0 };

/* A square with a fan of sorting tracks. */
static void
paint_hub (HyPainter *painter, HyVector centre, HyColour colour)
{
  HyColour ground = painter->theme->background;
  HyVector hump = { centre.x - 2.5, centre.y };

  hy_trace_box (painter->cr, hy_box_around (centre, HY_HUB_RADIUS, HY_HUB_RADIUS), 4);
  hy_painter_fill_and_stroke (painter, colour, ground, 1.5);
  hy_trace_line (painter->cr, (HyVector){ centre.x - 5.5, centre.y },
                 (HyVector){ centre.x + 5, centre.y });
  for (int side = -1; side <= 1; side += 2) {
    hy_trace_line (painter->cr, hump, (HyVector){ centre.x + 0.5, centre.y + 3.6 * side });
    cairo_rel_line_to (painter->cr, 4.5, 0);
  }
  hy_painter_stroke (painter, ground, 1.3);
}

static void
paint_late (HyPainter *painter, HyVector centre, HyColour colour)
{
  hy_trace_arrow (painter->cr, (HyVector){ centre.x, centre.y + 0.2 }, up, 4.6);
  hy_painter_fill_and_stroke (painter, colour, colour, 1);
  cairo_rectangle (painter->cr, centre.x - 0.6, centre.y - 1.8, 1.2, 3);
  cairo_rectangle (painter->cr, centre.x - 0.6, centre.y + 2, 1.2, 1.2);
  hy_painter_fill (painter, painter->theme->background);
}

static void
paint_pin (HyPainter *painter, HyVector centre, HyColour colour)
{
  cairo_rectangle (painter->cr, centre.x - 1.8, centre.y - 4.5, 3.6, 4.5);
  cairo_rectangle (painter->cr, centre.x - 3.3, centre.y - 0.5, 6.6, 1.6);
  cairo_rectangle (painter->cr, centre.x - 0.55, centre.y, 1.1, 4.8);
  hy_painter_fill (painter, colour);
}

static void
paint_closed (HyPainter *painter, HyVector centre, HyColour colour)
{
  hy_trace_circle (painter->cr, centre, 5);
  hy_painter_fill_and_stroke (painter, colour, painter->theme->background, 1);
  hy_trace_box (painter->cr, hy_box_around (centre, 3, 0.9), 0);
  hy_painter_fill (painter, painter->theme->background);
}

static void
paint_asterisk (HyPainter *painter, HyVector centre, HyColour colour)
{
  for (int k = 0; k < 3; k++) {
    HyVector arm = { 3.6 * sin (k * G_PI / 3), 3.6 * cos (k * G_PI / 3) };

    hy_trace_line (painter->cr, hy_vector_subtract (centre, arm), hy_vector_add (centre, arm));
  }
  hy_painter_stroke (painter, colour, 1.3);
}

static void
paint_line_sample (HyPainter *painter, HySymbol symbol, HyVector centre, HyColour colour)
{
  HyBox sample = hy_box_around (centre, HY_SYMBOL_WIDTH / 2, 4);

  if (symbol == HY_SYMBOL_CHANGED_ROUTE) {
    hy_trace_box (painter->cr, sample, 4);
    hy_painter_fill (painter, hy_colour_fade (painter->theme->shunting, 0.55));
  }
  hy_trace_line (painter->cr, (HyVector){ sample.left, centre.y },
                 (HyVector){ sample.right, centre.y });
  if (symbol == HY_SYMBOL_LINE) {
    hy_painter_stroke (painter, colour, 1.2);
  } else if (symbol == HY_SYMBOL_DOTTED_LINE || symbol == HY_SYMBOL_DASHED_LINE) {
    hy_painter_stroke_dashed (painter, colour, 1.4, symbol == HY_SYMBOL_DOTTED_LINE ? 1.5 : 4);
  } else {
    hy_painter_stroke (painter, colour, 2.4);
    hy_trace_arrow (painter->cr, centre, right, 4);
    hy_painter_fill (painter, colour);
  }
}

void
hy_symbol_paint (HyPainter *painter, HySymbol symbol, HyVector centre, HyColour colour)
{
  cairo_t *cr = painter->cr;

  switch (symbol) {
  case HY_SYMBOL_HUB:
    paint_hub (painter, centre, colour);
    return;
  case HY_SYMBOL_LATE:
    paint_late (painter, centre, colour);
    return;
  case HY_SYMBOL_PIN:
    paint_pin (painter, centre, colour);
    return;
  case HY_SYMBOL_CLOSED:
    paint_closed (painter, centre, colour);
    return;
  case HY_SYMBOL_CHANGED:
    paint_asterisk (painter, centre, colour);
    return;
  case HY_SYMBOL_STOP:
    hy_trace_circle (cr, centre, 4.5);
    hy_painter_fill_and_stroke (painter, painter->theme->background, colour, 2);
    return;
  case HY_SYMBOL_STATION:
    hy_trace_circle (cr, centre, 2.2);
    break;
  case HY_SYMBOL_BAR:
    hy_trace_box (cr, hy_box_around (centre, HY_SYMBOL_WIDTH / 2, 4), 2);
    break;
  case HY_SYMBOL_INBOUND:
    hy_trace_circle (cr, centre, 4.5);
    break;
  case HY_SYMBOL_OUTBOUND:
    hy_trace_box (cr, hy_box_around (centre, 4.2, 4.2), 1.5);
    break;
  case HY_SYMBOL_DUE:
    hy_trace_arrow (cr, centre, down, 3.4);
    break;
  default:
    paint_line_sample (painter, symbol, centre, colour);
    return;
  }
  hy_painter_fill (painter, colour);
}

HyTag
hy_tag_for_train (const HyScene *scene, int train)
{
  const HyResult *result = scene->result;

  return (HyTag){
    .text = hy_result_train_label (result, train),
    .font = HY_FONT_SMALL_BOLD,
    .colour = hy_train_colour (result, train, scene->dark),
    .filled = TRUE,
    .pinned = hy_result_train (result, train)->pinned,
    .late = hy_train_delay (result, train, HY_NONE) > 0,
  };
}

static double
id_width (HyPainter *painter, const HyTag *tag)
{
  return hy_box_width (
      hy_label_measure (painter, &(HyText){ tag->text, tag->font, .max_width = MAX_ID_WIDTH }));
}

HyVector
hy_tag_size (HyPainter *painter, const HyTag *tag)
{
  int n_signs = (tag->pinned ? 1 : 0) + (tag->changed ? 1 : 0) + (tag->late ? 1 : 0);

  return (HyVector){
    id_width (painter, tag) + n_signs * SIGN_WIDTH + (tag->filled ? 2 * BADGE_PADDING : 0) +
        (tag->late ? 2 : 0),
    /* Ids are capitals and digits, and need less than a line. */
    hy_font_height (tag->font) + (tag->filled ? 1.4 : -1.4),
  };
}

void
hy_tag_paint (HyPainter *painter, const HyTag *tag, HyVector left)
{
  HyVector size = hy_tag_size (painter, tag);
  HyColour ink = tag->filled ? hy_colour_for_text_on (tag->colour) : tag->colour;
  HyVector at = { left.x + (tag->filled ? BADGE_PADDING : 0), left.y };
  HyBox badge = { left.x, left.y - size.y / 2, left.x + size.x, left.y + size.y / 2 };

  if (tag->late) {
    hy_symbol_paint (painter, HY_SYMBOL_LATE, (HyVector){ badge.right - SIGN_WIDTH / 2, left.y },
                     painter->theme->alarm);
    badge.right -= SIGN_WIDTH + 2;
  }
  if (tag->filled) {
    hy_trace_box (painter->cr, badge, 3);
    hy_painter_fill (painter, tag->colour);
  }
  hy_label_paint (painter, &(HyText){ tag->text, tag->font, ink, at, .max_width = MAX_ID_WIDTH });
  at.x += id_width (painter, tag) + SIGN_WIDTH / 2 + 1;
  if (tag->pinned) {
    hy_symbol_paint (painter, HY_SYMBOL_PIN, at, ink);
    at.x += SIGN_WIDTH;
  }
  if (tag->changed)
    hy_symbol_paint (painter, HY_SYMBOL_CHANGED, at, ink);
}

gboolean
hy_tag_place (HyPainter *painter, const HyTag *tag, HyVector at, HyAlign align)
{
  const double gap = 1.5;
  HyVector size = hy_tag_size (painter, tag);
  HyVector left = { at.x - size.x * align / HY_ALIGN_RIGHT, at.y };

  if (!hy_label_space_claim (painter->space, hy_box_around ((HyVector){ left.x + size.x / 2, at.y },
                                                            size.x / 2 + gap, size.y / 2)))
    return FALSE;
  hy_tag_paint (painter, tag, left);
  return TRUE;
}
