#include "app/widgets/limit-banner.h"

#include <glib/gi18n-lib.h>

#include "app/session/edits.h"
#include "app/widgets/banner.h"
#include "app/widgets/util.h"
#include "present/limit-text.h"

struct _HyLimitBanner {
  AdwBin parent_instance;
  HySession *session;
  HyBanner *banner;
  GtkWidget *button;
  HyRouteLimit held;
};

G_DEFINE_FINAL_TYPE (HyLimitBanner, hy_limit_banner, ADW_TYPE_BIN)

static void
hold (HyLimitBanner *self)
{
  hy_edit_hold_limit (self->session, &self->held);
}

static void
hy_limit_banner_class_init (HyLimitBannerClass *class)
{
}

static void
hy_limit_banner_init (HyLimitBanner *self)
{
  self->banner = hy_banner_new ();
  self->button = hy_banner_add_button (self->banner, "", NULL);
  gtk_widget_set_tooltip_text (self->button, _ ("Makes this the fixed limit for both directions"));
  gtk_widget_add_css_class (GTK_WIDGET (self->banner), "caution");
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->banner));
  hy_connect (self->button, "clicked", hold, self);
}

HyLimitBanner *
hy_limit_banner_new (HySession *session)
{
  HyLimitBanner *self = g_object_new (HY_TYPE_LIMIT_BANNER, NULL);

  self->session = session;
  return self;
}

void
hy_limit_banner_show (HyLimitBanner *self, const HyRouteLimit *from, const HyRouteLimit *to,
                      const HyRouteLimit *held)
{
  g_autofree char *message = hy_route_limit_describe_move (from, to);
  g_autofree char *length = hy_format_km (hy_route_limit_longest (held));
  g_autofree char *offer = g_strdup_printf (_ ("Hold at %s"), length);

  self->held = *held;
  gtk_button_set_label (GTK_BUTTON (self->button), offer);
  /* The night may have been given a fixed limit since. */
  gtk_widget_set_visible (self->button, hy_session_route_limit (self->session)->max_km_factor ==
                                            held->max_km_factor);
  hy_banner_show (self->banner, message);
}

static void
follow_edits (HyLimitBanner *self)
{
  HyRouteLimit before = hy_document_limit_before (hy_session_document (self->session));

  hy_limit_banner_show (self, &before, hy_session_route_limit (self->session), &before);
}

HyLimitBanner *
hy_limit_banner_new_for_edits (HySession *session)
{
  HyLimitBanner *self = hy_limit_banner_new (session);

  hy_connect (session, "changed", follow_edits, self);
  return self;
}
