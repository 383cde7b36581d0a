#include "app/pages/compare-page.h"

#include <glib/gi18n-lib.h>

#include "app/pages/compare-side.h"
#include "app/widgets/util.h"
#include "present/figures.h"

#define NAME_CHARS 18

enum {
  LEFT,
  RIGHT,
  CHANGE,
  N_LINES
};

struct _HyComparePage {
  GtkBox parent_instance;
  HySession *session;
  GtkStack *stack;
  GtkGrid *figures;
  GtkBox *maps;
  HyCompareSide *sides[2];
  GtkWidget *names[2];
  GtkWidget *cells[N_LINES][HY_N_FIGURES];
  gboolean outdated, needs_fit;
};

G_DEFINE_FINAL_TYPE (HyComparePage, hy_compare_page, GTK_TYPE_BOX)

static void
show_figure (HyComparePage *self, HyFigure figure, HyResult *const plans[2])
{
  GtkWidget *change = self->cells[CHANGE][figure];
  g_autofree char *difference = NULL;
  gint64 values[2];

  for (int side = LEFT; side <= RIGHT; side++) {
    g_autofree char *text = NULL;

    values[side] = plans[side] != NULL ? hy_figure_value (figure, plans[side]) : HY_NONE;
    text = hy_figure_format (figure, plans[side]);
    gtk_label_set_text (GTK_LABEL (self->cells[side][figure]), text);
  }
  difference = hy_figure_format_change (figure, plans[LEFT], plans[RIGHT]);
  gtk_label_set_text (GTK_LABEL (change), difference);
  hy_set_css_class (change, "success", values[RIGHT] < values[LEFT]);
  hy_set_css_class (change, "error", values[RIGHT] > values[LEFT]);
}

static void
compare (HyComparePage *self)
{
  HyResult *plans[2] = { hy_compare_side_plan (self->sides[LEFT]),
                         hy_compare_side_plan (self->sides[RIGHT]) };

  for (int side = LEFT; side <= RIGHT; side++) {
    gtk_label_set_text (GTK_LABEL (self->names[side]), hy_compare_side_name (self->sides[side]));
    hy_compare_side_draw (self->sides[side], plans[1 - side]);
  }
  for (HyFigure figure = 0; figure < HY_N_FIGURES; figure++)
    show_figure (self, figure, plans);
}

static void
refresh (HyComparePage *self)
{
  gboolean has_variants = hy_session_document (self->session)->variants->len > 0;

  gtk_stack_set_visible_child_name (self->stack, has_variants ? "comparison" : "empty");
  hy_compare_side_update (self->sides[LEFT]);
  hy_compare_side_update (self->sides[RIGHT]);
  compare (self);
  if (self->needs_fit)
    hy_view_area_fit (hy_compare_side_map (self->sides[LEFT]));
  self->outdated = self->needs_fit = FALSE;
}

static void
on_scene_changed (HyComparePage *self)
{
  self->outdated = TRUE;
  if (gtk_widget_get_mapped (GTK_WIDGET (self)))
    refresh (self);
}

static void
on_reset (HyComparePage *self)
{
  self->needs_fit = TRUE;
}

static void
hy_compare_page_map (GtkWidget *widget)
{
  if (HY_COMPARE_PAGE (widget)->outdated)
    refresh (HY_COMPARE_PAGE (widget));
  GTK_WIDGET_CLASS (hy_compare_page_parent_class)->map (widget);
}

static void
hy_compare_page_class_init (HyComparePageClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  widget_class->map = hy_compare_page_map;
  gtk_widget_class_set_template_from_resource (widget_class, HY_RESOURCES "ui/compare-page.ui");
  gtk_widget_class_bind_template_child (widget_class, HyComparePage, stack);
  gtk_widget_class_bind_template_child (widget_class, HyComparePage, figures);
  gtk_widget_class_bind_template_child (widget_class, HyComparePage, maps);
}

static void
hy_compare_page_init (HyComparePage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->outdated = TRUE;
  for (int line = 0; line < N_LINES; line++) {
    GtkWidget *name = hy_label_new (line == CHANGE ? _ ("Difference") : NULL, "heading", 1);

    g_object_set (name, "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", NAME_CHARS, NULL);
    gtk_grid_attach (self->figures, name, line + 1, 0, 1, 1);
    if (line != CHANGE)
      self->names[line] = name;
  }
  for (int figure = 0; figure < HY_N_FIGURES; figure++) {
    gtk_grid_attach (self->figures, hy_label_new (hy_figure_label (figure), "dim-label", 0), 0,
                     figure + 1, 1, 1);
    for (int line = 0; line < N_LINES; line++) {
      self->cells[line][figure] = hy_label_new (NULL, "numeric", 1);
      gtk_grid_attach (self->figures, self->cells[line][figure], line + 1, figure + 1, 1, 1);
    }
  }
}

HyComparePage *
hy_compare_page_new (HySession *session)
{
  HyComparePage *self = g_object_new (HY_TYPE_COMPARE_PAGE, NULL);

  self->session = session;
  for (int side = LEFT; side <= RIGHT; side++) {
    self->sides[side] = hy_compare_side_new (session, side == LEFT);
    gtk_box_append (self->maps, GTK_WIDGET (self->sides[side]));
    hy_connect (self->sides[side], "changed", compare, self);
  }
  hy_view_area_link (hy_compare_side_map (self->sides[LEFT]),
                     hy_compare_side_map (self->sides[RIGHT]));
  hy_connect (session, "reset", on_reset, self);
  hy_connect (session, "scene-changed", on_scene_changed, self);
  return self;
}

void
hy_compare_page_show_variant (HyComparePage *self, const char *name)
{
  refresh (self);
  hy_compare_side_choose (self->sides[LEFT], name);
  hy_compare_side_choose (self->sides[RIGHT], NULL);
}
