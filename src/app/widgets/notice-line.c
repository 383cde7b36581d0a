#include "app/widgets/notice-line.h"

#include "app/widgets/util.h"

#define LEAST_SECONDS 6
#define LETTERS_PER_SECOND 12

struct _HyNoticeLine {
  AdwBin parent_instance;
  GtkLabel *label;
  guint timer;
};

G_DEFINE_FINAL_TYPE (HyNoticeLine, hy_notice_line, ADW_TYPE_BIN)

static gboolean
fade (gpointer data)
{
  HyNoticeLine *self = data;

  self->timer = 0;
  gtk_widget_remove_css_class (GTK_WIDGET (self), "speaking");
  return G_SOURCE_REMOVE;
}

static void
hy_notice_line_dispose (GObject *object)
{
  g_clear_handle_id (&HY_NOTICE_LINE (object)->timer, g_source_remove);
  G_OBJECT_CLASS (hy_notice_line_parent_class)->dispose (object);
}

static void
hy_notice_line_class_init (HyNoticeLineClass *class)
{
  G_OBJECT_CLASS (class)->dispose = hy_notice_line_dispose;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (class), "noticeline");
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (class), GTK_ACCESSIBLE_ROLE_STATUS);
}

static void
hy_notice_line_init (HyNoticeLine *self)
{
  self->label = GTK_LABEL (hy_paragraph_new (NULL, NULL));
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->label));
}

void
hy_notice_line_show (HyNoticeLine *self, const char *text)
{
  gtk_label_set_text (self->label, text);
  gtk_widget_add_css_class (GTK_WIDGET (self), "speaking");
  g_clear_handle_id (&self->timer, g_source_remove);
  self->timer = g_timeout_add_seconds (
      LEAST_SECONDS + g_utf8_strlen (text, -1) / LETTERS_PER_SECOND, fade, self);
}

void
hy_notice_line_forget (HyNoticeLine *self)
{
  if (self->timer == 0)
    gtk_label_set_text (self->label, "");
}
