#include "app/dialogs/export-dialog.h"

#include <glib/gi18n-lib.h>

#include "app/dialogs/export-preview.h"
#include "app/files/exporting.h"
#include "app/widgets/util.h"

/* The list of routes holds both directions, then each train. */
#define FIRST_TRAIN HY_N_DIRECTIONS

struct _HyExportDialog {
  AdwWindow parent_instance;
  HyWorkbench *bench;
  const HyExportKind *kind;
  HyScene scene;
  AdwComboRow *format, *style, *routes, *paper;
  GtkStringList *route_names, *paper_names;
  GtkWidget *area_row, *legend_row, *portrait_row, *pixels_row, *export_button;
  GtkSwitch *visible_only, *legend, *portrait;
  GtkSpinButton *width, *height;
  GtkEditable *heading;
  HyExportPreview *preview;
};

G_DEFINE_FINAL_TYPE (HyExportDialog, hy_export_dialog, ADW_TYPE_WINDOW)

static gboolean
is_picture (HyExportDialog *self)
{
  return self->kind->content == HY_EXPORT_PICTURE;
}

static HyView *
live_view (HyExportDialog *self)
{
  return hy_view_area_view (hy_pages_area (&self->bench->pages, self->kind->view));
}

/* The options borrow the title from its entry. */
static HyExportOptions
read_options (HyExportDialog *self)
{
  return (HyExportOptions){
    .format = adw_combo_row_get_selected (self->format),
    .paper = adw_combo_row_get_selected (self->paper),
    .portrait = gtk_switch_get_active (self->portrait),
    .width = gtk_spin_button_get_value_as_int (self->width),
    .height = gtk_spin_button_get_value_as_int (self->height),
    .title = gtk_editable_get_text (self->heading),
    .no_legend = !gtk_switch_get_active (self->legend),
    .visible = gtk_switch_get_active (self->visible_only) ? live_view (self) : NULL,
  };
}

/* The report has a paper of its own, and what is true of one export only is not kept. */
static void
recall_options (HyExportDialog *self)
{
  GSettings *settings = self->bench->settings;

  adw_combo_row_set_selected (self->format, g_settings_get_enum (settings, "export-format"));
  adw_combo_row_set_selected (self->style, g_settings_get_enum (settings, "export-style"));
  adw_combo_row_set_selected (
      self->paper,
      g_settings_get_enum (settings, is_picture (self) ? "export-paper" : "report-paper"));
  gtk_switch_set_active (
      self->portrait,
      g_settings_get_boolean (settings, is_picture (self) ? "export-portrait" : "report-portrait"));
  gtk_switch_set_active (self->legend, g_settings_get_boolean (settings, "export-legend"));
  gtk_spin_button_set_value (self->width, g_settings_get_int (settings, "export-width"));
  gtk_spin_button_set_value (self->height, g_settings_get_int (settings, "export-height"));
}

static void
remember_options (HyExportDialog *self, const HyExportOptions *options)
{
  GSettings *settings = self->bench->settings;

  g_settings_set_enum (settings, "export-format", options->format);
  g_settings_set_enum (settings, "export-style", self->scene.map_style);
  g_settings_set_enum (settings, is_picture (self) ? "export-paper" : "report-paper",
                       options->paper);
  g_settings_set_boolean (settings, is_picture (self) ? "export-portrait" : "report-portrait",
                          options->portrait);
  g_settings_set_boolean (settings, "export-legend", !options->no_legend);
  g_settings_set_int (settings, "export-width", options->width);
  g_settings_set_int (settings, "export-height", options->height);
}

static void
on_option_changed (HyExportDialog *self)
{
  guint routes = adw_combo_row_get_selected (self->routes);
  HyExportOptions options = read_options (self);
  gboolean in_pixels = options.paper == HY_PAPER_PIXELS;

  self->scene.map_style = adw_combo_row_get_selected (self->style);
  self->scene.one_train = routes >= FIRST_TRAIN;
  self->scene.train = self->scene.one_train ? (int) routes - FIRST_TRAIN : 0;
  self->scene.direction = self->scene.one_train
                              ? hy_result_train (self->scene.result, self->scene.train)->direction
                              : (HyDirection) routes;
  gtk_widget_set_visible (self->pixels_row, in_pixels);
  gtk_widget_set_visible (self->portrait_row, !in_pixels);
  if (!is_picture (self))
    return;
  gtk_widget_set_sensitive (self->export_button,
                            hy_view_notice (self->kind->view, &self->scene) == NULL);
  hy_export_preview_show (self->preview, &self->scene, self->kind->view, &options);
}

static void export(HyExportDialog *self)
{
  HyExportOptions options;

  gtk_spin_button_update (self->width);
  gtk_spin_button_update (self->height);
  options = read_options (self);
  remember_options (self, &options);
  gtk_widget_hide (GTK_WIDGET (self));
  hy_export_as (self->bench, self->kind, &self->scene, &options);
  gtk_window_destroy (GTK_WINDOW (self));
}

static void
hy_export_dialog_dispose (GObject *object)
{
  HyExportDialog *self = HY_EXPORT_DIALOG (object);

  G_OBJECT_CLASS (hy_export_dialog_parent_class)->dispose (object);
  hy_scene_assign (&self->scene, NULL);
}

static void
hy_export_dialog_class_init (HyExportDialogClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = hy_export_dialog_dispose;
  g_type_ensure (HY_TYPE_EXPORT_PREVIEW);
  gtk_widget_class_set_template_from_resource (widget_class, HY_RESOURCES "ui/export-dialog.ui");
#define BIND(child) gtk_widget_class_bind_template_child (widget_class, HyExportDialog, child)
  BIND (format);
  BIND (style);
  BIND (routes);
  BIND (paper);
  BIND (route_names);
  BIND (paper_names);
  BIND (area_row);
  BIND (legend_row);
  BIND (portrait_row);
  BIND (pixels_row);
  BIND (export_button);
  BIND (visible_only);
  BIND (legend);
  BIND (portrait);
  BIND (width);
  BIND (height);
  BIND (heading);
  BIND (preview);
#undef BIND
}

static void
hy_export_dialog_init (HyExportDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_spin_button_set_range (self->width, HY_EXPORT_MIN_PIXELS, HY_EXPORT_MAX_PIXELS);
  gtk_spin_button_set_range (self->height, HY_EXPORT_MIN_PIXELS, HY_EXPORT_MAX_PIXELS);
  hy_close_on_escape (GTK_WINDOW (self));
}

static void
offer_options (HyExportDialog *self)
{
  const HyResult *result = self->scene.result;
  const char *name = self->scene.scenario->name;
  GtkWidget *for_pictures[] = { GTK_WIDGET (self->format), self->area_row, self->legend_row,
                                GTK_WIDGET (self->preview) };

  for (gsize k = 0; k < G_N_ELEMENTS (for_pictures); k++)
    gtk_widget_set_visible (for_pictures[k], is_picture (self));
  if (is_picture (self))
    gtk_string_list_append (self->paper_names, _ ("Pixels"));
  for (int train = 0; result != NULL && train < hy_result_n_trains (result); train++)
    gtk_string_list_append (self->route_names, hy_result_train_label (result, train));
  adw_combo_row_set_selected (self->routes, self->scene.direction);
  gtk_widget_set_visible (GTK_WIDGET (self->routes),
                          is_picture (self) && self->kind->view == HY_VIEW_MAP && result != NULL);
  gtk_widget_set_visible (GTK_WIDGET (self->style),
                          result != NULL && self->scene.scenario->yard == NULL &&
                              (!is_picture (self) || self->kind->view == HY_VIEW_MAP));
  gtk_editable_set_text (self->heading,
                         name != NULL ? name : gtk_window_get_title (GTK_WINDOW (self)));
}

void
hy_show_export_dialog (HyWorkbench *bench, const HyExportKind *kind)
{
  HyExportDialog *self = g_object_new (
      HY_TYPE_EXPORT_DIALOG, "transient-for", bench->window, "title",
      kind->content == HY_EXPORT_PICTURE ? hy_view_title (kind->view) : _ ("Report"), NULL);
  gpointer choices[] = { self->style, self->routes, self->paper };
  gpointer switches[] = { self->visible_only, self->legend, self->portrait };

  self->bench = bench;
  self->kind = kind;
  hy_scene_assign (&self->scene, hy_session_scene (bench->session));
  self->scene.dark = FALSE;
  offer_options (self);
  recall_options (self);
  for (gsize k = 0; k < G_N_ELEMENTS (choices); k++)
    hy_connect (choices[k], "notify::selected", on_option_changed, self);
  for (gsize k = 0; k < G_N_ELEMENTS (switches); k++)
    hy_connect (switches[k], "notify::active", on_option_changed, self);
  hy_connect (self->width, "value-changed", on_option_changed, self);
  hy_connect (self->height, "value-changed", on_option_changed, self);
  hy_connect (self->heading, "changed", on_option_changed, self);
  hy_connect (self->export_button, "clicked", export, self);
  on_option_changed (self);
  gtk_window_present (GTK_WINDOW (self));
}
