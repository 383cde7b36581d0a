/* How the checker's parts report what they find. */
#include "model/checker.h"

G_DEFINE_QUARK (hy_plan_error, hy_plan_error)

void
hy_checker_report (HyChecker *checker, HyViolationKind kind, int train, int point, gint64 amount,
                   const char *format, ...)
{
  HyViolation violation = { .kind = kind, .train = train, .point = point, .amount = amount };
  va_list arguments;

  va_start (arguments, format);
  violation.message = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  g_array_append_val (checker->plan->violations, violation);
}

gboolean
hy_checker_refuse (GError **error, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_propagate_error (
      error, g_error_new_valist (HY_PLAN_ERROR, HY_PLAN_ERROR_MALFORMED, format, arguments));
  va_end (arguments);
  return FALSE;
}
