#include "model/units.h"

#include <glib/gi18n-lib.h>
#include <math.h>

const char *
hy_direction_keyword (HyDirection direction)
{
  return direction == HY_INBOUND ? "inbound" : "outbound";
}

HyMetres
hy_metres_from_km (double km)
{
  return km * HY_KM >= (double) HY_UNLIMITED ? HY_UNLIMITED : llround (km * HY_KM);
}

double
hy_metres_to_km (HyMetres metres)
{
  return (double) metres / HY_KM;
}

HySeconds
hy_seconds_from_minutes (double minutes)
{
  return llround (minutes * HY_MINUTE);
}

double
hy_seconds_to_minutes (HySeconds seconds)
{
  return (double) seconds / HY_MINUTE;
}

HyMetres
hy_shown_metres (HyMetres metres)
{
  return (metres + HY_SHOWN_METRES / 2) / HY_SHOWN_METRES * HY_SHOWN_METRES;
}

HySeconds
hy_shown_seconds (HySeconds seconds)
{
  return seconds + (HY_MINUTE - seconds % HY_MINUTE) % HY_MINUTE;
}

char *
hy_format_clock (HySeconds time)
{
  int minute = (int) (hy_time_of_day (time) / HY_MINUTE);

  return g_strdup_printf ("%02d:%02d", minute / 60, minute % 60);
}

char *
hy_format_clock_and_day (HySeconds time)
{
  g_autofree char *clock = hy_format_clock (time);

  if (hy_day_of (time) == 0)
    return g_steal_pointer (&clock);
  /* Translators: a time, and the days after the one on which the night starts: "01:30 +1d". */
  return g_strdup_printf (_ ("%s %+dd"), clock, hy_day_of (time));
}

char *
hy_format_duration (HySeconds seconds)
{
  long minutes = (long) ((seconds + HY_MINUTE - 1) / HY_MINUTE);

  if (minutes < 60)
    return g_strdup_printf (_ ("%ld min"), minutes);
  return g_strdup_printf (_ ("%ld h %02ld min"), minutes / 60, minutes % 60);
}

char *
hy_format_km (HyMetres metres)
{
  return g_strdup_printf (_ ("%.1f km"), hy_metres_to_km (hy_shown_metres (metres)));
}
