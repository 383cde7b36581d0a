#include "present/verdict.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "present/moves.h"

static char *
describe_status (const HyClaim *claim, gint64 value, gboolean is_sound)
{
  if (claim->status == HY_STATUS_INFEASIBLE)
    return g_strdup (_ ("proved impossible"));
  if (!hy_status_has_solution (claim->status))
    return g_strdup (_ ("no plan found"));
  if (claim->status == HY_STATUS_OPTIMAL)
    return g_strdup (is_sound ? _ ("proved optimal") : _ ("cannot be lower"));
  if (claim->bound <= 0 || claim->bound >= value)
    return g_strdup (_ ("no bound on the optimum"));
  /* Rounded up, so that "at most" stays true. */
  return g_strdup_printf (_ ("at most %.1f%% above the optimum"),
                          ceil (1000.0 * (double) (value - claim->bound) / (double) claim->bound) /
                              10);
}

static char *
add_scope (const HyClaim *claim, const char *status)
{
  /* Translators: %s is a claim, such as "proved optimal". */
  if (claim->scope == HY_SCOPE_PINS)
    return g_strdup_printf (_ ("%s for these pins"), status);
  if (claim->scope == HY_SCOPE_FULL_TRAINS)
    return g_strdup_printf (_ ("%s with full direct trains; splitting freely may do better"),
                            status);
  if (claim->scope != 0)
    return g_strdup_printf (
        _ ("%s for these pins and with full direct trains; splitting freely may do better"),
        status);
  return g_strdup (status);
}

static char *
describe_claim (const HyClaim *claim, gint64 value, gboolean is_sound)
{
  g_autofree char *status = describe_status (claim, value, is_sound);
  gboolean says_something = claim->status == HY_STATUS_INFEASIBLE ||
                            (hy_status_has_solution (claim->status) && claim->bound > 0);

  return says_something ? add_scope (claim, status) : g_steal_pointer (&status);
}

char *
hy_result_describe_proof (const HyResult *result, int direction)
{
  gboolean is_sound = hy_result_is_sound (result);
  HyClaim all = HY_NO_CLAIM, night = hy_result_night_claim (result);
  HyMetres cost = 0;

  /* A yard file has no cost, so the claim is about its work, or else its cut-width. */
  if (result->traffic == NULL && result->replay != NULL)
    return hy_work_describe_proof (result);
  if (result->traffic == NULL)
    return describe_claim (&result->claims.sequence, result->cut_width, is_sound);
  if (direction == HY_NONE && hy_status_has_solution (night.status))
    return describe_claim (&night, hy_result_cost (result), is_sound);
  for (int d = 0; d < HY_N_DIRECTIONS; d++) {
    const HyClaim *claim = &result->claims.routes[d];

    if (claim->status == HY_STATUS_ABSENT || (direction != HY_NONE && direction != d))
      continue;
    if (claim->status == HY_STATUS_INFEASIBLE)
      return describe_claim (claim, 0, is_sound);
    /* The bound is for routes that keep the limits. */
    if (result->breaks_rules[d])
      return g_strdup (_ ("breaks a limit"));
    all.status = all.status == HY_STATUS_ABSENT ? claim->status : MIN (all.status, claim->status);
    all.scope |= claim->scope;
    all.bound += claim->bound;
    cost += result->cost[d];
  }
  return describe_claim (&all, cost, is_sound);
}

static void G_GNUC_PRINTF (2, 3) add_clause (GString *text, const char *format, ...)
{
  va_list arguments;

  g_string_append (text, text->len > 0 ? "; " : "");
  va_start (arguments, format);
  g_string_append_vprintf (text, format, arguments);
  va_end (arguments);
}

static char *
describe_state (const HyResult *result)
{
  g_autoptr (GString) text = g_string_new (NULL);
  int excess = result->peak_cars - result->scenario->yard_rules.capacity, others = 0;

  if (hy_result_is_sound (result) ||
      hy_status_has_failed (result->claims.routes[HY_INBOUND].status) ||
      hy_status_has_failed (result->claims.routes[HY_OUTBOUND].status))
    return hy_result_describe_proof (result, HY_NONE);
  for (int k = 0; k < (int) result->violations->len; k++) {
    HyViolationKind kind = hy_result_violation (result, k)->kind;

    others += !(kind == HY_VIOLATION_SORTING && result->replay == NULL) &&
              !(kind == HY_VIOLATION_LATE && result->late_cars > 0) &&
              !(kind == HY_VIOLATION_CAPACITY && excess > 0);
  }
  if (hy_status_has_failed (result->claims.work.status))
    add_clause (text, "%s", _ ("no sorting of the cars"));
  if (result->late_cars > 0)
    add_clause (text, ngettext ("%d car late", "%d cars late", result->late_cars),
                result->late_cars);
  if (excess > 0)
    add_clause (text,
                ngettext ("the yard overflows by %d car", "the yard overflows by %d cars", excess),
                excess);
  if (others > 0)
    add_clause (text, ngettext ("breaks one limit", "breaks %d limits", others), others);
  if (result->claims.night.status == HY_STATUS_INFEASIBLE) {
    g_autofree char *proof = add_scope (&result->claims.night, _ ("proved that no plan can work"));

    add_clause (text, "%s", proof);
  }
  return g_strdup (text->len > 0 ? text->str : _ ("no schedule keeps the times and the capacity"));
}

/* A file does not say that its plan was edited, but no solver's routes break a limit. */
static gboolean
is_edited (const HyResult *result)
{
  return result->claims.is_edited || result->breaks_rules[HY_INBOUND] ||
         result->breaks_rules[HY_OUTBOUND];
}

char *
hy_result_verdict (const HyResult *result)
{
  g_autofree char *state = describe_state (result);

  /* Translators: %s is a verdict, such as "breaks one limit". */
  return is_edited (result) ? g_strdup_printf (_ ("Edited; %s"), state) : g_steal_pointer (&state);
}
