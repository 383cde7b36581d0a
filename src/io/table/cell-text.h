/* What the text of one cell says. */
#pragma once

#include "io/base/measures.h"
#include "model/units.h"

typedef struct {
  double number;
  const HyUnit *unit; /* or NULL */
} HyAmount;

/* A number, perhaps with its unit: 12.4, 12.4 km, km 12.4, 12+400 or 12 mi 34 ch. `group_mark` is
 * the point or comma that sets off thousands, or 0 to take a single one as the decimal mark. */
gboolean hy_parse_measure (const char *text, char group_mark, HyAmount *measure);

typedef struct {
  char decimal; /* the mark that the text shows to be the decimal one, or 0 */
  char unclear; /* the mark of a number like 12,400, or 0 */
} HyNumberMarks;

HyNumberMarks hy_number_marks (const char *text);

typedef enum {
  HY_DAY_FIRST,
  HY_MONTH_FIRST,
} HyDateOrder;

/* A date at the start of the text, as a day in GDate's count; or 0. The order is that of 3/4/2031.
 * `rest` (optional) is set to what follows it. */
guint32 hy_parse_date (const char *text, HyDateOrder order, const char **rest);
gboolean hy_is_weekday (const char *text);
/* As hy_parse_clock(), and also 630, 25:30, 06:30+1 and a time after any date. */
gboolean hy_parse_timetable_clock (const char *text, HySeconds *clock, GError **error);

typedef enum {
  HY_SAYS_NOTHING,
  HY_SAYS_YES,
  HY_SAYS_NO,
} HySaying;

HySaying hy_says_true (const char *text);
/* Of a track: “in service” against “dismantled” or “planned”. */
HySaying hy_says_in_use (const char *text);
/* Of a shipment: “confirmed” or “planned” against “cancelled”. */
HySaying hy_says_it_runs (const char *text);
/* “rail” against “road” or “tram”. */
HySaying hy_says_rail (const char *text);
gboolean hy_says_junction (const char *text);
/* Empty, or a dash or the like. */
gboolean hy_means_nothing (const char *text);
