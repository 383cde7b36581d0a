/* Adds a shipment to the table above it, removes the selected ones, or brings in a whole table. */
#pragma once

#include "app/widgets/table-view.h"

#define HY_TYPE_SHIPMENT_BAR (hy_shipment_bar_get_type ())
G_DECLARE_FINAL_TYPE (HyShipmentBar, hy_shipment_bar, HY, SHIPMENT_BAR, GtkBox)

/* Grabbing its focus starts a new shipment. */
GtkWidget *hy_shipment_bar_new (HySession *session, HyTableView *table);
