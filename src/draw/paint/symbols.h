/* The signs that the views and their legends share. */
#pragma once

#include "draw/paint/text.h"

#define HY_HUB_RADIUS 8.5

typedef enum {
  HY_SYMBOL_HUB,
  HY_SYMBOL_STOP,
  HY_SYMBOL_STATION,
  HY_SYMBOL_ROUTE,
  HY_SYMBOL_CHANGED_ROUTE,
  HY_SYMBOL_LINE,
  HY_SYMBOL_DOTTED_LINE,
  HY_SYMBOL_DASHED_LINE,
  HY_SYMBOL_BAR,
  HY_SYMBOL_CLOSED,
  HY_SYMBOL_INBOUND,
  HY_SYMBOL_OUTBOUND,
  HY_SYMBOL_DUE,
  HY_SYMBOL_LATE,
  HY_SYMBOL_PIN,
  HY_SYMBOL_CHANGED,
} HySymbol;

/* Lines and bars are samples for a legend, HY_SYMBOL_WIDTH wide. */
#define HY_SYMBOL_WIDTH 22.0
void hy_symbol_paint (HyPainter *painter, HySymbol symbol, HyVector centre, HyColour colour);

/* A train's id, followed by the signs that apply to it. */
typedef struct {
  const char *text;
  HyFont font;
  HyColour colour;
  gboolean filled; /* a badge in `colour`; else letters in it */
  gboolean pinned, late, changed;
} HyTag;

HyTag hy_tag_for_train (const HyScene *scene, int train);
HyVector hy_tag_size (HyPainter *painter, const HyTag *tag);
/* `left` is the middle of its left side. */
void hy_tag_paint (HyPainter *painter, const HyTag *tag, HyVector left);
/* As hy_label_place(). */
gboolean hy_tag_place (HyPainter *painter, const HyTag *tag, HyVector at, HyAlign align);
