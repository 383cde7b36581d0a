#include "app/dialogs/table-preview.h"

#include <glib/gi18n-lib.h>

#include "app/dialogs/notes.h"
#include "app/widgets/util.h"
#include "io/table/traffic-table.h"

#define MAX_ROWS_SHOWN 40
#define MAX_COLUMNS_SHOWN 40
#define CELL_CHARS 20

struct _HyTablePreview {
  AdwWindow parent_instance;
  HySession *session;
  HyTable *table;
  HyTableLayout layout;
  gboolean updating;
  GtkDropDown *shape;
  GtkStringList *shapes;
  GtkSpinButton *header_line;
  GtkCheckButton *replace;
  GtkGrid *grid;
  GtkTextView *notes;
  GtkLabel *outcome;
  GtkButton *import_button;
  GtkDropDown *roles[MAX_COLUMNS_SHOWN];
  int n_rows, n_columns; /* shown */
};

G_DEFINE_FINAL_TYPE (HyTablePreview, hy_table_preview, ADW_TYPE_WINDOW)

static HyScenario *
apply (HyTablePreview *self, HyReport *report, GError **error)
{
  HyApplyFlags flags = HY_APPLY_SKIP_BAD_ROWS;

  if (gtk_check_button_get_active (self->replace))
    flags |= HY_APPLY_REPLACE;
  return hy_traffic_table_apply (self->table, &self->layout, hy_session_scenario (self->session),
                                 flags, report, error);
}

static void
mark_row (HyTablePreview *self, int row, gboolean is_mistake, gboolean is_left_out)
{
  for (int column = 0; column <= self->n_columns; column++) {
    GtkWidget *cell = gtk_grid_get_child_at (self->grid, column, row + 1);

    hy_set_css_class (cell, "heading", row == self->layout.header_row);
    hy_set_css_class (cell, "error", is_mistake);
    hy_set_css_class (cell, "dim-label", is_left_out || column == 0);
  }
}

static void
mark_rows (HyTablePreview *self, const HyReport *report)
{
  for (int row = 0; row < self->n_rows; row++)
    mark_row (self, row, FALSE, row < self->layout.header_row);
  for (guint k = 0; k < report->notes->len; k++) {
    const HyNote *note = hy_report_note (report, k);

    if (note->row >= 0 && note->row < self->n_rows && note->kind != HY_NOTE_INFO)
      mark_row (self, note->row, note->kind == HY_NOTE_MISTAKE, note->kind == HY_NOTE_LEFT_OUT);
  }
}

static void
try_layout (HyTablePreview *self)
{
  g_autoptr (HyReport) report = hy_report_new ();
  g_autoptr (GError) error = NULL;
  g_autoptr (HyScenario) result = apply (self, report, &error);
  int mistakes = hy_report_count (report, HY_NOTE_MISTAKE);
  g_autofree char *outcome = NULL;

  if (result != NULL) {
    int count = (int) result->shipments->len;

    outcome = g_strdup_printf (
        ngettext ("The night will have %d shipment.", "The night will have %d shipments.", count),
        count);
  }
  gtk_label_set_text (self->outcome, result != NULL ? outcome : error->message);
  hy_set_css_class (self->outcome, "error", result == NULL);
  gtk_widget_set_sensitive (GTK_WIDGET (self->import_button), result != NULL);
  gtk_button_set_label (self->import_button,
                        mistakes > 0 ? _ ("Import Without Bad Rows") : _ ("Import"));
  hy_set_accessible_label (self->import_button, gtk_button_get_label (self->import_button));
  hy_notes_show (self->notes, report);
  mark_rows (self, report);
}

/* A column's list holds "Ignore", then the roles that the shape uses. */
static HyColumnRole
role_at (HyTableShape shape, guint position)
{
  HyColumnRole role = 0;

  for (; role < HY_N_COLUMN_ROLES; role++)
    if (hy_table_shape_uses (shape, role) && --position == 0)
      break;
  return role;
}

static void
show_roles (HyTablePreview *self, gboolean shape_changed)
{
  HyTableShape shape = self->layout.shape;

  self->updating = TRUE;
  for (int column = 0; column < self->n_columns; column++) {
    g_autoptr (GtkStringList) names = gtk_string_list_new (NULL);
    guint selected = 0;

    gtk_string_list_append (names, shape == HY_SHAPE_MATRIX ? _ ("Cars") : _ ("Ignore"));
    for (HyColumnRole role = 0; role < HY_N_COLUMN_ROLES; role++) {
      if (!hy_table_shape_uses (shape, role))
        continue;
      if (self->layout.column[role] == column)
        selected = g_list_model_get_n_items (G_LIST_MODEL (names));
      gtk_string_list_append (names, hy_column_role_name (role));
    }
    if (shape_changed)
      gtk_drop_down_set_model (self->roles[column], G_LIST_MODEL (names));
    gtk_drop_down_set_selected (self->roles[column], selected);
  }
  self->updating = FALSE;
  try_layout (self);
}

static void
on_role_chosen (HyTablePreview *self, GParamSpec *property, GtkDropDown *choice)
{
  guint position = gtk_drop_down_get_selected (choice);
  int column = 0;

  if (self->updating)
    return;
  while (self->roles[column] != choice)
    column++;
  for (int role = 0; role < HY_N_COLUMN_ROLES; role++)
    if (self->layout.column[role] == column)
      self->layout.column[role] = HY_NONE;
  if (position > 0 && role_at (self->layout.shape, position) < HY_N_COLUMN_ROLES)
    self->layout.column[role_at (self->layout.shape, position)] = column;
  show_roles (self, FALSE);
}

static void
on_shape_chosen (HyTablePreview *self)
{
  self->layout.shape = gtk_drop_down_get_selected (self->shape);
  show_roles (self, TRUE);
}

/* The header is the last row with text at or above the line that the user gives. */
static void
on_header_changed (HyTablePreview *self)
{
  int line = gtk_spin_button_get_value_as_int (self->header_line);
  int row = HY_NONE;

  while (row + 1 < hy_table_n_rows (self->table) && hy_table_line (self->table, row + 1) <= line)
    row++;
  self->layout.header_row = row;
  try_layout (self);
}

static void
import (HyTablePreview *self)
{
  g_autoptr (HyScenario) result = apply (self, NULL, NULL);

  if (result == NULL)
    return;
  hy_session_set_scenario (self->session, result);
  hy_session_notice (self->session, "%s", _ ("Table imported"));
  gtk_window_destroy (GTK_WINDOW (self));
}

static void
fill_grid (HyTablePreview *self)
{
  self->n_rows = MIN (hy_table_n_rows (self->table), MAX_ROWS_SHOWN);
  self->n_columns = MIN (hy_table_n_columns (self->table), MAX_COLUMNS_SHOWN);
  for (int column = 0; column < self->n_columns; column++) {
    g_autofree char *name = g_strdup_printf (_ ("Column %d"), column + 1);

    self->roles[column] = GTK_DROP_DOWN (gtk_drop_down_new (NULL, NULL));
    hy_set_accessible_label (self->roles[column], name);
    hy_connect (self->roles[column], "notify::selected", on_role_chosen, self);
    gtk_grid_attach (self->grid, GTK_WIDGET (self->roles[column]), column + 1, 0, 1, 1);
  }
  for (int row = 0; row < self->n_rows; row++) {
    g_autofree char *line = g_strdup_printf ("%d", hy_table_line (self->table, row));

    gtk_grid_attach (self->grid, hy_label_new (line, "numeric", 1), 0, row + 1, 1, 1);
    for (int column = 0; column < self->n_columns; column++) {
      GtkWidget *cell = hy_label_new (hy_table_cell (self->table, row, column), "cell", 0);

      g_object_set (cell, "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", CELL_CHARS,
                    "single-line-mode", TRUE, NULL);
      gtk_grid_attach (self->grid, cell, column + 1, row + 1, 1, 1);
    }
  }
}

static void
hy_table_preview_dispose (GObject *object)
{
  HY_TABLE_PREVIEW (object)->updating = TRUE;
  G_OBJECT_CLASS (hy_table_preview_parent_class)->dispose (object);
}

static void
hy_table_preview_finalize (GObject *object)
{
  HyTablePreview *self = HY_TABLE_PREVIEW (object);

  hy_table_free (self->table);
  g_object_unref (self->session);
  G_OBJECT_CLASS (hy_table_preview_parent_class)->finalize (object);
}

static void
hy_table_preview_class_init (HyTablePreviewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = hy_table_preview_dispose;
  G_OBJECT_CLASS (class)->finalize = hy_table_preview_finalize;
  gtk_widget_class_set_template_from_resource (widget_class, HY_RESOURCES "ui/table-preview.ui");
  gtk_widget_class_bind_template_child (widget_class, HyTablePreview, shape);
  gtk_widget_class_bind_template_child (widget_class, HyTablePreview, shapes);
  gtk_widget_class_bind_template_child (widget_class, HyTablePreview, header_line);
  gtk_widget_class_bind_template_child (widget_class, HyTablePreview, replace);
  gtk_widget_class_bind_template_child (widget_class, HyTablePreview, grid);
  gtk_widget_class_bind_template_child (widget_class, HyTablePreview, notes);
  gtk_widget_class_bind_template_child (widget_class, HyTablePreview, outcome);
  gtk_widget_class_bind_template_child (widget_class, HyTablePreview, import_button);
}

static void
hy_table_preview_init (HyTablePreview *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  for (HyTableShape shape = HY_SHAPE_LIST; shape <= HY_SHAPE_STATIONS; shape++)
    gtk_string_list_append (self->shapes, hy_table_shape_name (shape));
  hy_close_on_escape (GTK_WINDOW (self));
}

gboolean
hy_can_take_table (HySession *session)
{
  return hy_network_n_points (hy_session_scenario (session)->network) > 0;
}

void
hy_show_table_preview (GtkWindow *parent, HySession *session, HyTable *table)
{
  HyTablePreview *self = g_object_new (HY_TYPE_TABLE_PREVIEW, "transient-for", parent, "title",
                                       hy_table_name (table), NULL);
  int header_row;

  self->session = g_object_ref (session);
  self->table = table;
  self->layout = hy_traffic_table_guess (table, hy_session_scenario (session));
  header_row = self->layout.header_row;
  fill_grid (self);
  gtk_drop_down_set_selected (self->shape, self->layout.shape);
  gtk_spin_button_set_value (self->header_line,
                             header_row != HY_NONE ? hy_table_line (table, header_row) : 0);
  gtk_widget_set_visible (GTK_WIDGET (self->replace),
                          hy_session_scenario (session)->shipments->len > 0);
  show_roles (self, TRUE);
  hy_connect (self->shape, "notify::selected", on_shape_chosen, self);
  hy_connect (self->header_line, "value-changed", on_header_changed, self);
  hy_connect (self->replace, "toggled", try_layout, self);
  hy_connect (self->import_button, "clicked", import, self);
  gtk_window_present (GTK_WINDOW (self));
}
