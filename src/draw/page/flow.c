#include "draw/page/flow.h"

#define NARROWEST_COLUMN 400.0
#define COLUMN_GAP 28.0
#define FIGURE_WIDTH 66.0
#define SIGN_INDENT 15.0
#define USUAL_ROW 18.0
#define PADDING 2.4
#define MAX_LINES 8

typedef struct {
  HyFlowRow row;
  int column; /* counted through all pages */
  double top, height;
} Placed;

struct HyFlow {
  HyPainter *painter;
  double height, lead, column_width;
  int columns_per_page;
  GStringChunk *texts;
  GArray *placed; /* Placed */

  int column;
  double top;
  /* What a new column repeats; without a first cell if there is none. */
  HyFlowRow heading, train;
};

HyFlow *
hy_flow_new (HyPainter *painter, HyVector size, double lead)
{
  HyFlow *flow = g_new (HyFlow, 1);
  int columns = MAX ((int) ((size.x + COLUMN_GAP) / (NARROWEST_COLUMN + COLUMN_GAP)), 1);

  *flow = (HyFlow){ painter,
                    size.y,
                    lead,
                    (size.x + COLUMN_GAP) / columns - COLUMN_GAP,
                    columns,
                    g_string_chunk_new (1024),
                    g_array_new (FALSE, FALSE, sizeof (Placed)),
                    .top = lead };
  return flow;
}

void
hy_flow_free (HyFlow *flow)
{
  g_string_chunk_free (flow->texts);
  g_array_unref (flow->placed);
  g_free (flow);
}

/* With the column's corner at (0, 0), and its first line's middle at y = 0. */
static HyText
cell_label (const HyFlow *flow, const HyFlowRow *row, int cell)
{
  const HyTheme *theme = flow->painter->theme;
  double width = flow->column_width,
         indent = row->is_alarming || row->is_indented ? SIGN_INDENT : 0;
  HyText label = { row->cells[cell], HY_FONT_BODY, row->is_faint ? theme->faint_text : theme->text,
                   .max_lines = MAX_LINES };

  if (cell > 0) {
    gboolean is_pair = row->kind == HY_FLOW_PAIR;

    label.align = HY_ALIGN_RIGHT;
    label.at.x = is_pair ? width : width - (row->n_figures - cell) * FIGURE_WIDTH;
    label.max_width = is_pair ? 0.58 * width : FIGURE_WIDTH - 3;
    if (row->kind == HY_FLOW_HEADING) {
      label.font = HY_FONT_SMALL;
      label.colour = theme->faint_text;
    }
    return label;
  }
  if (row->kind == HY_FLOW_HEADING)
    label.font = HY_FONT_HEADING;
  if (row->kind == HY_FLOW_TRAIN)
    indent = hy_tag_size (flow->painter, &row->tag).x + 6;
  if (row->kind == HY_FLOW_PARAGRAPH && row->is_faint)
    label.font = HY_FONT_SMALL;
  if (row->kind == HY_FLOW_PAIR)
    width *= 0.4;
  else if (row->cells[1] != NULL || row->kind == HY_FLOW_TABLE)
    width -= row->n_figures * FIGURE_WIDTH;
  label.at.x = indent;
  label.max_width = MAX (width - indent, 1);
  return label;
}

static double
space_above (const HyFlowRow *row)
{
  return row->kind == HY_FLOW_HEADING ? 18 : row->kind == HY_FLOW_TRAIN ? 9 : 0;
}

/* From the row's top to the middle of its first line. */
static double
first_line (const HyFlowRow *row)
{
  return PADDING +
         hy_font_height (row->kind == HY_FLOW_HEADING ? HY_FONT_HEADING : HY_FONT_BODY) / 2;
}

static double
row_height (const HyFlow *flow, const HyFlowRow *row)
{
  double below = 0;

  for (int cell = 0; cell < HY_FLOW_CELLS; cell++) {
    HyText label = cell_label (flow, row, cell);

    if (label.text != NULL)
      below = fmax (below, hy_label_measure (flow->painter, &label).bottom);
  }
  return first_line (row) + below + PADDING;
}

static double
column_top (const HyFlow *flow)
{
  return flow->column < flow->columns_per_page ? flow->lead : 0;
}

static void
append (HyFlow *flow, const HyFlowRow *row)
{
  Placed placed = { *row, flow->column, flow->top, row_height (flow, row) };

  if (flow->top > column_top (flow))
    placed.top += space_above (row);
  g_array_append_val (flow->placed, placed);
  flow->top = placed.top + placed.height;
}

static void
end_column (HyFlow *flow)
{
  if (flow->top == column_top (flow))
    return;
  flow->column++;
  flow->top = column_top (flow);
}

void
hy_flow_next_column_on_page (HyFlow *flow)
{
  if ((flow->column + 1) % flow->columns_per_page != 0)
    end_column (flow);
}

static const Placed *
last_placed (const HyFlow *flow)
{
  return &g_array_index (flow->placed, Placed, flow->placed->len - 1);
}

void
hy_flow_add (HyFlow *flow, const HyFlowRow *row, int keep)
{
  HyFlowRow copy = *row;
  const HyFlowRow *heading = row->kind == HY_FLOW_HEADING ? row : &flow->heading;
  double needed;

  copy.n_figures = HY_FLOW_CELLS - (heading->cells[HY_FLOW_CELLS - 1] != NULL ? 1 : 2);
  needed = space_above (row) + row_height (flow, &copy) + MIN (keep * USUAL_ROW, flow->height / 3);
  for (int cell = 0; cell < HY_FLOW_CELLS; cell++)
    if (row->cells[cell] != NULL)
      copy.cells[cell] = g_string_chunk_insert_const (flow->texts, row->cells[cell]);
  if (row->tag.text != NULL)
    copy.tag.text = g_string_chunk_insert (flow->texts, row->tag.text);
  if (row->kind == HY_FLOW_HEADING)
    flow->heading = (HyFlowRow){ 0 };
  if (row->kind == HY_FLOW_HEADING || row->kind == HY_FLOW_TRAIN)
    flow->train = (HyFlowRow){ 0 };
  if (flow->top + needed > flow->height && flow->top > column_top (flow)) {
    /* A heading goes along with its first row. */
    if (flow->heading.cells[0] != NULL && last_placed (flow)->row.kind == HY_FLOW_HEADING &&
        last_placed (flow)->top > column_top (flow))
      g_array_set_size (flow->placed, flow->placed->len - 1);
    end_column (flow);
    if (flow->heading.cells[0] != NULL)
      append (flow, &flow->heading);
    if (flow->train.cells[0] != NULL)
      append (flow, &flow->train);
  }
  append (flow, &copy);
  if (row->kind == HY_FLOW_HEADING)
    flow->heading = copy;
  if (row->kind == HY_FLOW_TRAIN)
    flow->train = copy;
}

static int
page_of (const HyFlow *flow, guint row)
{
  return g_array_index (flow->placed, Placed, row).column / flow->columns_per_page;
}

int
hy_flow_n_pages (const HyFlow *flow)
{
  return flow->placed->len > 0 ? page_of (flow, flow->placed->len - 1) + 1 : 0;
}

static void
paint_row (const HyFlow *flow, const Placed *placed, HyVector corner)
{
  HyPainter *painter = flow->painter;
  const HyFlowRow *row = &placed->row;
  HyVector start = { corner.x, corner.y + placed->top + first_line (row) };
  double bottom = corner.y + placed->top + placed->height;

  for (int cell = 0; cell < HY_FLOW_CELLS; cell++) {
    HyText label = cell_label (flow, row, cell);

    label.at = hy_vector_add (label.at, start);
    if (label.text != NULL)
      hy_label_paint (painter, &label);
  }
  if (row->kind == HY_FLOW_TRAIN)
    hy_tag_paint (painter, &row->tag, start);
  if (row->is_alarming)
    hy_symbol_paint (painter, HY_SYMBOL_LATE, (HyVector){ start.x + 5, start.y },
                     painter->theme->alarm);
  if (row->kind == HY_FLOW_PARAGRAPH)
    return;
  hy_trace_line (painter->cr, (HyVector){ corner.x, bottom },
                 (HyVector){ corner.x + flow->column_width, bottom });
  hy_painter_stroke (
      painter, row->kind == HY_FLOW_HEADING ? painter->theme->text : painter->theme->grid, 0.7);
}

void
hy_flow_paint (const HyFlow *flow, int page, HyVector corner)
{
  guint first = 0, end = flow->placed->len;

  while (first < end) {
    guint middle = (first + end) / 2;

    if (page_of (flow, middle) < page)
      first = middle + 1;
    else
      end = middle;
  }
  for (guint k = first; k < flow->placed->len && page_of (flow, k) == page; k++) {
    const Placed *placed = &g_array_index (flow->placed, Placed, k);
    double left = (placed->column % flow->columns_per_page) * (flow->column_width + COLUMN_GAP);

    paint_row (flow, placed, (HyVector){ corner.x + left, corner.y });
  }
}
