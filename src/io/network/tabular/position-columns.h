/* A position in a table: “lat, lon” in one column, or two columns. */
#pragma once

#include "io/network/survey.h"
#include "io/table/table.h"

typedef struct {
  int pair, x, y; /* or HY_NONE */
  HyAxes axes;
} HyPositionColumns;

HyPositionColumns hy_position_columns_find (const HyTable *table, int header_row);
/* HY_NO_POSITION for empty cells. The error has no place. */
gboolean hy_position_columns_read (const HyPositionColumns *columns, const HyTable *table, int row,
                                   HyPosition *at, GError **error);
