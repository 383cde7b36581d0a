#include "app/pages/start-page.h"

#include "app/session/storage.h"
#include "app/settings.h"
#include "app/widgets/util.h"

#define MAX_LISTED 5

struct _HyStartPage {
  AdwBin parent_instance;
  GtkWidget *recent_section;
  GtkBox *recent;
};

G_DEFINE_FINAL_TYPE (HyStartPage, hy_start_page, ADW_TYPE_BIN)

static GtkWidget *
build_link (const char *uri)
{
  g_autoptr (GFile) file = g_file_new_for_uri (uri);
  g_autofree char *name = hy_file_display_name (file);
  g_autofree char *place = g_file_get_parse_name (file);
  GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "label", name, "has-frame", FALSE,
                                    "tooltip-text", place, NULL);

  gtk_label_set_ellipsize (GTK_LABEL (gtk_button_get_child (GTK_BUTTON (button))),
                           PANGO_ELLIPSIZE_MIDDLE);
  gtk_actionable_set_action_target (GTK_ACTIONABLE (button), "s", uri);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (button), "win.open-file");
  return button;
}

static void
list_recent (HyStartPage *self, const char *key, GSettings *settings)
{
  g_auto (GStrv) uris = g_settings_get_strv (settings, HY_RECENT_FILES);

  hy_box_clear (self->recent);
  for (int k = 0; k < MAX_LISTED && uris[k] != NULL; k++)
    gtk_box_append (self->recent, build_link (uris[k]));
  gtk_widget_set_visible (self->recent_section, uris[0] != NULL);
}

static void
hy_start_page_class_init (HyStartPageClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  gtk_widget_class_set_template_from_resource (widget_class, HY_RESOURCES "ui/start-page.ui");
  gtk_widget_class_bind_template_child (widget_class, HyStartPage, recent_section);
  gtk_widget_class_bind_template_child (widget_class, HyStartPage, recent);
}

static void
hy_start_page_init (HyStartPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
hy_start_page_new (GSettings *settings)
{
  HyStartPage *self = g_object_new (HY_TYPE_START_PAGE, NULL);

  hy_connect (settings, "changed::" HY_RECENT_FILES, list_recent, self);
  list_recent (self, HY_RECENT_FILES, settings);
  return GTK_WIDGET (self);
}
