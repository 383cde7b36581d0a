#include "io/table/numbers.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

#include "io/table/cell-text.h"
#include "io/text.h"
#include "model/settings.h"

#define LEAST_OF_A_GROUPED_COLUMN 100

static const HyPlace nowhere = { 0 };

const HyUnit *
hy_layout_chosen_unit (const HyTableLayout *layout, HyColumnRole role)
{
  const HyUnit *chosen = NULL;

  for (const char *const *text = hy_choices_list (layout->choices, HY_CHOICE_UNIT); *text != NULL;
       text++) {
    const char *name;
    g_autofree char *keyword = hy_choice_split (*text, &name);
    const HyUnit *unit = hy_unit_find (name);

    if (keyword != NULL && hy_column_role_find (keyword) == (int) role)
      return unit;
    if (keyword == NULL && unit->quantity == hy_column_role_quantity (role) &&
        (unit->quantity != HY_QUANTITY_LENGTH ||
         !hy_shape_is_in (layout->shape, HY_TRAFFIC_SHAPES)))
      chosen = unit;
  }
  return chosen;
}

typedef struct {
  gboolean has_decimal[2]; /* a point, a comma */
  const char *unclear;     /* the first number like 12,400 */
  int unclear_row, n_unclear, n_plain, n_with_units;
  double least_plain;
} Marks;

static void
gather_marks (const HyRows *rows, int first, int last, Marks *marks)
{
  HY_FOR_EACH_ROW (rows, row) {
    for (int k = 0; k < hy_table_n_filled (rows->table, row); k++) {
      int c = hy_table_filled_column (rows->table, row, k);
      const char *text = c >= first && c <= last ? hy_table_cell (rows->table, row, c) : "";
      HyNumberMarks own = hy_number_marks (text);
      HyAmount measure;

      if (text[0] == '\0' || !hy_parse_measure (text, 0, &measure))
        continue;
      marks->n_with_units += measure.unit != NULL;
      if (own.unclear != 0 && !(hy_table_cell_flags (rows->table, row, c) & HY_CELL_NUMBER)) {
        marks->unclear_row = marks->n_unclear++ == 0 ? row : marks->unclear_row;
        marks->unclear = marks->n_unclear == 1 ? text : marks->unclear;
        continue;
      }
      if (own.decimal != 0 && !(hy_table_cell_flags (rows->table, row, c) & HY_CELL_NUMBER))
        marks->has_decimal[own.decimal == ','] = TRUE;
      marks->least_plain =
          marks->n_plain++ == 0 ? measure.number : MIN (marks->least_plain, measure.number);
    }
  }
}

/* Whether 12,400 is twelve thousand: by the user, by the other numbers, or by what can be meant. */
static gboolean
settle_marks (HyRows *rows, HyLayoutColumn *column, const Marks *marks, GError **error)
{
  const char *chosen = hy_choices_get (rows->layout->choices, HY_CHOICE_DECIMAL_MARK);
  HyPlace place = hy_table_place (rows->table, marks->unclear_row);
  gboolean is_small_unit = column->unit != NULL && column->unit->factor <= 1 &&
                           column->unit->quantity != HY_QUANTITY_SPEED &&
                           column->unit != hy_unit_find ("t") &&
                           column->role != HY_COLUMN_CAR_METRES && column->role != HY_COLUMN_METRES;
  char mark;

  if (chosen != NULL)
    column->group_mark = g_str_equal (chosen, "point") ? ',' : '.';
  if (chosen != NULL || marks->n_unclear == 0)
    return TRUE;
  mark = hy_number_marks (marks->unclear).unclear;
  if (marks->has_decimal[mark == ','])
    return TRUE;
  if (marks->has_decimal[mark != ','] || is_small_unit) {
    column->group_mark = mark;
    hy_report_say (rows->report, marks->has_decimal[mark != ','] ? HY_NOTE_INFO : HY_NOTE_WARNING,
                   place, "--decimal-mark point|comma",
                   _ ("In “%s”, the mark was read as a thousands separator, not as a decimal one."),
                   marks->unclear);
    return TRUE;
  }
  if (marks->n_plain > 0 && marks->least_plain >= LEAST_OF_A_GROUPED_COLUMN)
    return hy_refuse_unclear (
        error, place, "--decimal-mark point|comma",
        _ ("In “%s”, the mark may be a thousands separator or a decimal one. Choose the decimal mark."),
        marks->unclear);
  hy_report_say (rows->report,
                 mark == ',' && !column->unit_is_told ? HY_NOTE_WARNING : HY_NOTE_INFO, place,
                 "--decimal-mark point|comma",
                 _ ("In “%s”, the mark was read as a decimal one, not as a thousands separator."),
                 marks->unclear);
  return TRUE;
}

static gboolean
settle_column (HyRows *rows, HyLayoutColumn *column, HyColumnRole role, int first, int last,
               GError **error)
{
  static const char *const usual[] = {
    [HY_QUANTITY_LENGTH] = "km", [HY_QUANTITY_SPEED] = "km/h", [HY_QUANTITY_WEIGHT] = "t"
  };
  const HyWords units = HY_WORD (LENGTH_UNIT) | HY_WORD (SPEED_UNIT) | HY_WORD (WEIGHT_UNIT);
  HyQuantity quantity = hy_column_role_quantity (role);
  const HyUnit *chosen = hy_layout_chosen_unit (rows->layout, role);
  Marks marks = { 0 };

  gather_marks (rows, first, last, &marks);
  if (chosen != NULL || column->unit == NULL)
    column->unit = chosen != NULL ? chosen : column->heading.unit;
  if (column->unit != NULL && column->unit->quantity != quantity)
    column->unit = NULL;
  column->unit_is_told =
      column->unit != NULL || marks.n_with_units == marks.n_plain + marks.n_unclear;
  if (!column->unit_is_told && ((column->heading.words & units) || marks.n_with_units > 0))
    return hy_refuse_unclear (error, hy_table_place (rows->table, rows->layout->header_row),
                              "--unit UNIT", _ ("The header “%s” does not name one unit for “%s”."),
                              column->header, hy_column_role_name (role));
  if (!settle_marks (rows, column, &marks, error))
    return FALSE;
  if (column->unit != NULL)
    return TRUE;
  column->unit = hy_unit_find (
      role == HY_COLUMN_CAR_METRES || role == HY_COLUMN_METRES ? "m" : usual[quantity]);
  /* The unit of a track's length is settled by what it comes to. */
  if (!column->unit_is_told && role >= HY_COLUMN_SPEED)
    hy_report_say (rows->report, role == HY_COLUMN_SPEED ? HY_NOTE_WARNING : HY_NOTE_INFO,
                   hy_table_place (rows->table, rows->layout->header_row), "--unit ROLE=UNIT",
                   _ ("“%s” has no unit. It was read as “%s”."), column->header,
                   column->unit->keyword);
  return TRUE;
}

gboolean
hy_rows_settle_numbers (HyRows *rows, GError **error)
{
  HyTableLayout *layout = rows->layout;

  if (layout->shape == HY_SHAPE_DISTANCES) {
    HyLayoutColumn *side = hy_layout_column (layout, HY_COLUMN_FROM);

    hy_layout_matrix_names_length (layout, &side->unit);
    return settle_column (rows, side, HY_COLUMN_LENGTH, layout->column_of[HY_COLUMN_FROM] + 1,
                          G_MAXINT, error);
  }
  for (int c = 0; c < layout->n_columns; c++) {
    HyLayoutColumn *column = &layout->columns[c];

    if (column->role != HY_NONE && hy_column_role_quantity (column->role) != HY_QUANTITY_NONE &&
        !settle_column (rows, column, column->role, c, c, error))
      return FALSE;
  }
  return TRUE;
}

gboolean
hy_rows_read_cell (const HyRows *rows, int row, int column, const HyLayoutColumn *like,
                   const char *what, double *value, GError **error)
{
  const char *text = hy_table_cell (rows->table, row, column);
  gboolean is_number = hy_table_cell_flags (rows->table, row, column) & HY_CELL_NUMBER;
  HyAmount measure;

  *value = NAN;
  if (hy_means_nothing (text))
    return TRUE;
  if (!hy_parse_measure (text, is_number ? 0 : like->group_mark, &measure) ||
      (measure.unit != NULL && measure.unit->quantity != like->unit->quantity))
    return hy_fail (error, nowhere, _ ("%s must be a number, but is “%s”."), what, text);
  /* In a column of miles, “45 m” is miles. */
  if (measure.unit == NULL ||
      (measure.unit == hy_unit_find ("m") && like->unit == hy_unit_find ("mi")))
    measure.unit = like->unit;
  *value = measure.number * measure.unit->factor;
  return TRUE;
}

gboolean
hy_rows_read_measure (const HyRows *rows, int row, HyColumnRole role, double *value, GError **error)
{
  const HyTableLayout *layout = rows->layout;

  *value = NAN;
  for (int c = 0; hy_layout_has (layout, role) && c < layout->n_columns; c++) {
    double own;

    if (layout->columns[c].role != (int) role)
      continue;
    if (!hy_rows_read_cell (rows, row, c, &layout->columns[c], hy_column_role_name (role), &own,
                            error))
      return FALSE;
    if (!isnan (own))
      *value = isnan (*value) ? own : *value + own;
  }
  return TRUE;
}

gboolean
hy_rows_check_range (const HyRows *rows, int row, HyColumnRole role, const char *key, double value,
                     GError **error)
{
  const HySetting *setting = hy_setting_find (hy_settings (), key);

  return (value >= setting->least && value <= setting->most) ||
         hy_fail (error, nowhere, _ ("“%s” is “%s”, but %s must be from %g to %g."),
                  hy_layout_column (rows->layout, role)->header,
                  hy_layout_cell (rows->layout, row, role), setting->attribute, setting->least,
                  setting->most);
}

gboolean
hy_rows_read_cars (const HyRows *rows, int row, int column, int *cars, GError **error)
{
  const char *text = hy_table_cell (rows->table, row, column);
  const char *mark = hy_choices_get (rows->layout->choices, HY_CHOICE_DECIMAL_MARK);
  HyCellFlags flags = hy_table_cell_flags (rows->table, row, column);
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  HyAmount measure;

  if (flags & HY_CELL_MERGED)
    return hy_fail (
        error, nowhere,
        _ ("The cell with the cars is merged with the one above. Give each row its own."));
  if (mark != NULL && !(flags & HY_CELL_NUMBER) && hy_number_marks (text).unclear != 0 &&
      hy_parse_measure (text, g_str_equal (mark, "point") ? ',' : '.', &measure) &&
      measure.unit == NULL)
    text = g_ascii_formatd (digits, sizeof digits, "%.4f", measure.number);
  return hy_parse_count (text, hy_column_role_name (HY_COLUMN_CARS), 0, HY_MAX_CARS, cars, error);
}

gboolean
hy_rows_read_clock (const HyRows *rows, int row, HyColumnRole role, HySeconds *clock,
                    GError **error)
{
  const double quarters_of_a_day = 4, hundredths = 100, last_hour = 48;
  const HyLayoutColumn *column = hy_layout_column (rows->layout, role);
  const char *text = hy_layout_cell (rows->layout, row, role);
  char typed[G_ASCII_DTOSTR_BUF_SIZE];
  double number;

  *clock = HY_NONE;
  if (hy_means_nothing (text))
    return TRUE;
  if (!hy_parse_number (text, &number) || number < 0 || number >= hundredths)
    return hy_parse_timetable_clock (text, clock, error);
  /* Among times like 2145, 15 is a quarter past midnight that has lost its zeros. */
  if (number == floor (number) && column->sample.most >= hundredths)
    return hy_parse_timetable_clock (g_ascii_formatd (typed, sizeof typed, "%04.0f", number), clock,
                                     error);
  if (!(hy_table_cell_flags (rows->table, row, rows->layout->column_of[role]) & HY_CELL_NUMBER) ||
      number >= last_hour)
    return hy_parse_timetable_clock (text, clock, error);
  /* A time that has lost its format is a share of a day; a typed 20.30 has become 20.3. */
  if (number < 2 && (fabs (remainder (number * hundredths, 1)) > 1e-9 ||
                     (number < 1 && remainder (number * quarters_of_a_day, 1) == 0))) {
    *clock = llround (number * HY_DAY) % HY_DAY;
    return TRUE;
  }
  return hy_parse_timetable_clock (g_ascii_formatd (typed, sizeof typed, "%.2f", number), clock,
                                   error);
}
