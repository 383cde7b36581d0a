/* Headings, paragraphs and table rows that run through columns and pages. */
#pragma once

#include "draw/paint/symbols.h"

#define HY_FLOW_CELLS 5

typedef enum {
  HY_FLOW_HEADING,   /* cell 0; the others head the columns of the rows below */
  HY_FLOW_TRAIN,     /* a tag and cell 0; repeated where its rows go on in the next column */
  HY_FLOW_PARAGRAPH, /* cell 0 */
  HY_FLOW_PAIR,      /* a name and a value */
  HY_FLOW_TABLE,     /* a name and three short figures, or four if its heading has four */
} HyFlowRowKind;

typedef struct {
  HyFlowRowKind kind;
  const char *cells[HY_FLOW_CELLS]; /* each may be NULL */
  HyTag tag;
  gboolean is_alarming; /* marked with a warning sign */
  gboolean is_faint;
  gboolean is_indented;
  int n_figures; /* set by the flow */
} HyFlowRow;

typedef struct HyFlow HyFlow;

/* Pages have room of this size, and the first one `lead` less in height. */
HyFlow *hy_flow_new (HyPainter *painter, HyVector size, double lead);
void hy_flow_free (HyFlow *flow);

/* Copies the texts. Starts a new column first if the next `keep` usual rows would not fit too. */
void hy_flow_add (HyFlow *flow, const HyFlowRow *row, int keep);
/* Does nothing in a page's last column. */
void hy_flow_next_column_on_page (HyFlow *flow);

int hy_flow_n_pages (const HyFlow *flow);
void hy_flow_paint (const HyFlow *flow, int page, HyVector corner);
