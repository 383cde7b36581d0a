#include "app/widgets/pick-menu.h"

#include <glib/gi18n-lib.h>

#include "app/session/picks.h"
#include "app/session/yard-edits.h"
#include "app/widgets/util.h"

GMenuModel *
hy_pick_menu_new_for_trains (HySession *session)
{
  const HyResult *result = hy_session_result (session);
  HyPick stop = hy_session_selection (session);
  GMenu *menu = g_menu_new ();

  if (stop.kind != HY_PICK_STOP)
    return G_MENU_MODEL (menu);
  HY_FOR_EACH_TRAIN (t, result->plan, hy_result_train (result, stop.index)->direction) {
    const HyTrain *train = hy_result_train (result, t);
    int cars = hy_result_run (result, t)->load.cars;
    g_autofree char *label = NULL;

    if (train == hy_result_train (result, stop.index) || hy_train_n_stops (train) == 0)
      continue;
    label = g_strdup_printf (
        ngettext ("%s (%s, %d car)", "%s (%s, %d cars)", cars), hy_train_label (train),
        hy_network_label (result->scenario->network, hy_train_stop (train, 0)->station), cars);
    hy_menu_append_choice (menu, label, "win.move-stop", train->id);
  }
  hy_menu_append_choice (menu, _ ("A New Train"), "win.move-stop", "");
  return G_MENU_MODEL (menu);
}

static void
add_train_items (GMenu *menu, HySession *session)
{
  HyPick pick = hy_session_selection (session);
  g_autoptr (GMenu) section = g_menu_new ();

  if (pick.kind == HY_PICK_STOP) {
    g_autoptr (GMenuModel) trains = hy_pick_menu_new_for_trains (session);

    g_menu_append_submenu (section, _ ("Move to Train"), trains);
  }
  g_menu_append (section, _ ("Earlier"), "win.move-earlier");
  g_menu_append (section, _ ("Later"), "win.move-later");
  g_menu_append (section, _ ("Pin Train"), "win.pin");
  g_menu_append (section, _ ("Hold Its Times"), "win.hold-times");
  g_menu_append_section (menu, NULL, G_MENU_MODEL (section));
}

static void
add_fixings (GMenu *menu, HySession *session, int train)
{
  const HyResult *result = hy_session_result (session);
  const HySortingRules *rules = &hy_session_scenario (session)->yard_rules.sorting;
  gboolean inbound = train < result->plan->n_inbound;
  g_autofree int *cars = hy_sorting_problem_count_cars (result->sorting);
  g_autoptr (GMenu) choices = g_menu_new ();
  int n_humps = 0;

  for (int t = 0; t < result->plan->n_inbound; t++)
    n_humps += cars[t] > 0;
  hy_menu_append_choice (choices, _ ("Any"), "win.fix", "");
  for (int k = 1; k <= (inbound ? n_humps : rules->tracks); k++) {
    g_autofree char *label = g_strdup_printf ("%d", k);

    if (inbound || hy_sorting_rules_is_open (rules, k))
      hy_menu_append_choice (choices, label, "win.fix", label);
  }
  if (cars[train] > 0)
    g_menu_append_submenu (
        menu, inbound ? _ ("Place in the Humping Order") : _ ("Form the Train on Track"),
        G_MENU_MODEL (choices));
}

GMenuModel *
hy_pick_menu_new (HySession *session)
{
  HyPick pick = hy_session_selection (session);
  g_autoptr (GMenu) menu = g_menu_new ();
  gboolean is_point = hy_pick_point (hy_session_scene (session), pick) != HY_NONE;

  if (hy_pick_train_number (pick) != HY_NONE)
    add_train_items (menu, session);
  if (hy_edit_fixable_train (session) != HY_NONE)
    add_fixings (menu, session, hy_edit_fixable_train (session));
  if (is_point) {
    g_menu_append (menu, _ ("Rename"), "win.rename");
    g_menu_append (menu, _ ("Reset Label"), "win.reset-label");
    g_menu_append (menu, _ ("Make Hub"), "win.make-hub");
  }
  if (pick.kind == HY_PICK_YARD_TRACK)
    g_menu_append (menu, _ ("Close Yard Track"), "win.close-track");
  if (pick.kind == HY_PICK_TRACK)
    g_menu_append (menu, _ ("Close Track"), "win.close-track");
  if (is_point || pick.kind == HY_PICK_TRACK)
    g_menu_append (menu, _ ("Remove"), "win.remove");
  if (g_menu_model_get_n_items (G_MENU_MODEL (menu)) == 0)
    return NULL;
  return G_MENU_MODEL (g_steal_pointer (&menu));
}
