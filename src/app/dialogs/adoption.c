#include "app/dialogs/adoption.h"

#include <glib/gi18n-lib.h>

#include "app/dialogs/alert.h"
#include "app/session/edits.h"
#include "app/widgets/util.h"
#include "present/difference-text.h"

#define MAX_LISTED 200
#define MAX_LIST_HEIGHT 220

typedef struct {
  HySession *session;
  HyResult *variant;
} Adoption;

static void
adopt (HySession *session, HyResult *variant)
{
  hy_session_adopt (session, variant);
  hy_session_notice (session, "%s", _ ("Plan adopted"));
}

static void
on_answer (const char *response, gpointer data)
{
  Adoption *adoption = data;

  if (g_str_equal (response, "drop"))
    adopt (adoption->session, adoption->variant);
  else if (g_str_equal (response, "keep") &&
           hy_edit_adopt_keeping_inputs (adoption->session, adoption->variant))
    hy_session_notice (adoption->session, "%s",
                       hy_session_plan_is_stale (adoption->session)
                           ? _ ("Plan adopted. Solve to fit in the later changes.")
                           : _ ("Plan adopted"));
}

static void
free_adoption (gpointer data)
{
  g_autofree Adoption *adoption = data;

  g_object_unref (adoption->session);
  hy_result_unref (adoption->variant);
}

/* A line for each. The settings are not among them: they are what a variant is adopted for. */
static char *
list_later_inputs (HyScenario *const scenarios[HY_N_SIDES])
{
  g_autoptr (GArray) differences =
      hy_scenario_differences (scenarios[HY_BEFORE], scenarios[HY_AFTER]);
  GString *list = g_string_new (NULL);
  int n = 0;

  for (guint k = 0; k < differences->len; k++) {
    const HyDifference *difference = &g_array_index (differences, HyDifference, k);
    g_autofree char *line = NULL;

    if (difference->owner == HY_OF_SCENARIO || n++ >= MAX_LISTED)
      continue;
    line = hy_difference_describe (difference, scenarios);
    g_string_append_printf (list, "• %s\n", line);
  }
  if (n > MAX_LISTED)
    g_string_append_printf (list, ngettext ("And %d more.", "And %d more.", n - MAX_LISTED),
                            n - MAX_LISTED);
  return g_strchomp (g_string_free (list, FALSE));
}

void
hy_adopt_asking (GtkWindow *parent, HySession *session, HyResult *variant)
{
  const HyAnswer answers[] = { { "drop", _ ("_Drop Them"), ADW_RESPONSE_DESTRUCTIVE },
                               { "keep", _ ("_Keep Them"), ADW_RESPONSE_SUGGESTED },
                               { NULL } };
  g_autofree char *list =
      list_later_inputs ((HyScenario *[]){ variant->scenario, hy_session_scenario (session) });
  GtkWidget *dialog;

  if (*list == '\0') {
    adopt (session, variant);
    return;
  }
  dialog = hy_ask (
      parent, _ ("Keep the Later Changes?"),
      _ ("The variant was made without these. If you keep them, you get its plan and its settings, and Solve fits them in."),
      answers, on_answer,
      g_memdup2 (&(Adoption){ g_object_ref (session), hy_result_ref (variant) }, sizeof (Adoption)),
      free_adoption);
  g_object_set (dialog, "extra-child",
                g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", hy_paragraph_new (list, NULL),
                              "hscrollbar-policy", GTK_POLICY_NEVER, "max-content-height",
                              MAX_LIST_HEIGHT, "propagate-natural-height", TRUE, NULL),
                NULL);
}
