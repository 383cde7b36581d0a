/* A button that opens a searchable list of the session's stations.
 *
 * Signal "chosen" (id): the user chose a point; "" for none. */
#pragma once

#include <adwaita.h>

#include "app/session/session.h"

typedef enum {
  HY_CHOOSE_STATION = 0,
  HY_CHOOSE_NONE_TOO = 1 << 0,
  HY_CHOOSE_JUNCTIONS_TOO = 1 << 1,
} HyChooserFlags;

#define HY_TYPE_STATION_CHOOSER (hy_station_chooser_get_type ())
G_DECLARE_FINAL_TYPE (HyStationChooser, hy_station_chooser, HY, STATION_CHOOSER, AdwBin)

/* `purpose` is its accessible name, and its first text. */
HyStationChooser *hy_station_chooser_new (HySession *session, const char *purpose,
                                          HyChooserFlags flags);
void hy_station_chooser_set_text (HyStationChooser *self, const char *text);
void hy_station_chooser_open (HyStationChooser *self);
