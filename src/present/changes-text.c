#include "present/changes-text.h"

#include <glib/gi18n-lib.h>

#define MOST_LISTED 6

static void G_GNUC_PRINTF (2, 3) add_sentence (GString *text, const char *format, ...)
{
  va_list arguments;

  if (text->len > 0)
    g_string_append_c (text, ' ');
  va_start (arguments, format);
  g_string_append_vprintf (text, format, arguments);
  va_end (arguments);
}

static char *
list_trains (const HyChanges *changes, HyFate first, HyFate last)
{
  GString *list = g_string_new (NULL);
  int n = 0;

  for (guint k = 0; k < changes->pairs->len; k++) {
    HyFate fate = hy_changes_pair (changes, k)->fate;

    if (fate >= first && fate <= last && ++n <= MOST_LISTED + 1)
      g_string_append_printf (list, "%s%s", n > 1 ? ", " : "",
                              n > MOST_LISTED ? "…"
                                              : hy_train_label (hy_changes_train (changes, k)));
  }
  return g_string_free (list, FALSE);
}

static void
describe_trains (GString *text, const HyChanges *changes)
{
  g_autofree char *changed = list_trains (changes, HY_FATE_OTHER_STOPS, HY_FATE_GONE);
  g_autofree char *moved = list_trains (changes, HY_FATE_MOVED, HY_FATE_MOVED);
  int n = hy_changes_count (changes);

  if (n == 0)
    add_sentence (text, "%s", _ ("Every train keeps its stops."));
  else
    add_sentence (text, ngettext ("%d train changes (%s).", "%d trains change (%s).", n), n,
                  changed);
  if (n > 0 && n == changes->bound)
    add_sentence (text, "%s", _ ("No plan changes fewer."));
  else if (changes->bound > 0)
    add_sentence (text,
                  ngettext ("At least %d must change.", "At least %d must change.", changes->bound),
                  changes->bound);
  if (changes->moved > 0)
    add_sentence (text,
                  ngettext ("%d train runs at other times (%s).",
                            "%d trains run at other times (%s).", changes->moved),
                  changes->moved, moved);
}

static void
describe_numbers (GString *text, const HyChanges *changes)
{
  g_autoptr (GString) lost = g_string_new (NULL);

  for (guint k = 0; k < changes->pairs->len; k++) {
    int earlier = hy_changes_pair (changes, k)->earlier;
    const char *number =
        earlier != HY_NONE ? hy_plan_train (changes->earlier, earlier)->reporting_number : NULL;

    if (number != NULL && hy_plan_find_train (changes->later, number) == HY_NONE)
      g_string_append_printf (lost, "%s%s", lost->len > 0 ? ", " : "", number);
  }
  if (lost->len > 0)
    add_sentence (text, _ ("Train numbers no longer in use: %s."), lost->str);
}

static void
describe_saving (GString *text, const HyChanges *changes)
{
  g_autofree char *least = hy_format_km (changes->least_saving);
  g_autofree char *most = hy_format_km (changes->most_saving);

  if (changes->most_saving == 0)
    add_sentence (text, "%s", _ ("Starting afresh would save nothing."));
  else if (g_str_equal (least, most))
    add_sentence (text, _ ("Starting afresh would save %s."), least);
  else if (changes->least_saving == 0)
    add_sentence (text, _ ("Starting afresh would save at most %s."), most);
  else
    add_sentence (text, _ ("Starting afresh would save at least %s, and at most %s."), least, most);
}

char *
hy_changes_describe (const HyChanges *changes)
{
  GString *text = g_string_new (NULL);

  describe_trains (text, changes);
  describe_numbers (text, changes);
  if (changes->least_saving != HY_NONE)
    describe_saving (text, changes);
  return g_string_free (text, FALSE);
}

char *
hy_train_describe_pin (const HyResult *result, int number)
{
  const HyTrain *train = hy_result_train (result, number);
  g_autofree char *time = NULL;

  if (train->hold.kind == HY_HOLD_NONE)
    return g_strdup (train->pinned ? _ ("Pinned") : "");
  time = hy_result_format_time (result, train->hold.time);
  return g_strdup_printf (
      train->hold.kind == HY_HOLD_EXACT ? _ ("Held at %s") : _ ("Not before %s"), time);
}
