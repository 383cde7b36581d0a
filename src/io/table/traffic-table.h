/* Shipments, and stations' ready and due times, from a table.
 *
 * Guess the layout, let the user correct it, and apply it. Applying changes nothing that it is
 * given, so a preview may apply after each correction and show the report. */
#pragma once

#include "io/table/table.h"

typedef enum {
  HY_SHAPE_LIST,     /* a shipment in each row: FROM, TO, CARS; READY for FROM, DUE for TO */
  HY_SHAPE_MATRIX,   /* one end down the FROM or TO column, the other along the header row */
  HY_SHAPE_STATIONS, /* a STATION in each row, with any of SENT, RECEIVED, READY and DUE */
} HyTableShape;

typedef enum {
  HY_COLUMN_FROM,
  HY_COLUMN_TO,
  HY_COLUMN_CARS,
  HY_COLUMN_STATION,
  HY_COLUMN_SENT,     /* a total, which becomes a shipment to the hub */
  HY_COLUMN_RECEIVED, /* a total, which becomes a shipment from the hub */
  HY_COLUMN_READY,
  HY_COLUMN_DUE,
} HyColumnRole;
#define HY_N_COLUMN_ROLES 8

typedef struct {
  HyTableShape shape;
  int header_row;                /* the data is below it; HY_NONE if there is no header */
  int column[HY_N_COLUMN_ROLES]; /* or HY_NONE */
} HyTableLayout;

/* For people. */
const char *hy_table_shape_name (HyTableShape shape);
const char *hy_column_role_name (HyColumnRole role);
gboolean hy_table_shape_uses (HyTableShape shape, HyColumnRole role);

/* By the headers, and failing those by the cells. Always gives something to correct. */
HyTableLayout hy_traffic_table_guess (const HyTable *table, const HyScenario *scenario);

typedef enum {
  HY_APPLY_ADD = 0,
  HY_APPLY_REPLACE = 1 << 0,       /* if the table has shipments, the scenario's own go */
  HY_APPLY_SKIP_BAD_ROWS = 1 << 1, /* otherwise a mistake in any row fails the whole */
} HyApplyFlags;

/* A copy of the scenario with the table's rows. Whether or not it fails, `report` (optional) gains
 * a HY_NOTE_MISTAKE for each bad row and a HY_NOTE_LEFT_OUT for titles and totals. */
HyScenario *hy_traffic_table_apply (const HyTable *table, const HyTableLayout *layout,
                                    const HyScenario *scenario, HyApplyFlags flags,
                                    HyReport *report, GError **error);
