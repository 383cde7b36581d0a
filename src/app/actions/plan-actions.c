#include "app/actions/group.h"

#include <glib/gi18n-lib.h>

#include "app/dialogs/alert.h"
#include "app/session/bookings.h"
#include "app/session/edits.h"
#include "app/session/overrides.h"
#include "app/widgets/util.h"

static void
on_solve (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  HyWorkbench *bench = data;

  hy_commit_typing (bench->window);
  hy_solver_start (bench->solver);
}

static void
on_fewest_changes (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  HyWorkbench *bench = data;

  hy_commit_typing (bench->window);
  hy_solver_start_fewest_changes (bench->solver);
}

static void
on_stop (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  HyWorkbench *bench = data;

  hy_solver_stop (bench->solver);
  hy_study_runner_stop (bench->study_runner);
}

static void
on_run_study (GSimpleAction *action, GVariant *name, gpointer data)
{
  HyWorkbench *bench = data;

  hy_studies_page_show (bench->pages.studies, g_variant_get_string (name, NULL));
  hy_pages_show (&bench->pages, "studies");
  hy_studies_page_run (bench->pages.studies);
}

static void
on_pin (GSimpleAction *action, GVariant *pinned, gpointer data)
{
  HySession *session = ((HyWorkbench *) data)->session;

  hy_edit_pin (session, hy_session_selection (session).index, g_variant_get_boolean (pinned));
}

static void
on_hold_times (GSimpleAction *action, GVariant *holds, gpointer data)
{
  HySession *session = ((HyWorkbench *) data)->session;

  if (hy_booking_has_times (session))
    hy_booking_hold (session, hy_booking_train (session), g_variant_get_boolean (holds));
}

static void
on_booking (GSimpleAction *action, GVariant *text, gpointer data)
{
  HySession *session = ((HyWorkbench *) data)->session;
  const char *name = g_action_get_name (G_ACTION (action));

  (g_str_equal (name, "delay")     ? hy_booking_delay_minutes
   : g_str_equal (name, "hold-at") ? hy_booking_hold_at
                                   : hy_booking_set_number) (session, hy_booking_train (session),
                                                             g_variant_get_string (text, NULL));
}

static void
on_move_stop (GSimpleAction *action, GVariant *target, gpointer data)
{
  HySession *session = ((HyWorkbench *) data)->session;
  const char *id = g_variant_get_string (target, NULL);
  int train = hy_plan_find_train (hy_session_result (session)->plan, id);

  if (train != HY_NONE || *id == '\0')
    hy_edit_move_stop (session, hy_session_selection (session), train, HY_NONE);
}

static void
on_choose_train (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  HyWorkbench *bench = data;

  gtk_widget_show (bench->sidebar);
  hy_inspector_choose_train (bench->inspector);
}

static void
on_move_earlier (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  HySession *session = ((HyWorkbench *) data)->session;

  hy_edit_shift (session, hy_session_selection (session), -1);
}

static void
on_move_later (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  HySession *session = ((HyWorkbench *) data)->session;

  hy_edit_shift (session, hy_session_selection (session), +1);
}

static void
on_keep_variant_as (GSimpleAction *action, GVariant *name, gpointer data)
{
  HySession *session = ((HyWorkbench *) data)->session;

  hy_edit_keep_variant (session, g_variant_get_string (name, NULL), NULL);
  hy_session_notice (session, "%s", _ ("Variant kept"));
}

typedef struct {
  HyWorkbench *bench;
  GtkWidget *entry;
} Naming;

static void
on_variant_named (const char *response, gpointer data)
{
  Naming *naming = data;

  if (g_str_equal (response, "keep"))
    hy_action_activate (naming->bench, "keep-variant-as",
                        gtk_editable_get_text (GTK_EDITABLE (naming->entry)));
}

static void
on_keep_variant (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  const HyAnswer answers[] = { { "keep", _ ("_Keep"), ADW_RESPONSE_SUGGESTED }, { NULL } };
  HyWorkbench *bench = data;
  g_autofree char *name = hy_document_free_variant_name (hy_session_document (bench->session));
  GtkWidget *entry = g_object_new (GTK_TYPE_ENTRY, "text", name, "activates-default", TRUE, NULL);
  GtkWidget *dialog = hy_ask (
      bench->window, _ ("Keep as Variant"),
      _ ("The plan is kept in the file with the night as it is now. It replaces a variant of the same name."),
      answers, on_variant_named, g_memdup2 (&(Naming){ bench, entry }, sizeof (Naming)), g_free);

  hy_set_accessible_label (entry, _ ("Name"));
  g_object_set (dialog, "extra-child", entry, NULL);
  gtk_widget_grab_focus (entry);
}

static void
on_compare_sequential (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  hy_solver_keep_sequential (((HyWorkbench *) data)->solver);
}

static void
show_sequential (HyWorkbench *bench)
{
  hy_compare_page_show_variant (bench->pages.compare, hy_solver_sequential_name ());
  hy_pages_show (&bench->pages, "compare");
}

void
hy_plan_actions_add (HyWorkbench *bench)
{
  static const GActionEntry actions[] = {
    { "solve", on_solve },
    { "fewest-changes", on_fewest_changes },
    { "stop", on_stop },
    { "run-study", on_run_study, "s" },
    { "pin", NULL, NULL, "false", on_pin },
    { "hold-times", NULL, NULL, "false", on_hold_times },
    { "hold-at", on_booking, "s" },
    { "train-number", on_booking, "s" },
    { "delay", on_booking, "s" },
    { "move-stop", on_move_stop, "s" },
    { "choose-train", on_choose_train },
    { "move-earlier", on_move_earlier },
    { "move-later", on_move_later },
    { "keep-variant", on_keep_variant },
    { "keep-variant-as", on_keep_variant_as, "s" },
    { "compare-sequential", on_compare_sequential },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (bench->window), actions, G_N_ELEMENTS (actions),
                                   bench);
  g_signal_connect_swapped (bench->solver, "variant-kept", G_CALLBACK (show_sequential), bench);
}

void
hy_plan_actions_update (HyWorkbench *bench)
{
  HySession *session = bench->session;
  HyPick selected = hy_session_selection (session);
  gboolean idle = hy_session_is_open (session) && !hy_solver_is_running (bench->solver);
  gboolean has_plan = hy_session_document (session)->result != NULL;
  gboolean can_move = idle && selected.kind == HY_PICK_STOP && hy_edit_can_override (session);
  gboolean can_pin = idle && hy_edit_can_pin (session, selected);
  gboolean can_hold = idle && hy_booking_has_times (session);

  hy_action_enable (bench, "solve", idle);
  hy_action_enable (bench, "fewest-changes",
                    idle && has_plan &&
                        hy_result_n_trains (hy_session_document (session)->result) > 0);
  hy_action_enable (bench, "train-number", idle && hy_booking_train (session) != HY_NONE);
  hy_action_enable (bench, "hold-times", can_hold);
  hy_action_enable (bench, "hold-at", can_hold);
  hy_action_enable (bench, "delay", can_hold);
  hy_action_set_state (
      bench, "hold-times",
      g_variant_new_boolean (
          can_hold && hy_result_train (hy_session_result (session), selected.index)->hold.kind !=
                          HY_HOLD_NONE));
  hy_action_enable (bench, "run-study",
                    idle && (hy_session_scenario (session)->yard == NULL ||
                             hy_scenario_sorts (hy_session_scenario (session))));
  hy_action_enable (bench, "compare-sequential", idle && has_plan);
  hy_action_enable (bench, "keep-variant", idle && has_plan);
  hy_action_enable (bench, "keep-variant-as", idle && has_plan);
  hy_action_enable (bench, "move-stop", can_move);
  hy_action_enable (bench, "choose-train", can_move);
  hy_action_enable (bench, "move-earlier", idle && hy_edit_can_shift (session, selected, -1));
  hy_action_enable (bench, "move-later", idle && hy_edit_can_shift (session, selected, +1));
  hy_action_enable (bench, "pin", can_pin);
  hy_action_set_state (
      bench, "pin",
      g_variant_new_boolean (
          can_pin && hy_result_train (hy_session_result (session), selected.index)->pinned));
}
