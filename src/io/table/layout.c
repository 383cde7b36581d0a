#include "io/table/layout.h"

#include <glib/gi18n-lib.h>

#include "io/base/spelling.h"
#include "io/table/cell-text.h"
#include "io/table/evidence.h"

#define MAX_COMPARED_STATIONS 30

HyTableLayout *
hy_table_layout_new (HyTable *table, const HyChoices *choices)
{
  HyTableLayout *layout = g_atomic_rc_box_new0 (HyTableLayout);

  layout->table = hy_table_ref (table);
  layout->choices = hy_choices_copy (choices);
  layout->n_columns = MIN (hy_table_n_columns (table), HY_MAX_ROLE_COLUMNS);
  layout->columns = g_new0 (HyLayoutColumn, layout->n_columns + 1);
  layout->row_states = g_new0 (guint8, hy_table_n_rows (table) + 1);
  layout->days = g_ptr_array_new_with_free_func (g_free);
  return layout;
}

HyTableLayout *
hy_table_layout_ref (HyTableLayout *layout)
{
  return g_atomic_rc_box_acquire (layout);
}

static void
clear_layout (gpointer data)
{
  HyTableLayout *layout = data;

  for (int c = 0; c < layout->n_columns; c++)
    g_free (layout->columns[c].header);
  g_free (layout->columns);
  g_free (layout->row_states);
  g_ptr_array_unref (layout->days);
  hy_choices_free (layout->choices);
  hy_table_unref (layout->table);
}

void
hy_table_layout_unref (HyTableLayout *layout)
{
  g_atomic_rc_box_release_full (layout, clear_layout);
}

void
hy_layout_clear_roles (HyTableLayout *layout, HyTableShape shape)
{
  layout->shape = shape;
  for (int role = 0; role < HY_N_COLUMN_ROLES; role++)
    layout->column_of[role] = HY_NONE;
  for (int c = 0; c < layout->n_columns; c++) {
    layout->columns[c].role = layout->columns[c].rival = layout->columns[c].possible_role = HY_NONE;
    layout->columns[c].is_chosen = layout->columns[c].is_doubtful = FALSE;
  }
}

void
hy_layout_give_role (HyTableLayout *layout, int column, int role)
{
  int old = layout->columns[column].role;

  if (old != HY_NONE && layout->column_of[old] == column)
    layout->column_of[old] = HY_NONE;
  layout->columns[column].role = role;
  if (role != HY_NONE && !hy_layout_has (layout, role))
    layout->column_of[role] = column;
}

int
hy_layout_find_column (const HyTableLayout *layout, const char *header)
{
  gint64 number;

  for (int c = 0; header[0] != '\0' && c < layout->n_columns; c++)
    if (g_str_equal (layout->columns[c].header, header))
      return c;
  if (header[0] == '#' && g_ascii_string_to_signed (header + 1, 10, 0, G_MAXINT, &number, NULL))
    return number >= 1 && number <= layout->n_columns ? (int) number - 1 : HY_NONE;
  for (int c = 0; header[0] != '\0' && c < layout->n_columns; c++)
    if (hy_are_alike (layout->columns[c].header, header) ||
        hy_are_alike (hy_table_cell (layout->table, layout->header_row, c), header))
      return c;
  return HY_NONE;
}

char *
hy_layout_label (const HyTableLayout *layout, int column)
{
  const char *header = column < layout->n_columns
                           ? layout->columns[column].header
                           : hy_table_cell (layout->table, layout->header_row, column);

  if (header[0] == '\0')
    return g_strdup_printf ("#%d", column + 1);
  for (int c = 0; c < layout->n_columns; c++)
    if (c != column && g_str_equal (layout->columns[c].header, header))
      return g_strdup_printf (_ ("“%s” (#%d)"), header, column + 1);
  return g_strdup_printf (_ ("“%s”"), header);
}

gboolean
hy_layout_has_shipments (const HyTableLayout *layout)
{
  return layout->shape == HY_SHAPE_SHIPMENTS || layout->shape == HY_SHAPE_MATRIX ||
         hy_layout_has (layout, HY_COLUMN_SENT) || hy_layout_has (layout, HY_COLUMN_RECEIVED);
}

HyColumnRole
hy_layout_matrix_side (const HyTableLayout *layout)
{
  return hy_layout_has (layout, HY_COLUMN_TO) && !hy_layout_has (layout, HY_COLUMN_FROM)
             ? HY_COLUMN_TO
             : HY_COLUMN_FROM;
}

int
hy_layout_missing_role (const HyTableLayout *layout)
{
#define R(role) (G_GUINT64_CONSTANT (1) << HY_COLUMN_##role)
  /* Any of the others will do in place of the role. */
  static const struct {
    HyShapes shapes;
    HyColumnRole role;
    guint64 others;
  } needs[] = {
    { HY_SHAPES (SHIPMENTS) | HY_SHAPES (TRACKS) | HY_SHAPES (DISTANCES), HY_COLUMN_FROM },
    { HY_SHAPES (SHIPMENTS) | HY_SHAPES (TRACKS), HY_COLUMN_TO },
    { HY_SHAPES (SHIPMENTS), HY_COLUMN_CARS, R (WAGON) },
    { HY_SHAPES (MATRIX), HY_COLUMN_FROM, R (TO) },
    { HY_SHAPES (TOTALS), HY_COLUMN_STATION },
    { HY_SHAPES (TOTALS), HY_COLUMN_SENT, R (RECEIVED) | R (READY) | R (DUE) },
    { HY_SHAPES (STATIONS) | HY_SHAPES (LINES), HY_COLUMN_NAME, R (ID) },
    { HY_SHAPES (LINES), HY_COLUMN_KM },
  };
#undef R
  guint64 present = 0;

  for (int role = 0; role < HY_N_COLUMN_ROLES; role++)
    present |= (guint64) hy_layout_has (layout, role) << role;
  for (gsize k = 0; k < G_N_ELEMENTS (needs); k++)
    if (hy_shape_is_in (layout->shape, needs[k].shapes) && !hy_layout_has (layout, needs[k].role) &&
        !(present & needs[k].others))
      return needs[k].role;
  return HY_NONE;
}

gboolean
hy_layout_matrix_names_length (const HyTableLayout *layout, const HyUnit **unit)
{
  int side = layout->column_of[hy_layout_matrix_side (layout)];
  HyWords words = 0;

  *unit = NULL;
  for (int row = 0; row <= layout->header_row; row++) {
    for (int c = 0; c <= side; c++) {
      HyHeading heading = hy_heading_read (hy_table_cell (layout->table, row, c));

      /* In a title, a lone letter is no unit. */
      if (row < layout->header_row && !(heading.words & HY_WORD (LENGTH)) && heading.n_unknown > 0)
        continue;
      words |= heading.words;
      if (heading.unit != NULL && heading.unit->quantity == HY_QUANTITY_LENGTH)
        *unit = heading.unit;
    }
  }
  return (words & (HY_WORD (LENGTH) | HY_WORD (LENGTH_UNIT))) && !(words & HY_WORD (CARS));
}

static double
matrix_number (const HyTableLayout *layout, int row, int column)
{
  HyAmount measure;

  return hy_parse_measure (hy_table_cell (layout->table, row, column), 0, &measure) ? measure.number
                                                                                    : 0;
}

gboolean
hy_layout_matrix_is_symmetric (const HyTableLayout *layout)
{
  const int fewest_stations = 3;
  const double least_share = 0.9;
  int rows[MAX_COMPARED_STATIONS], columns[MAX_COMPARED_STATIONS], n = 0, n_given = 0;
  HyColumnRole side = hy_layout_matrix_side (layout);

  for (int row = layout->first_row; row < layout->first_row + MAX_COMPARED_STATIONS; row++) {
    rows[n] = row;
    columns[n] = hy_layout_find_column (layout, hy_layout_cell (layout, row, side));
    n += columns[n] > layout->column_of[side];
  }
  for (int a = 0; a < n; a++) {
    for (int b = 0; b < a; b++) {
      double there = matrix_number (layout, rows[a], columns[b]);
      double back = matrix_number (layout, rows[b], columns[a]);

      if (there > 0 && back > 0 && there != back)
        return FALSE;
      n_given += there > 0 || back > 0;
    }
  }
  return n >= fewest_stations && n_given >= least_share * n * (n - 1) / 2;
}
