#include "app/pages/compare-page.h"

#include <string.h>

#include "app/pages/compare-side.h"
#include "app/widgets/limit-banner.h"
#include "app/widgets/util.h"
#include "present/comparison-sheets.h"
#include "present/figures.h"

struct _HyComparePage {
  GtkBox parent_instance;
  HySession *session;
  GtkStack *stack;
  GtkBox *comparison_box, *maps;
  GtkPaned *paned;
  GtkLabel *cost, *summary;
  HyLimitBanner *limit_banner;
  HyTableBook *tables;
  HyCompareSide *sides[HY_N_SIDES];
  HyComparison *comparison; /* NULL until first shown */
  gboolean outdated, needs_fit;
};

G_DEFINE_FINAL_TYPE (HyComparePage, hy_compare_page, GTK_TYPE_BOX)

static HySheet *
make_sheet (const HySheetType *type, gpointer self)
{
  return hy_comparison_sheet_new (type, HY_COMPARE_PAGE (self)->comparison);
}

static void
show_summary (HyComparePage *self)
{
  HyResult *const *results = self->comparison->results;
  g_autofree char *cost =
      hy_figure_format_change (HY_FIGURE_COST, results[HY_BEFORE], results[HY_AFTER]);
  g_autofree char *summary = hy_comparison_summarise (self->comparison);

  hy_label_show (self->cost, cost);
  hy_set_css_class (self->cost, "error", *cost == '+');
  hy_set_css_class (self->cost, "success", *cost != '+');
  gtk_label_set_text (self->summary, summary);
}

/* It offers the limit of the variant, which is the earlier plan wherever it stands. */
static void
show_limit (HyComparePage *self)
{
  HyRouteLimit before = hy_comparison_route_limit (self->comparison, HY_BEFORE);
  HyRouteLimit after = hy_comparison_route_limit (self->comparison, HY_AFTER);
  gboolean is_reversed =
      self->comparison->scenarios[HY_BEFORE] == hy_session_scenario (self->session);

  hy_limit_banner_show (self->limit_banner, &before, &after, is_reversed ? &after : &before);
}

static void
compare (HyComparePage *self)
{
  HyScenario *scenarios[HY_N_SIDES];
  HyResult *plans[HY_N_SIDES];

  for (int side = 0; side < HY_N_SIDES; side++) {
    scenarios[side] = hy_compare_side_scenario (self->sides[side]);
    plans[side] = hy_compare_side_plan (self->sides[side]);
  }
  if (self->comparison == NULL ||
      memcmp (scenarios, self->comparison->scenarios, sizeof scenarios) != 0 ||
      memcmp (plans, self->comparison->results, sizeof plans) != 0) {
    g_clear_pointer (&self->comparison, hy_comparison_free);
    self->comparison = hy_comparison_new (scenarios, plans);
    for (const HySheetType *type = hy_comparison_sheets (); type->name != NULL; type++)
      hy_table_view_reload (hy_table_book_table (self->tables, type->name));
  }
  for (int side = 0; side < HY_N_SIDES; side++) {
    g_autofree char *verdict = hy_comparison_verdict (self->comparison, side);

    hy_compare_side_draw (self->sides[side], plans[1 - side], verdict);
  }
  show_summary (self);
  show_limit (self);
}

static void
refresh (HyComparePage *self)
{
  gboolean has_variants = hy_session_document (self->session)->variants->len > 0;

  gtk_stack_set_visible_child_name (self->stack, has_variants ? "comparison" : "empty");
  hy_compare_side_update (self->sides[HY_BEFORE]);
  hy_compare_side_update (self->sides[HY_AFTER]);
  compare (self);
  if (self->needs_fit)
    hy_view_area_fit (hy_compare_side_map (self->sides[HY_BEFORE]));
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
hy_compare_page_finalize (GObject *object)
{
  g_clear_pointer (&HY_COMPARE_PAGE (object)->comparison, hy_comparison_free);
  G_OBJECT_CLASS (hy_compare_page_parent_class)->finalize (object);
}

static void
hy_compare_page_class_init (HyComparePageClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = hy_compare_page_finalize;
  widget_class->map = hy_compare_page_map;
  gtk_widget_class_set_template_from_resource (widget_class, HY_RESOURCES "ui/compare-page.ui");
  gtk_widget_class_bind_template_child (widget_class, HyComparePage, stack);
  gtk_widget_class_bind_template_child (widget_class, HyComparePage, comparison_box);
  gtk_widget_class_bind_template_child (widget_class, HyComparePage, paned);
  gtk_widget_class_bind_template_child (widget_class, HyComparePage, cost);
  gtk_widget_class_bind_template_child (widget_class, HyComparePage, summary);
  gtk_widget_class_bind_template_child (widget_class, HyComparePage, maps);
}

static void
hy_compare_page_init (HyComparePage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->outdated = TRUE;
}

HyComparePage *
hy_compare_page_new (HySession *session)
{
  HyComparePage *self = g_object_new (HY_TYPE_COMPARE_PAGE, NULL);

  self->session = session;
  self->limit_banner = hy_limit_banner_new (session);
  gtk_box_prepend (self->comparison_box, GTK_WIDGET (self->limit_banner));
  self->tables = hy_table_book_new (session, hy_comparison_sheets ());
  gtk_box_append (GTK_BOX (gtk_paned_get_end_child (self->paned)), GTK_WIDGET (self->tables));
  for (const HySheetType *type = hy_comparison_sheets (); type->name != NULL; type++)
    hy_table_view_set_source (hy_table_book_table (self->tables, type->name), make_sheet, self);
  for (int side = 0; side < HY_N_SIDES; side++) {
    self->sides[side] = hy_compare_side_new (session, side == HY_BEFORE);
    gtk_box_append (self->maps, GTK_WIDGET (self->sides[side]));
    hy_connect (self->sides[side], "changed", compare, self);
  }
  hy_view_area_link (hy_compare_side_map (self->sides[HY_BEFORE]),
                     hy_compare_side_map (self->sides[HY_AFTER]));
  hy_connect (session, "reset", on_reset, self);
  hy_connect (session, "scene-changed", on_scene_changed, self);
  return self;
}

void
hy_compare_page_show_variant (HyComparePage *self, const char *name)
{
  refresh (self);
  hy_compare_side_choose (self->sides[HY_BEFORE], name);
  hy_compare_side_choose (self->sides[HY_AFTER], NULL);
}

HyTableBook *
hy_compare_page_tables (HyComparePage *self)
{
  return self->tables;
}
