#include "io/network/tabular/position-columns.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "io/base/limits.h"
#include "io/table/headers.h"
#include "io/text.h"

#define DIGITS "0123456789"

HyPositionColumns
hy_position_columns_find (const HyTable *table, int header_row)
{
  HyPositionColumns columns = { HY_NONE, .axes = HY_AXES_LON_LAT };

  columns.y = hy_header_find (table, header_row, HY_WORD_LATITUDE, HY_WORD_LONGITUDE);
  columns.x =
      hy_header_find (table, header_row, HY_WORD_LONGITUDE, HY_WORD_LATITUDE | HY_WORD_NAME);
  /* The German “Länge” is both. */
  if (columns.x == HY_NONE)
    columns.x = hy_header_find (table, header_row, HY_WORD_LENGTH, HY_WORD_NAME);
  if (columns.x != HY_NONE && columns.y != HY_NONE)
    return columns;
  columns.x = hy_header_find (table, header_row, HY_WORD_EAST, HY_WORD_NORTH);
  columns.y = hy_header_find (table, header_row, HY_WORD_NORTH, HY_WORD_EAST);
  columns.axes = HY_AXES_UNKNOWN;
  if (columns.x != HY_NONE && columns.y != HY_NONE)
    return columns;
  return (HyPositionColumns){ hy_header_find (table, header_row,
                                              HY_WORD_POSITION | HY_WORD_LATITUDE, HY_WORD_KM),
                              HY_NONE, HY_NONE, HY_AXES_LIKELY_LAT_LON };
}

/* The next number in any surroundings. */
static gboolean
scan_number (const char **text, char decimal_mark, double *number)
{
  const char *start = *text + strcspn (*text, "-" DIGITS), *end = start + (*start == '-');
  g_autofree char *digits = NULL;

  end += strspn (end, DIGITS);
  if (*end == decimal_mark && g_ascii_isdigit (end[1]))
    end += 1 + strspn (end + 1, DIGITS);
  digits = g_strndup (start, end - start);
  *text = end;
  return hy_parse_number (digits, number);
}

static gboolean
read_pair (const char *text, HyPosition *at, GError **error)
{
  char mark = strchr (text, '.') == NULL && strchr (text, ',') != strrchr (text, ',') ? ',' : '.';
  const char *rest = text;

  return (scan_number (&rest, mark, &at->x) && scan_number (&rest, mark, &at->y) &&
          strpbrk (rest, DIGITS) == NULL) ||
         hy_fail (error, (HyPlace){ 0 }, _ ("“%s” is not a position. Write it like “47.35, 7.98”."),
                  text);
}

gboolean
hy_position_columns_read (const HyPositionColumns *columns, const HyTable *table, int row,
                          HyPosition *at, GError **error)
{
  const double most = HY_MAX_PLANE_KM * HY_KM;
  const char *pair = hy_table_cell (table, row, columns->pair);
  const char *x = hy_table_cell (table, row, columns->x),
             *y = hy_table_cell (table, row, columns->y);
  gboolean in_degrees = columns->axes == HY_AXES_LON_LAT;

  *at = HY_NO_POSITION;
  if (pair[0] != '\0')
    return read_pair (pair, at, error);
  return (x[0] == '\0' && y[0] == '\0') ||
         (hy_parse_number_in (x, in_degrees ? "lon" : "x", -most, most, &at->x, error) &&
          hy_parse_number_in (y, in_degrees ? "lat" : "y", -most, most, &at->y, error));
}
