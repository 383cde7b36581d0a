#include "app/window.h"

#include "app/actions/actions.h"
#include "app/actions/keys.h"
#include "app/files/banners.h"
#include "app/files/file-queue.h"
#include "app/files/opener.h"
#include "app/files/saving.h"
#include "app/pages/start-page.h"
#include "app/settings.h"
#include "app/sidebar/sidebar.h"
#include "app/widgets/guide.h"
#include "app/widgets/limit-banner.h"
#include "app/widgets/notice-line.h"
#include "app/widgets/util.h"

struct _HyWindow {
  AdwApplicationWindow parent_instance;
  HyWorkbench bench;
  HyNoticeLine *notices;
  GtkStack *screens, *pages;
  GtkBox *banners, *workspace, *page_column;
  GtkWidget *switcher, *history_buttons, *export_button, *limit_banner;
  GtkLabel *title;
  GMenu *recent_menu;
};

G_DEFINE_FINAL_TYPE (HyWindow, hy_window, ADW_TYPE_APPLICATION_WINDOW)

static void
show_title (HyWindow *self)
{
  const char *name = hy_storage_title (self->bench.storage);
  g_autofree char *title =
      g_strconcat (hy_session_is_modified (self->bench.session) ? "• " : "", name, NULL);

  gtk_window_set_title (GTK_WINDOW (self), title);
  gtk_label_set_text (self->title, title);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->title), name);
}

static void
show_workspace (HyWindow *self)
{
  gtk_stack_set_visible_child (self->screens, GTK_WIDGET (self->workspace));
  gtk_widget_set_visible (self->switcher, TRUE);
  gtk_widget_set_visible (self->history_buttons, TRUE);
  gtk_widget_set_visible (self->export_button, TRUE);
}

static void
list_recent (HyWindow *self)
{
  g_auto (GStrv) uris = g_settings_get_strv (self->bench.settings, HY_RECENT_FILES);

  g_menu_remove_all (self->recent_menu);
  for (char **uri = uris; *uri != NULL; uri++) {
    g_autoptr (GFile) file = g_file_new_for_uri (*uri);
    g_autofree char *name = hy_file_display_name (file);

    hy_menu_append_choice (self->recent_menu, name, "win.open-file", *uri);
  }
}

static void
follow_style (HyWindow *self)
{
  gboolean dark = adw_style_manager_get_dark (adw_style_manager_get_default ());

  hy_set_css_class (self, "dark-style", dark);
  hy_session_set_dark (self->bench.session, dark);
}

/* The Compare page speaks of the limits of its own two plans. */
static void
follow_page (HyWindow *self)
{
  gtk_widget_set_visible (self->limit_banner,
                          !HY_IS_COMPARE_PAGE (gtk_stack_get_visible_child (self->pages)));
}

static void
update_actions (HyWindow *self)
{
  hy_actions_update (&self->bench);
}

static gboolean
open_dropped (HyWindow *self, const GValue *value)
{
  g_autoptr (GSList) dropped = gdk_file_list_get_files (g_value_get_boxed (value));
  g_autoptr (GPtrArray) files = g_ptr_array_new ();

  for (GSList *link = dropped; link != NULL; link = link->next)
    g_ptr_array_add (files, link->data);
  if (files->len > 0)
    hy_window_open (self, (GFile **) files->pdata, (int) files->len, FALSE);
  return files->len > 0;
}

static gboolean
destroy_now (gpointer window)
{
  gtk_window_destroy (window);
  return G_SOURCE_REMOVE;
}

/* Not at once: the dialog whose answer leads here still refers to its parent. */
static void
destroy_window (HyWorkbench *bench, gpointer data)
{
  g_idle_add_full (G_PRIORITY_HIGH, destroy_now, g_object_ref (bench->window), g_object_unref);
}

static gboolean
hy_window_close_request (GtkWindow *window)
{
  hy_commit_typing (window);
  hy_when_work_is_safe (&HY_WINDOW (window)->bench, destroy_window, NULL, NULL);
  return GDK_EVENT_STOP;
}

/* The widgets borrow the session and the workers, which therefore outlast them. */
static void
hy_window_dispose (GObject *object)
{
  HyWindow *self = HY_WINDOW (object);

  if (self->pages != NULL)
    g_signal_handlers_disconnect_by_data (g_steal_pointer (&self->pages), self);
  G_OBJECT_CLASS (hy_window_parent_class)->dispose (object);
  g_clear_object (&self->bench.solver);
  g_clear_object (&self->bench.study_runner);
  g_clear_object (&self->bench.storage);
}

static void
hy_window_finalize (GObject *object)
{
  HyWindow *self = HY_WINDOW (object);

  g_object_unref (self->bench.session);
  g_object_unref (self->bench.settings);
  G_OBJECT_CLASS (hy_window_parent_class)->finalize (object);
}

static void
hy_window_class_init (HyWindowClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = hy_window_dispose;
  G_OBJECT_CLASS (class)->finalize = hy_window_finalize;
  GTK_WINDOW_CLASS (class)->close_request = hy_window_close_request;
  g_type_ensure (HY_TYPE_NOTICE_LINE);
  gtk_widget_class_set_template_from_resource (widget_class, HY_RESOURCES "ui/window.ui");
  gtk_widget_class_bind_template_child (widget_class, HyWindow, notices);
  gtk_widget_class_bind_template_child (widget_class, HyWindow, screens);
  gtk_widget_class_bind_template_child (widget_class, HyWindow, pages);
  gtk_widget_class_bind_template_child (widget_class, HyWindow, banners);
  gtk_widget_class_bind_template_child (widget_class, HyWindow, workspace);
  gtk_widget_class_bind_template_child (widget_class, HyWindow, page_column);
  gtk_widget_class_bind_template_child (widget_class, HyWindow, switcher);
  gtk_widget_class_bind_template_child (widget_class, HyWindow, history_buttons);
  gtk_widget_class_bind_template_child (widget_class, HyWindow, export_button);
  gtk_widget_class_bind_template_child (widget_class, HyWindow, title);
  gtk_widget_class_bind_template_child (widget_class, HyWindow, recent_menu);
  hy_keys_install_fallbacks (widget_class);
}

static void
hy_window_init (HyWindow *self)
{
  GtkDropTarget *drop = gtk_drop_target_new (GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

  gtk_widget_init_template (GTK_WIDGET (self));
  hy_connect (drop, "drop", open_dropped, self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (drop));
}

static void
build_parts (HyWindow *self, GSettings *settings)
{
  HyWorkbench *bench = &self->bench;
  GtkWidget *start = hy_start_page_new (settings);

  bench->window = GTK_WINDOW (self);
  bench->settings = g_object_ref (settings);
  bench->export_menu = GTK_MENU_BUTTON (self->export_button);
  bench->session = hy_session_new ();
  bench->solver = hy_solver_new (bench->session);
  bench->study_runner = hy_study_runner_new (bench->session);
  bench->storage = hy_storage_new (bench->session);
  bench->opener = hy_opener_new (bench);
  bench->file_queue = hy_file_queue_new (bench);
  bench->pages = hy_pages_build (self->pages, bench->session, bench->study_runner, settings);
  bench->sidebar = hy_sidebar_new (bench->session, bench->solver, &bench->inspector);

  gtk_box_append (self->banners, GTK_WIDGET (bench->opener));
  gtk_box_append (self->banners, GTK_WIDGET (bench->file_queue));
  gtk_box_append (self->banners, hy_recovery_banner_new (bench));
  gtk_box_append (self->banners, hy_disk_banner_new (bench->storage));
  self->limit_banner = GTK_WIDGET (hy_limit_banner_new_for_edits (bench->session));
  gtk_box_prepend (self->page_column, self->limit_banner);
  gtk_box_prepend (self->page_column, hy_guide_new (bench->session));
  gtk_box_prepend (self->workspace, bench->sidebar);
  gtk_stack_add_child (self->screens, start);
  gtk_stack_set_visible_child (self->screens, start);
  hy_name_icon_buttons (GTK_WIDGET (self));
}

static void
connect_parts (HyWindow *self)
{
  HyWorkbench *bench = &self->bench;

  hy_connect (bench->session, "reset", show_workspace, self);
  hy_connect (bench->session, "notice", hy_notice_line_show, self->notices);
  hy_connect (bench->session, "changed", hy_notice_line_forget, self->notices);
  hy_connect (bench->session, "state-changed", show_title, self);
  hy_connect (bench->session, "scene-changed", update_actions, self);
  hy_connect (bench->session, "selection-changed", update_actions, self);
  hy_connect (self->pages, "notify::visible-child", follow_page, self);
  hy_connect (bench->solver, "changed", update_actions, self);
  hy_connect (bench->storage, "changed", update_actions, self);
  hy_connect (bench->storage, "changed", show_title, self);
  hy_connect (self, "notify::is-active", hy_storage_check_disk, bench->storage);
  hy_connect (bench->settings, "changed::" HY_RECENT_FILES, list_recent, self);
  hy_connect (adw_style_manager_get_default (), "notify::dark", follow_style, self);
}

/* Each window starts as the last was left, and does not follow the others from then on. */
static void
remember_layout (HyWindow *self)
{
  const GSettingsBindFlags flags = G_SETTINGS_BIND_SET | G_SETTINGS_BIND_GET |
                                   G_SETTINGS_BIND_GET_NO_CHANGES | G_SETTINGS_BIND_NO_SENSITIVITY;
  GSettings *settings = self->bench.settings;

  g_settings_bind (settings, "window-width", self, "default-width", flags);
  g_settings_bind (settings, "window-height", self, "default-height", flags);
  g_settings_bind (settings, "window-maximized", self, "maximized", flags);
  g_settings_bind (settings, "show-sidebar", self->bench.sidebar, "visible", flags);
}

HyWindow *
hy_window_new (GtkApplication *application, GSettings *settings)
{
  HyWindow *self = g_object_new (HY_TYPE_WINDOW, "application", application, NULL);

  build_parts (self, settings);
  hy_actions_add (&self->bench);
  connect_parts (self);
  remember_layout (self);
  follow_style (self);
  list_recent (self);
  show_title (self);
  return self;
}

void
hy_window_run_action (HyWindow *self, const char *name, GVariant *parameter)
{
  g_autoptr (HyFileQueue) queue = g_object_ref (self->bench.file_queue);
  guint before = hy_file_queue_count (queue);

  g_action_group_activate_action (G_ACTION_GROUP (self), name, parameter);
  if (hy_file_queue_count (queue) != before)
    hy_file_queue_wait (queue);
}

gboolean
hy_window_is_vacant (HyWindow *self)
{
  return !hy_session_is_open (self->bench.session) && !hy_opener_is_busy (self->bench.opener);
}

void
hy_window_open (HyWindow *self, GFile *const *files, int n_files, gboolean solve)
{
  hy_opener_open (self->bench.opener, files, n_files, solve ? HY_OPEN_AND_SOLVE : HY_OPEN_PLAIN);
}
