/* “Tonnes” may be those of each car or of all, which the cars in the same rows may settle. */
#include "io/table/cell-text.h"
#include "io/table/evidence.h"

typedef struct {
  HyColumnRole each, all;
  double least, most; /* of a real car */
} SizeKind;

static const SizeKind kinds[] = {
  { HY_COLUMN_CAR_METRES, HY_COLUMN_METRES, 6, 45 },
  { HY_COLUMN_CAR_TONNES, HY_COLUMN_TONNES, 8, 145 },
};

static double
cars_in (const HyTableLayout *layout, int row)
{
  double cars = !hy_layout_has (layout, HY_COLUMN_CARS);
  HyAmount measure;

  for (int c = 0; c < layout->n_columns; c++)
    if (layout->columns[c].role == HY_COLUMN_CARS &&
        hy_parse_measure (hy_table_cell (layout->table, row, c), 0, &measure))
      cars += measure.number;
  return cars;
}

static void
settle (HyTableLayout *layout, const SizeKind *kind)
{
  HyLayoutColumn *column = hy_layout_column (layout, kind->all);
  int index = layout->column_of[kind->all];
  gboolean fits_each = TRUE, fits_all = TRUE, differs = FALSE;

  if (column == NULL || column->is_chosen)
    return;
  for (int k = 0, row; (row = hy_layout_sampled_row (layout, k)) != HY_NONE; k++) {
    double cars = cars_in (layout, row), value;
    HyAmount measure;

    if (cars <= 0 || hy_layout_cell (layout, row, HY_COLUMN_TO)[0] == '\0' ||
        !hy_parse_measure (hy_table_cell (layout->table, row, index), 0, &measure))
      continue;
    measure.unit = measure.unit != NULL ? measure.unit : column->heading.unit;
    value = measure.number * (measure.unit != NULL ? measure.unit->factor : 1);
    fits_each &= value >= kind->least && value <= kind->most;
    fits_all &= value / cars >= kind->least && value / cars <= kind->most;
    differs |= cars != 1;
  }
  if (hy_layout_has (layout, kind->each)) {
    hy_layout_give_role (layout, index, HY_NONE);
  } else if (!(column->heading.words & HY_WORD (TOTAL))) {
    column->is_doubtful = TRUE;
    if (fits_each == fits_all && (differs || !fits_all)) {
      hy_layout_give_role (layout, index, HY_NONE);
      column->possible_role =
          fits_all || kind->all == HY_COLUMN_TONNES ? (int) kind->each : HY_NONE;
    } else if (fits_each) {
      hy_layout_give_role (layout, index, kind->each);
    }
  }
}

void
hy_layout_settle_sizes (HyTableLayout *layout)
{
  static const HyColumnRole optional[] = { HY_COLUMN_SPEED, HY_COLUMN_CAR_METRES,
                                           HY_COLUMN_CAR_TONNES, HY_COLUMN_METRES,
                                           HY_COLUMN_TONNES };

  /* A plan can do without these, so a doubt about one is no reason to refuse the table. */
  for (gsize k = 0; k < G_N_ELEMENTS (optional); k++) {
    HyLayoutColumn *column = hy_layout_column (layout, optional[k]);

    if (column != NULL && column->rival != HY_NONE) {
      column->possible_role = layout->columns[column->rival].possible_role = optional[k];
      hy_layout_give_role (layout, layout->column_of[optional[k]], HY_NONE);
    }
  }
  for (gsize k = 0; k < G_N_ELEMENTS (kinds); k++)
    settle (layout, &kinds[k]);
}
