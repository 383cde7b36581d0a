#include "app/actions/keys.h"

#include <glib/gi18n-lib.h>

#include "app/dialogs/toolkit.h"

typedef enum {
  HEADING,
  GLOBAL,
  FALLBACK,
  BOUND_ELSEWHERE, /* by a widget, or by GTK */
} Binding;

static const struct {
  Binding binding;
  const char *title;
  const char *keys; /* alternatives, divided by spaces */
  const char *action;
} shortcuts[] = {
  { HEADING, N_ ("Files") },
  { GLOBAL, N_ ("New Plan"), "<Control>n", "win.new" },
  { GLOBAL, N_ ("Open"), "<Control>o", "win.open" },
  { GLOBAL, N_ ("Open the Swiss Example"), "<Control><Shift>o", "win.open-example" },
  { GLOBAL, N_ ("Reload"), "<Control><Shift>r", "win.reload" },
  { GLOBAL, N_ ("Save"), "<Control>s", "win.save" },
  { GLOBAL, N_ ("Save As"), "<Control><Shift>s", "win.save-as" },
  { GLOBAL, N_ ("Import Table"), "<Control>i", "win.import-table" },
  { GLOBAL, N_ ("Export Menu"), "<Control><Shift>e", "win.export-menu" },
  { GLOBAL, N_ ("Export Map"), "<Control>e", "win.export::map" },
  { GLOBAL, N_ ("Print"), "<Control>p", "win.print" },

  { HEADING, N_ ("Window") },
  { GLOBAL, N_ ("New Window"), "<Control><Shift>n", "app.new-window" },
  { BOUND_ELSEWHERE, N_ ("Main Menu"), "F10" },
  { GLOBAL, N_ ("Keyboard Shortcuts"), "<Control>question", "app.shortcuts" },
  { GLOBAL, N_ ("Close Window"), "<Control>w", "window.close" },
  { GLOBAL, N_ ("Quit"), "<Control>q", "app.quit" },

  { HEADING, N_ ("Planning") },
  { GLOBAL, N_ ("Solve"), "<Control>Return F5", "win.solve" },
  { GLOBAL, N_ ("Fewest Changes"), "<Control><Shift>Return <Shift>F5", "win.fewest-changes" },
  { GLOBAL, N_ ("Stop"), "<Control>period", "win.stop" },
  { GLOBAL, N_ ("Pin Train"), "<Control>l", "win.pin" },
  { GLOBAL, N_ ("Hold Its Times"), "<Control><Shift>l", "win.hold-times" },
  { GLOBAL, N_ ("Earlier"), "<Alt>Left", "win.move-earlier" },
  { GLOBAL, N_ ("Later"), "<Alt>Right", "win.move-later" },
  { GLOBAL, N_ ("Move to Train"), "<Control>m", "win.choose-train" },
  { GLOBAL, N_ ("Keep as Variant"), "<Control>k", "win.keep-variant" },
  { GLOBAL, N_ ("Compare With Stage by Stage"), "<Control><Shift>k", "win.compare-sequential" },
  { GLOBAL, N_ ("Run Study"), "<Control>r", "win.run-study::" },

  { HEADING, N_ ("Editing") },
  { GLOBAL, N_ ("Undo"), "<Control>z", "win.undo" },
  { GLOBAL, N_ ("Redo"), "<Control><Shift>z <Control>y", "win.redo" },
  { GLOBAL, N_ ("Add Station"), "<Alt>s", "win.add-station" },
  { GLOBAL, N_ ("Add Track"), "<Alt>t", "win.add-track" },
  { GLOBAL, N_ ("Add Shipment"), "<Alt>a", "win.new-shipment" },
  { GLOBAL, N_ ("Edit Selected Rows"), "<Alt>e", "win.edit-rows" },
  { FALLBACK, N_ ("Copy Rows"), "<Control>c", "win.copy-rows" },
  { FALLBACK, N_ ("Paste Rows"), "<Control>v", "win.paste" },
  { GLOBAL, N_ ("Rename"), "F2", "win.rename" },
  { GLOBAL, N_ ("Make Hub"), "<Alt>h", "win.make-hub" },
  { GLOBAL, N_ ("Close Track"), "<Alt>c", "win.close-track" },
  { FALLBACK, N_ ("Remove"), "Delete", "win.remove" },
  { FALLBACK, N_ ("Leave the Tool or the Selection"), "Escape", "win.escape" },

  { HEADING, N_ ("Pages") },
  { GLOBAL, N_ ("Overview"), "<Alt>1", "win.page::overview" },
  { GLOBAL, N_ ("Timetable"), "<Alt>2", "win.page::timetable" },
  { GLOBAL, N_ ("Shipments"), "<Alt>3", "win.page::shipments" },
  { GLOBAL, N_ ("Studies"), "<Alt>4", "win.page::studies" },
  { GLOBAL, N_ ("Compare"), "<Alt>5", "win.page::compare" },
  { GLOBAL, N_ ("Yard"), "<Alt>6", "win.page::sorting" },
  { GLOBAL, N_ ("Search"), "<Control>f", "win.find" },
  { GLOBAL, N_ ("Find Shipment"), "<Control>j", "win.find-shipment" },
  { GLOBAL, N_ ("Sidebar"), "F9", "win.sidebar" },

  { HEADING, N_ ("Views") },
  { GLOBAL, N_ ("Map Alone"), "<Control>1", "win.fill::map" },
  { GLOBAL, N_ ("In-Out Graph Alone"), "<Control>2", "win.fill::graph" },
  { GLOBAL, N_ ("Profile Alone"), "<Control>3", "win.fill::profile" },
  { GLOBAL, N_ ("Gantt Chart Alone"), "<Control>4", "win.fill::gantt" },
  { GLOBAL, N_ ("Inbound or Outbound"), "<Control>d", "win.flip-direction" },
  { GLOBAL, N_ ("Map Style"), "<Control>g", "win.next-map-style" },
  { GLOBAL, N_ ("Order of the Trains"), "<Control>t", "win.flip-order" },
  { GLOBAL, N_ ("Fit All Views"), "<Control>0", "win.fit" },

  { HEADING, N_ ("Yard") },
  { GLOBAL, N_ ("Play or Pause"), "<Control>space", "win.play" },
  { GLOBAL, N_ ("Next Move"), "<Alt>Page_Down", "win.next-move" },
  { GLOBAL, N_ ("Previous Move"), "<Alt>Page_Up", "win.previous-move" },

  { HEADING, N_ ("In the Focused View") },
  { BOUND_ELSEWHERE, N_ ("Pan"), "Left Right Up Down" },
  { BOUND_ELSEWHERE, N_ ("Move the Selected Station’s Label"),
    "<Shift>Left <Shift>Right <Shift>Up <Shift>Down" },
  { BOUND_ELSEWHERE, N_ ("Zoom"), "plus minus" },
  { BOUND_ELSEWHERE, N_ ("Fit"), "f" },
  { BOUND_ELSEWHERE, N_ ("Select Next or Previous"), "n p" },
  { BOUND_ELSEWHERE, N_ ("Menu for the Selection"), "<Shift>F10" },
};

void
hy_keys_install (GtkApplication *application)
{
  for (gsize k = 0; k < G_N_ELEMENTS (shortcuts); k++) {
    g_auto (GStrv) keys = NULL;

    if (shortcuts[k].binding != GLOBAL)
      continue;
    keys = g_strsplit (shortcuts[k].keys, " ", -1);
    gtk_application_set_accels_for_action (application, shortcuts[k].action, (const char **) keys);
  }
}

void
hy_keys_install_fallbacks (GtkWidgetClass *window_class)
{
  for (gsize k = 0; k < G_N_ELEMENTS (shortcuts); k++) {
    g_autoptr (GtkShortcut) shortcut = NULL;

    if (shortcuts[k].binding != FALLBACK)
      continue;
    shortcut = gtk_shortcut_new (gtk_shortcut_trigger_parse_string (shortcuts[k].keys),
                                 gtk_named_action_new (shortcuts[k].action));
    gtk_widget_class_add_shortcut (window_class, shortcut);
  }
}

void
hy_keys_show (GtkWindow *parent)
{
  HyShortcutLine lines[G_N_ELEMENTS (shortcuts)];

  for (gsize k = 0; k < G_N_ELEMENTS (shortcuts); k++)
    lines[k] = (HyShortcutLine){ _ (shortcuts[k].title), shortcuts[k].keys };
  hy_toolkit_show_shortcuts (parent, lines, G_N_ELEMENTS (lines));
}
