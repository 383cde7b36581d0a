#include "present/limit-text.h"

#include <glib/gi18n-lib.h>

char *
hy_route_limit_format (const HyRouteLimit *limit)
{
  HyMetres longest = hy_route_limit_longest (limit);
  HyMetres shortest = MIN (limit->length[HY_INBOUND], limit->length[HY_OUTBOUND]);
  g_autofree char *inbound = hy_format_km (limit->length[HY_INBOUND]);
  g_autofree char *outbound = hy_format_km (limit->length[HY_OUTBOUND]);

  if (longest == 0 || longest >= HY_UNLIMITED)
    return NULL;
  if (shortest == 0 || g_str_equal (inbound, outbound))
    return hy_format_km (longest);
  /* Translators: a length for inbound trains, and one for outbound trains. Keep it short. */
  return g_strdup_printf (_ ("%s in, %s out"), inbound, outbound);
}

char *
hy_route_limit_describe_move (const HyRouteLimit *from, const HyRouteLimit *to)
{
  g_autofree char *before = hy_route_limit_format (from), *after = hy_route_limit_format (to);

  if (before == NULL || after == NULL || !hy_route_limit_has_moved (from, to))
    return NULL;
  return g_strdup_printf (
      _ ("The route limit moved with the farthest station, from %s to %s. The costs are not comparable."),
      before, after);
}
