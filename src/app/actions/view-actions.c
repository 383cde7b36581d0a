#include "app/actions/group.h"

#include "app/session/exports.h"

/* By HyTool. */
static const char *const tools[] = { "select", "move", "station", "track" };

static gboolean
has_state (HyWorkbench *bench, const char *action, const char *text)
{
  g_autoptr (GVariant) state =
      g_action_group_get_action_state (G_ACTION_GROUP (bench->window), action);

  return g_str_equal (g_variant_get_string (state, NULL), text);
}

static void
on_page (GSimpleAction *action, GVariant *name, gpointer data)
{
  hy_pages_show (&((HyWorkbench *) data)->pages, g_variant_get_string (name, NULL));
}

static void
on_direction (GSimpleAction *action, GVariant *name, gpointer data)
{
  gboolean outbound =
      g_str_equal (g_variant_get_string (name, NULL), hy_direction_keyword (HY_OUTBOUND));

  hy_session_set_direction (((HyWorkbench *) data)->session, outbound ? HY_OUTBOUND : HY_INBOUND);
}

static void
on_order (GSimpleAction *action, GVariant *name, gpointer data)
{
  hy_session_set_cut_width_order (((HyWorkbench *) data)->session,
                                  !g_str_equal (g_variant_get_string (name, NULL), "timetable"));
}

/* An export starts with the style that was last chosen, here or there. */
static void
on_map_style (GSimpleAction *action, GVariant *name, gpointer data)
{
  HyWorkbench *bench = data;

  for (HyMapStyle style = 0; hy_map_style_keywords[style] != NULL; style++) {
    if (!g_str_equal (g_variant_get_string (name, NULL), hy_map_style_keywords[style]))
      continue;
    if (style == HY_MAP_SCHEMATIC && !has_state (bench, "tool", "select"))
      hy_action_activate (bench, "tool", "select");
    hy_session_set_map_style (bench->session, style);
    g_settings_set_enum (bench->settings, "export-style", style);
  }
}

static void
on_next_map_style (GSimpleAction *action, GVariant *parameter, gpointer bench)
{
  const char *next =
      hy_map_style_keywords[hy_session_scene (((HyWorkbench *) bench)->session)->map_style + 1];

  hy_action_activate (bench, "map-style", next != NULL ? next : hy_map_style_keywords[0]);
}

static void
on_flip_direction (GSimpleAction *action, GVariant *parameter, gpointer bench)
{
  hy_action_activate (bench, "direction",
                      has_state (bench, "direction", "inbound") ? "outbound" : "inbound");
}

static void
on_flip_order (GSimpleAction *action, GVariant *parameter, gpointer bench)
{
  hy_action_activate (bench, "order",
                      has_state (bench, "order", "timetable") ? "cut-width" : "timetable");
}

/* Asking again for the view that fills the page brings the others back. */
static void
on_fill (GSimpleAction *action, GVariant *name, gpointer data)
{
  HyWorkbench *bench = data;
  const HyExportKind *kind = hy_export_kind_find (g_variant_get_string (name, NULL));
  gboolean fills =
      kind != NULL && kind->content == HY_EXPORT_PICTURE && !has_state (bench, "fill", kind->name);

  g_simple_action_set_state (action, g_variant_new_string (fills ? kind->name : ""));
  hy_overview_page_fill (bench->pages.overview,
                         fills && kind->view < HY_N_VIEWS ? (int) kind->view : HY_NONE);
  hy_yard_page_fill (bench->pages.yard, fills ? (int) kind->view : HY_NONE);
  if (!fills)
    return;
  hy_pages_show (&bench->pages, kind->view < HY_N_VIEWS ? "overview" : "sorting");
  gtk_widget_grab_focus (GTK_WIDGET (hy_pages_area (&bench->pages, kind->view)));
}

static void
on_tool (GSimpleAction *action, GVariant *name, gpointer data)
{
  HyWorkbench *bench = data;

  for (HyTool tool = 0; tool < G_N_ELEMENTS (tools); tool++) {
    if (!g_str_equal (g_variant_get_string (name, NULL), tools[tool]))
      continue;
    g_simple_action_set_state (action, name);
    /* A schematic has no positions to edit. */
    if (tool != HY_TOOL_SELECT && has_state (bench, "map-style", "schematic"))
      hy_session_set_map_style (bench->session, HY_MAP_GEOGRAPHIC);
    hy_view_area_set_tool (hy_overview_page_area (bench->pages.overview, HY_VIEW_MAP), tool);
    hy_pages_show (&bench->pages, "overview");
  }
}

static void
on_fit (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  for (int kind = 0; kind < HY_N_VIEW_KINDS; kind++)
    hy_view_area_fit (hy_pages_area (&((HyWorkbench *) data)->pages, kind));
}

static void
on_find (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  const HyPages *pages = &((HyWorkbench *) data)->pages;

  if (hy_pages_tables (pages) == NULL)
    hy_pages_show (pages, "stations");
  if (hy_pages_tables (pages) != NULL)
    hy_table_book_focus_search (hy_pages_tables (pages));
}

/* One step back at a time: the tool, then the selection, then the filled view. */
static void
on_escape (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  HyWorkbench *bench = data;

  if (!has_state (bench, "tool", "select"))
    hy_action_activate (bench, "tool", "select");
  else if (hy_session_selection (bench->session).kind != HY_PICK_NONE)
    hy_session_select (bench->session, HY_NO_PICK);
  else
    hy_action_activate (bench, "fill", "");
}

static void
start_afresh (GActionGroup *window)
{
  g_action_group_activate_action (window, "tool", g_variant_new_string ("select"));
  g_action_group_activate_action (window, "fill", g_variant_new_string (""));
}

void
hy_view_actions_add (HyWorkbench *bench)
{
  static const GActionEntry actions[] = {
    { "page", on_page, "s" },
    { "direction", on_direction, "s", "'inbound'" },
    { "flip-direction", on_flip_direction },
    { "order", on_order, "s", "'timetable'" },
    { "flip-order", on_flip_order },
    { "map-style", on_map_style, "s", "'geographic'" },
    { "next-map-style", on_next_map_style },
    { "fill", on_fill, "s", "''" },
    { "tool", on_tool, "s", "'select'" },
    { "fit", on_fit },
    { "find", on_find },
    { "escape", on_escape },
  };
  g_autoptr (GPropertyAction) sidebar =
      g_property_action_new ("sidebar", bench->sidebar, "visible");

  g_action_map_add_action_entries (G_ACTION_MAP (bench->window), actions, G_N_ELEMENTS (actions),
                                   bench);
  g_action_map_add_action (G_ACTION_MAP (bench->window), G_ACTION (sidebar));
  hy_connect (bench->session, "reset", start_afresh, bench->window);
}

void
hy_view_actions_update (HyWorkbench *bench)
{
  const HyScene *scene = hy_session_scene (bench->session);

  hy_action_set_state (bench, "direction",
                       g_variant_new_string (hy_direction_keyword (scene->direction)));
  hy_action_set_state (bench, "map-style",
                       g_variant_new_string (hy_map_style_keywords[scene->map_style]));
  hy_action_set_state (bench, "order",
                       g_variant_new_string (scene->cut_width_order ? "cut-width" : "timetable"));
}
