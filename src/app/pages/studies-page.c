#include "app/pages/studies-page.h"

#include <glib/gi18n-lib.h>

#include "app/pages/hub-list.h"
#include "app/widgets/study-plot.h"
#include "app/widgets/util.h"
#include "draw/study-chart.h"

struct _HyStudiesPage {
  GtkBox parent_instance;
  HySession *session;
  HyStudyRunner *study_runner;
  GtkStack *kinds, *results;
  AdwBin *hub_slot;
  HyHubList *hubs;
  HyStudyPlot *plot;
  GtkListBox *points;
  GtkWidget *run_button, *spinner, *export_button;
  GtkLabel *hint;
};

G_DEFINE_FINAL_TYPE (HyStudiesPage, hy_studies_page, GTK_TYPE_BOX)

/* By HyStudyKind. The peak and the tracks share a page. */
static const char *const names[] = { "fleet", "hubs", "peak", "peak", "changes", NULL };

static HyStudyKind
shown_kind (HyStudiesPage *self)
{
  const char *name = gtk_stack_get_visible_child_name (self->kinds);
  HyStudyKind kind = HY_STUDY_FLEET;

  while (kind < HY_STUDY_CHANGES && g_strcmp0 (names[kind], name) != 0)
    kind++;
  /* The size of a yard that is planned move by move is its tracks. */
  return kind == HY_STUDY_PEAK && hy_scenario_sorts (hy_session_scenario (self->session))
             ? HY_STUDY_TRACKS
             : kind;
}

/* The point whose routes and choice are those of the document's plan, or HY_NONE. */
static int
find_adopted (const HyStudy *study, const HyResult *result)
{
  for (int k = 0; study != NULL && result != NULL && k < (int) study->points->len; k++) {
    const HyStudyPoint *point = &g_array_index (study->points, HyStudyPoint, k);
    int value = study->kind == HY_STUDY_FLEET
                    ? hy_plan_count_trains (result->plan, study->direction)
                : study->kind == HY_STUDY_HUB    ? result->scenario->hub
                : study->kind == HY_STUDY_TRACKS ? result->scenario->yard_rules.sorting.tracks
                                                 : result->peak_cars;

    if ((study->kind == HY_STUDY_CHANGES ? hy_result_cost (point->result) == hy_result_cost (result)
                                         : point->value == value) &&
        point->result->cost[study->direction] == result->cost[study->direction])
      return k;
  }
  return HY_NONE;
}

/* A row that exists is refilled, so that the list keeps its focus and how far it is scrolled. */
static void
list_point (HyStudiesPage *self, const HyStudy *study, int point, gboolean adopted)
{
  g_autofree char *description = hy_study_describe_point (study, point);
  g_auto (GStrv) parts = g_strsplit (description, "\n", 2);
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  GtkListBoxRow *row = gtk_list_box_get_row_at_index (self->points, point);

  if (row == NULL) {
    row = GTK_LIST_BOX_ROW (gtk_list_box_row_new ());
    gtk_list_box_append (self->points, GTK_WIDGET (row));
  }
  gtk_list_box_row_set_child (row, box);
  for (int k = 0; parts[k] != NULL; k++)
    gtk_box_append (GTK_BOX (box), hy_paragraph_new (parts[k], k == 0 ? "heading" : "details"));
  hy_set_accessible_label (row, description);
  hy_set_css_class (row, "adopted", adopted);
}

static void
refresh (HyStudiesPage *self)
{
  const HyStudy *study = hy_studies_page_study (self);
  gboolean busy = hy_study_runner_is_busy (self->study_runner);
  gboolean stale = hy_study_runner_is_stale (self->study_runner, shown_kind (self));
  int adopted = find_adopted (study, hy_session_document (self->session)->result);
  int n_points = study != NULL ? (int) study->points->len : 0;
  GtkListBoxRow *row;

  gtk_button_set_label (GTK_BUTTON (self->run_button), busy ? _ ("Stop") : _ ("Run Study"));
  hy_set_accessible_label (self->run_button, gtk_button_get_label (GTK_BUTTON (self->run_button)));
  hy_set_css_class (self->run_button, "suggested-action", !busy);
  gtk_spinner_set_spinning (GTK_SPINNER (self->spinner), busy);
  gtk_widget_set_sensitive (self->export_button, study != NULL);
  gtk_stack_set_visible_child_name (self->results, study != NULL || busy ? "study" : "empty");
  gtk_label_set_text (self->hint, stale ? _ ("The night was edited. Run the study again.")
                                        : _ ("Click a point or a row to adopt its plan."));
  hy_set_css_class (self->results, "stale", stale);
  hy_study_plot_set_study (self->plot, study, adopted, hy_session_scene (self->session)->dark);
  while ((row = gtk_list_box_get_row_at_index (self->points, n_points)) != NULL)
    gtk_list_box_remove (self->points, GTK_WIDGET (row));
  for (int k = 0; k < n_points; k++)
    list_point (self, study, k, k == adopted);
}

/* A yard file has no other study. */
static void
fit_kinds (HyStudiesPage *self)
{
  for (HyStudyKind kind = 0; kind <= HY_STUDY_CHANGES; kind++)
    gtk_stack_page_set_visible (
        gtk_stack_get_page (self->kinds, gtk_stack_get_child_by_name (self->kinds, names[kind])),
        hy_session_scenario (self->session)->yard == NULL ||
            g_str_equal (names[kind], names[HY_STUDY_TRACKS]));
}

static void
adopt_point (HyStudiesPage *self, int point)
{
  hy_study_runner_adopt (self->study_runner, shown_kind (self), point);
}

static void
adopt_row (HyStudiesPage *self, GtkListBoxRow *row)
{
  adopt_point (self, gtk_list_box_row_get_index (row));
}

static void
run_or_stop (HyStudiesPage *self)
{
  if (hy_study_runner_is_busy (self->study_runner))
    hy_study_runner_stop (self->study_runner);
  else
    hy_studies_page_run (self);
}

static void
hy_studies_page_class_init (HyStudiesPageClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  g_type_ensure (HY_TYPE_STUDY_PLOT);
  gtk_widget_class_set_template_from_resource (widget_class, HY_RESOURCES "ui/studies-page.ui");
  gtk_widget_class_bind_template_child (widget_class, HyStudiesPage, kinds);
  gtk_widget_class_bind_template_child (widget_class, HyStudiesPage, results);
  gtk_widget_class_bind_template_child (widget_class, HyStudiesPage, hub_slot);
  gtk_widget_class_bind_template_child (widget_class, HyStudiesPage, plot);
  gtk_widget_class_bind_template_child (widget_class, HyStudiesPage, points);
  gtk_widget_class_bind_template_child (widget_class, HyStudiesPage, run_button);
  gtk_widget_class_bind_template_child (widget_class, HyStudiesPage, spinner);
  gtk_widget_class_bind_template_child (widget_class, HyStudiesPage, export_button);
  gtk_widget_class_bind_template_child (widget_class, HyStudiesPage, hint);
}

static void
hy_studies_page_init (HyStudiesPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

HyStudiesPage *
hy_studies_page_new (HySession *session, HyStudyRunner *study_runner)
{
  HyStudiesPage *self = g_object_new (HY_TYPE_STUDIES_PAGE, NULL);

  self->session = session;
  self->study_runner = study_runner;
  self->hubs = hy_hub_list_new (session);
  adw_bin_set_child (self->hub_slot, GTK_WIDGET (self->hubs));
  hy_connect (self->run_button, "clicked", run_or_stop, self);
  hy_connect (self->plot, "activated", adopt_point, self);
  hy_connect (self->points, "row-activated", adopt_row, self);
  hy_connect (self->kinds, "notify::visible-child-name", refresh, self);
  hy_connect (study_runner, "changed", refresh, self);
  hy_connect (session, "reset", fit_kinds, self);
  hy_connect (adw_style_manager_get_default (), "notify::dark", refresh, self);
  refresh (self);
  return self;
}

gboolean
hy_studies_page_show (HyStudiesPage *self, const char *name)
{
  if (g_str_equal (name, "yard-tracks"))
    name = names[HY_STUDY_PEAK];
  if (!g_strv_contains (names, name))
    return FALSE;
  gtk_stack_set_visible_child_name (self->kinds, name);
  return TRUE;
}

void
hy_studies_page_run (HyStudiesPage *self)
{
  g_autoptr (GArray) hubs = hy_hub_list_points (self->hubs);

  if (shown_kind (self) == HY_STUDY_HUB && hubs->len < 2)
    hy_session_notice (self->session, "%s", _ ("Add the stations that could be the hub."));
  else
    hy_study_runner_start (self->study_runner, shown_kind (self),
                           hy_session_scene (self->session)->direction, hubs);
}

const HyStudy *
hy_studies_page_study (HyStudiesPage *self)
{
  return hy_study_runner_study (self->study_runner, shown_kind (self));
}
