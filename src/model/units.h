/* Whole metres and whole seconds, and how people read them. */
#pragma once

#include <glib.h>

typedef gint64 HyMetres;
/* A duration, or a time counted from the midnight before the night starts. */
typedef gint64 HySeconds;

#define HY_KM ((HyMetres) 1000)
#define HY_MINUTE ((HySeconds) 60)
#define HY_HOUR (60 * HY_MINUTE)
#define HY_DAY (24 * HY_HOUR)

/* No limit on a length or a time. A few of them can be added without overflow. */
#define HY_UNLIMITED (G_MAXINT64 / 16)
/* No limit on cars. */
#define HY_UNLIMITED_CARS (G_MAXINT / 4)
/* No index, or an attribute that was left out. */
#define HY_NONE (-1)

/* The limits on input. */
#define HY_MAX_POINTS 1000000
#define HY_MAX_TRACKS 5000000
#define HY_MAX_SERVED_STATIONS 5000
#define HY_MAX_SHIPMENTS 1000000
#define HY_MAX_CARS 1000000
#define HY_MAX_TRAINS 5000
#define HY_MAX_KM 100000
#define HY_MAX_MINUTES 10000
/* A coordinate on a plane, in km either way from the origin. */
#define HY_MAX_PLANE_KM 1e7
/* The limit on a route, which may be longer than any one track. */
#define HY_MAX_ROUTE_KM 1e9
#define HY_MAX_VARIANTS 1000

typedef enum {
  HY_INBOUND,
  HY_OUTBOUND,
} HyDirection;
#define HY_N_DIRECTIONS 2

/* "inbound" or "outbound", as files spell it. */
const char *hy_direction_keyword (HyDirection direction);

HyMetres hy_metres_from_km (double km);
double hy_metres_to_km (HyMetres metres);
HySeconds hy_seconds_from_minutes (double minutes);
double hy_seconds_to_minutes (HySeconds seconds);

/* The day on which the night starts is 0. */
static inline int
hy_day_of (HySeconds time)
{
  return (int) (time / HY_DAY - (time % HY_DAY < 0));
}

static inline HySeconds
hy_time_of_day (HySeconds time)
{
  return time - hy_day_of (time) * HY_DAY;
}

/* Lengths are shown to this much. */
#define HY_SHOWN_METRES ((HyMetres) 100)

/* As people are shown them: take differences of these, so that what is shown adds up. A plan's
 * times and durations go up to the next minute, so a delivery that shows as on time is on time. */
HyMetres hy_shown_metres (HyMetres metres);
HySeconds hy_shown_seconds (HySeconds seconds);

/* For people, in their locale; never for files. */
char *hy_format_clock (HySeconds time);         /* "01:30" */
char *hy_format_clock_and_day (HySeconds time); /* "01:30 +1d"; bare on day 0 */
char *hy_format_duration (HySeconds seconds);   /* "1 h 05 min", rounded up to a minute */
char *hy_format_km (HyMetres metres);           /* "85.2 km" */
