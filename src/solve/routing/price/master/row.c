#include "solve/routing/price/master/row.h"

static int
count_inside (const HyRow *row, const HyColumn *column)
{
  gboolean was_member = FALSE;
  int count = 0;

  for (int k = 0; k < column->n_stops; k++) {
    gboolean is_member = hy_bits_has (&row->members, column->stops[k]);

    count += was_member & is_member;
    was_member = is_member;
  }
  return count;
}

static int
count_later_visits (const HyRow *row, const HyColumn *column)
{
  gboolean odd = FALSE, is_shared = row->kind == HY_ROW_SHARED;
  int count = 0;

  for (int k = 0; k < column->n_stops; k++) {
    gboolean is_member = hy_bits_has (&row->members, column->stops[k]);

    count += odd & is_member;
    odd = is_member ? is_shared || !odd : odd && hy_bits_has (&row->memory, column->stops[k]);
  }
  return count;
}

int
hy_row_coefficient (const HyRow *row, const HyColumn *column)
{
  if (row->kind == HY_ROW_STARTS)
    return hy_bits_has (&row->members, column->stops[0]);
  if (row->kind == HY_ROW_ENDS)
    return hy_bits_has (&row->members, column->stops[column->n_stops - 1]);
  if (column->is_elementary && !hy_bits_share_several (&row->members, &column->visited))
    return 0;
  return row->kind == HY_ROW_INSIDE ? count_inside (row, column) : count_later_visits (row, column);
}

guint64
hy_row_key (const HyRow *row)
{
  return hy_bits_hash (&row->members, row->kind);
}
