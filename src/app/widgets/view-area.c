#include "app/widgets/view-area-private.h"

#include "app/widgets/util.h"

#define CARRY_LINE_WIDTH 2
#define CARRY_RADIUS 6
#define CARRY_DASH 5
/* Of a frame's 16 ms. The rest is for labels and for GTK. */
#define FRAME_BUDGET_MICROSECONDS 5000

G_DEFINE_FINAL_TYPE (HyViewArea, hy_view_area, GTK_TYPE_DRAWING_AREA)

/* Beside the pointer, on a ground that hides the chart. */
static void
paint_delay (HyViewArea *self, cairo_t *cr, HySeconds delay)
{
  g_autofree char *duration = hy_format_duration (delay);
  g_autofree char *text = g_strconcat ("+", duration, NULL);
  g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (GTK_WIDGET (self), text);
  double shade = self->scene.dark ? 0 : 1, x, y;
  int width, height;

  pango_layout_get_pixel_size (layout, &width, &height);
  x = MIN (self->pointer_x, gtk_widget_get_width (GTK_WIDGET (self)) - width - CARRY_RADIUS);
  y = MAX (self->pointer_y - height - 2 * CARRY_RADIUS, 0);
  cairo_rectangle (cr, x - CARRY_RADIUS, y, width + 2 * CARRY_RADIUS, height);
  cairo_fill (cr);
  cairo_set_source_rgb (cr, shade, shade, shade);
  cairo_move_to (cr, x, y);
  pango_cairo_show_layout (cr, layout);
}

static void
paint_carried (HyViewArea *self, cairo_t *cr)
{
  const double dash = CARRY_DASH;
  HySeconds delay = hy_view_area_dragged_delay (self);
  double x, y;
  GdkRGBA colour;

  if (!hy_view_locate (self->view, self->carried, &x, &y))
    return;
  if (delay != HY_NONE)
    x = self->press_x;
  gtk_style_context_get_color (gtk_widget_get_style_context (GTK_WIDGET (self)), &colour);
  gdk_cairo_set_source_rgba (cr, &colour);
  cairo_set_line_width (cr, CARRY_LINE_WIDTH);
  cairo_new_path (cr);
  cairo_arc (cr, self->pointer_x, self->pointer_y, CARRY_RADIUS, 0, 2 * G_PI);
  cairo_fill (cr);
  cairo_set_dash (cr, &dash, 1, 0);
  cairo_move_to (cr, x, y);
  cairo_line_to (cr, self->pointer_x, self->pointer_y);
  cairo_stroke (cr);
  if (delay != HY_NONE)
    paint_delay (self, cr, delay);
}

static gboolean
paint_again (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  gtk_widget_queue_draw (widget);
  return G_SOURCE_REMOVE;
}

static void
paint (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  HyViewArea *self = HY_VIEW_AREA (area);

  if (self->scene.scenario == NULL)
    return;
  hy_view_set_pixel_scale (self->view, gtk_widget_get_scale_factor (GTK_WIDGET (self)));
  cairo_save (cr);
  hy_view_paint (self->view, cr, self->selected, self->hovered);
  cairo_restore (cr);
  if (self->carried.kind != HY_PICK_NONE)
    paint_carried (self, cr);
  if (!hy_view_is_sharp (self->view))
    gtk_widget_add_tick_callback (GTK_WIDGET (self), paint_again, NULL, NULL);
}

static void
hy_view_area_resize (GtkDrawingArea *area, int width, int height)
{
  HyViewArea *self = HY_VIEW_AREA (area);

  hy_view_set_size (self->view, width, height);
  if (self->menu != NULL)
    gtk_popover_present (GTK_POPOVER (self->menu));
}

static gboolean
hy_view_area_query_tooltip (GtkWidget *widget, int x, int y, gboolean by_keyboard,
                            GtkTooltip *tooltip)
{
  HyViewArea *self = HY_VIEW_AREA (widget);
  g_autofree char *text = NULL;
  gboolean shows_menu = self->menu != NULL && gtk_widget_get_visible (self->menu);

  if (self->scene.scenario != NULL && !self->dragging && !shows_menu)
    text = hy_pick_describe (&self->scene, by_keyboard ? self->selected : self->hovered);
  return hy_tooltip_set_description (tooltip, text);
}

static void
describe (HyViewArea *self)
{
  g_autofree char *text = hy_pick_describe (&self->scene, self->selected);

  if (text == NULL)
    text = hy_view_caption (self->kind, &self->scene);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  text != NULL ? text : "", -1);
}

static void
show_selection (HyViewArea *self, HyPick pick)
{
  self->selected = pick;
  if (self->scene.scenario == NULL)
    return;
  if (gtk_widget_get_width (GTK_WIDGET (self)) > 0)
    hy_view_reveal (self->view, pick);
  describe (self);
  hy_view_area_moved (self);
}

static void
follow_selection (HyViewArea *self)
{
  show_selection (self, hy_session_selection (self->session));
}

static void
follow_scene (HyViewArea *self)
{
  self->selected = hy_session_selection (self->session);
  hy_view_area_set_scene (self, hy_session_scene (self->session));
}

static void
fit_next_scene (HyViewArea *self)
{
  self->needs_fit = TRUE;
}

static void
hy_view_area_dispose (GObject *object)
{
  HyViewArea *self = HY_VIEW_AREA (object);

  g_clear_pointer (&self->menu, gtk_widget_unparent);
  g_clear_weak_pointer (&self->partner);
  g_cancellable_cancel (self->preparing);
  g_clear_object (&self->preparing);
  G_OBJECT_CLASS (hy_view_area_parent_class)->dispose (object);
}

static void
hy_view_area_finalize (GObject *object)
{
  HyViewArea *self = HY_VIEW_AREA (object);

  hy_view_free (self->view);
  hy_scene_assign (&self->scene, NULL);
  G_OBJECT_CLASS (hy_view_area_parent_class)->finalize (object);
}

static void
hy_view_area_class_init (HyViewAreaClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = hy_view_area_dispose;
  G_OBJECT_CLASS (class)->finalize = hy_view_area_finalize;
  GTK_DRAWING_AREA_CLASS (class)->resize = hy_view_area_resize;
  widget_class->query_tooltip = hy_view_area_query_tooltip;
  gtk_widget_class_set_css_name (widget_class, "viewarea");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);
  hy_view_area_add_keys (widget_class);
}

static void
hy_view_area_init (HyViewArea *self)
{
  g_object_set (self, "focusable", TRUE, "has-tooltip", TRUE, "hexpand", TRUE, "vexpand", TRUE,
                NULL);
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self), paint, NULL, NULL);
  hy_view_area_add_gestures (self);
}

HyViewArea *
hy_view_area_new_detached (HyViewKind kind)
{
  HyViewArea *self = g_object_new (HY_TYPE_VIEW_AREA, NULL);

  self->kind = kind;
  self->view = hy_view_new (kind);
  hy_view_set_frame_budget (self->view, FRAME_BUDGET_MICROSECONDS);
  hy_set_accessible_label (self, hy_view_title (kind));
  return self;
}

HyViewArea *
hy_view_area_new (HySession *session, HyViewKind kind)
{
  HyViewArea *self = hy_view_area_new_detached (kind);

  self->session = session;
  hy_connect (session, "reset", fit_next_scene, self);
  hy_connect (session, "scene-changed", follow_scene, self);
  hy_connect (session, "selection-changed", follow_selection, self);
  follow_scene (self);
  return self;
}

void
hy_view_area_set_scene (HyViewArea *self, const HyScene *scene)
{
  if (scene->result != self->scene.result || scene->scenario != self->scene.scenario) {
    self->hovered = self->carried = self->pressed = HY_NO_PICK;
    self->pressed_label = HY_NONE;
    if (self->session == NULL)
      self->selected = HY_NO_PICK;
  }
  hy_scene_assign (&self->scene, scene);
  hy_view_area_show_scene (self);
  if (self->needs_fit)
    hy_view_fit (self->view);
  self->needs_fit = FALSE;
  describe (self);
}

void
hy_view_area_select (HyViewArea *self, HyPick pick)
{
  if (self->session != NULL)
    hy_session_select (self->session, pick);
  else
    show_selection (self, pick);
}

void
hy_view_area_moved (HyViewArea *self)
{
  gtk_widget_queue_draw (GTK_WIDGET (self));
  if (self->partner == NULL)
    return;
  hy_view_follow (self->partner->view, self->view);
  gtk_widget_queue_draw (GTK_WIDGET (self->partner));
}

void
hy_view_area_link (HyViewArea *a, HyViewArea *b)
{
  g_set_weak_pointer (&a->partner, b);
  g_set_weak_pointer (&b->partner, a);
}

void
hy_view_area_set_tool (HyViewArea *self, HyTool tool)
{
  self->tool = tool;
  self->carried = HY_NO_PICK;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
hy_view_area_fit (HyViewArea *self)
{
  hy_view_fit (self->view);
  hy_view_area_moved (self);
}

HyView *
hy_view_area_view (HyViewArea *self)
{
  return self->view;
}

HyPosition
hy_view_area_centre (HyViewArea *self)
{
  GtkWidget *widget = GTK_WIDGET (self);

  return hy_view_map_position (self->view, gtk_widget_get_width (widget) / 2.0,
                               gtk_widget_get_height (widget) / 2.0);
}
