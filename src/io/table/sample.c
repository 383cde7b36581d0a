/* What a table's headers say, and what the cells below them hold. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "io/table/cell-text.h"
#include "io/table/evidence.h"
#include "io/text.h"

#define DIGITS "0123456789"
#define FEWEST_SERIAL_DIGITS 4
#define DIGITS_OF_A_LONG_SERIAL 7

int
hy_layout_sampled_row (const HyTableLayout *layout, int index)
{
  const int half = HY_SAMPLED_ROWS / 2;
  int n = hy_table_n_rows (layout->table) - layout->first_row;

  if (index >= MIN (n, HY_SAMPLED_ROWS))
    return HY_NONE;
  return layout->first_row +
         (index < half || n <= HY_SAMPLED_ROWS ? index : half + (index - half) * (n - half) / half);
}

/* 20.30 is a time, but 12,00 and 12.00 may be cars. */
static gboolean
is_clock (const char *text)
{
  HySeconds clock;
  double number;

  return g_ascii_isdigit (text[0]) &&
         (!hy_parse_number (text, &number) || number != floor (number)) &&
         hy_parse_timetable_clock (text, &clock, NULL);
}

static gboolean
is_day (const char *text)
{
  return hy_parse_date (text, HY_DAY_FIRST, NULL) != 0 ||
         hy_parse_date (text, HY_MONTH_FIRST, NULL) != 0 || hy_is_weekday (text);
}

/* 4107, or 31 80 4556 123-4. */
static gboolean
is_serial (const char *text)
{
  int digits = 0;

  for (const char *at = text; *at != '\0'; at++)
    digits += g_ascii_isdigit (*at);
  return text[strspn (text, DIGITS)] == '\0'
             ? digits >= FEWEST_SERIAL_DIGITS
             : digits >= DIGITS_OF_A_LONG_SERIAL && strpbrk (text, ".,") == NULL;
}

static gboolean
is_pair (const char *text)
{
  const char *second = strpbrk (text + strcspn (text, DIGITS), " ,;/");

  return second != NULL && strpbrk (second, DIGITS) != NULL;
}

static void
sample_text (HyColumnSample *sample, const char *text, gboolean is_traffic)
{
  sample->clocks += is_clock (text);
  sample->days += is_day (text);
  sample->pairs += is_pair (text);
  sample->statuses += (is_traffic && hy_says_it_runs (text) != HY_SAYS_NOTHING) ||
                      hy_says_in_use (text) != HY_SAYS_NOTHING;
  sample->modes += hy_says_rail (text) != HY_SAYS_NOTHING;
}

static int
compare_numbers (const void *a, const void *b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

static HyColumnSample
sample_column (const HyTableLayout *layout, int column, HyMatcher *matcher)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);
  HyColumnSample sample = { 0 };
  double numbers[HY_SAMPLED_ROWS];

  for (int k = 0, row; (row = hy_layout_sampled_row (layout, k)) != HY_NONE; k++) {
    const char *text = hy_table_cell (layout->table, row, column);
    HyAmount measure;
    gboolean is_number = hy_parse_measure (text, 0, &measure);

    if (text[0] == '\0' || (!is_number && hy_heading_read (text).words == HY_WORD (TOTAL)) ||
        (hy_table_cell_flags (layout->table, row, column) & HY_CELL_UNCALCULATED) ||
        (hy_means_nothing (text) && !g_ascii_isalpha (text[0])))
      continue;
    sample.filled++;
    sample.distinct += g_hash_table_add (seen, (gpointer) text);
    sample.stations += matcher != NULL && hy_matcher_find (matcher, text, NULL) != HY_NONE;
    sample.serials += is_serial (text);
    sample.truths += hy_says_true (text) != HY_SAYS_NOTHING;
    if (is_number) {
      numbers[sample.numbers++] = measure.number;
      sample.wholes += measure.number == floor (measure.number) && measure.unit == NULL;
      sample.clocks += is_clock (text);
    } else {
      sample_text (&sample, text, matcher != NULL);
    }
  }
  if (sample.numbers > 0) {
    qsort (numbers, sample.numbers, sizeof *numbers, compare_numbers);
    sample.least = numbers[0];
    sample.median = numbers[sample.numbers / 2];
    sample.most = numbers[sample.numbers - 1];
  }
  return sample;
}

/* A row of units, or of the headers' second halves, such as “id” and “name” below “From”. */
static gboolean
continues_header (const HyTableLayout *layout, int row)
{
  const HyTable *table = layout->table;
  gboolean has_unit = FALSE, fills_gap = FALSE, is_all_known = TRUE;
  gboolean is_blank = hy_table_n_filled (table, row) > 0;

  for (int c = 0; c < layout->n_columns; c++) {
    const char *text = hy_table_cell (table, row, c), *above = hy_table_cell (table, row - 1, c);
    HyHeading heading = hy_heading_read (text);
    HyAmount measure;

    is_blank &= hy_means_nothing (text);
    if (text[0] == '\0' || (hy_table_cell_flags (table, row, c) & HY_CELL_MERGED))
      continue;
    if (hy_parse_measure (text, 0, &measure) || is_clock (text) || g_str_equal (text, above))
      return FALSE;
    has_unit |= heading.unit != NULL && heading.n_unknown == 0 &&
                hy_parse_measure (hy_table_cell (table, row + 1, c), 0, &measure);
    fills_gap |= above[0] == '\0' && c > 0;
    is_all_known &= heading.words != 0 && !(heading.words & (HY_WORD (A) | HY_WORD (SECOND)));
  }
  return has_unit || is_blank || (fills_gap && is_all_known);
}

static void
read_headers (HyTableLayout *layout)
{
  gboolean has_two = layout->first_row > layout->header_row + 1, has_second_end = FALSE;
  const char *group = "";
  double number;

  for (int c = 0; c < layout->n_columns; c++) {
    HyLayoutColumn *column = &layout->columns[c];
    const char *upper = hy_table_cell (layout->table, layout->header_row, c);
    const char *lower = has_two ? hy_table_cell (layout->table, layout->header_row + 1, c) : "";

    if (g_str_equal (lower, upper) || hy_means_nothing (lower))
      lower = "";
    group = upper[0] != '\0' || lower[0] == '\0' ? upper : group;
    g_free (column->header);
    column->header = g_strstrip (g_strconcat (group, " ", lower, NULL));
    column->heading = hy_heading_read (column->header);
    /* Beside “Length”, a row of units may have anything for the other columns. */
    if (lower[0] != '\0' && hy_heading_read (lower).n_unknown > 0)
      column->heading = hy_heading_read (group);
    if (hy_parse_number (upper, &number) || is_clock (upper))
      column->heading = (HyHeading){ .n_unknown = 1 };
    has_second_end |= (column->heading.words & HY_WORD (SECOND)) != 0;
  }
  for (int c = 0; c < layout->n_columns; c++)
    if (layout->columns[c].heading.words & HY_WORD (A))
      layout->columns[c].heading.words ^=
          HY_WORD (A) | (has_second_end ? HY_WORD (FIRST) : HY_WORD (DESTINATION));
}

void
hy_layout_sample (HyTableLayout *layout, int header_row, HyMatcher *matcher)
{
  gboolean is_map = layout->shape > HY_SHAPE_NONE;

  layout->header_row = header_row;
  layout->first_row = header_row + 1;
  layout->first_row +=
      !is_map && header_row != HY_NONE && continues_header (layout, header_row + 1);
  read_headers (layout);
  for (int c = 0; c < layout->n_columns; c++)
    layout->columns[c].sample = sample_column (layout, c, matcher);
}
