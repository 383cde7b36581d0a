#include "app/files/exporting.h"

#include <glib/gi18n-lib.h>

#include "app/dialogs/alert.h"
#include "app/files/chooser.h"
#include "draw/report.h"
#include "io/save.h"

typedef struct {
  const HyExportKind *kind;
  HyScene scene;
  HyExportOptions options; /* owns its title */
} Order;

typedef struct {
  HyScene scene;
  HyReportPages *pages;
} Printing;

static void
tell_outcome (HyWorkbench *bench, GFile *file, const GError *error)
{
  g_autofree char *name = hy_file_display_name (file);

  if (error != NULL)
    hy_alert (bench->window, _ ("Could Not Export"), error->message);
  else
    hy_session_notice (bench->session, _ ("Exported “%s”"), name);
}

void
hy_export_to (HyWorkbench *bench, const HyExportKind *kind, const HyScene *scene,
              const HyExportOptions *options, GFile *file)
{
  g_autoptr (GError) error = NULL;

  hy_export_to_file (kind, scene, options, file, &error);
  tell_outcome (bench, file, error);
}

static void
fill_order (HyWorkbench *bench, GFile *const *files, int n_files, gpointer data)
{
  Order *order = data;

  hy_export_to (bench, order->kind, &order->scene, &order->options, files[0]);
}

static void
free_order (gpointer data)
{
  g_autofree Order *order = data;

  hy_scene_assign (&order->scene, NULL);
  g_free ((char *) order->options.title);
}

void
hy_export_as (HyWorkbench *bench, const HyExportKind *kind, const HyScene *scene,
              const HyExportOptions *options)
{
  static const char *const picture_extensions[] = { "svg", "pdf", "png" };
  g_autofree char *ending = g_strdup_printf (
      "-%s.%s", kind->name,
      kind->content == HY_EXPORT_PICTURE ? picture_extensions[options->format] : kind->extension);
  g_autofree char *name = hy_storage_suggest_name (bench->storage, ending);
  Order *order = g_new0 (Order, 1);

  order->kind = kind;
  hy_scene_assign (&order->scene, scene);
  order->options = *options;
  order->options.title = g_strdup (options->title);
  hy_choose_target (bench, _ ("Export"), name, fill_order, order, free_order);
}

static void
write_study (HyWorkbench *bench, GFile *const *files, int n_files, gpointer study)
{
  g_autofree char *name = hy_file_display_name (files[0]);
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = NULL;
  HyExportOptions options = { 0 };

  if (!hy_picture_format_for_name (name, &options.format))
    options.format = HY_PICTURE_PDF;
  bytes = hy_export_study (study, &options, &error);
  if (bytes != NULL)
    hy_save_bytes (bytes, files[0], NULL, &error);
  tell_outcome (bench, files[0], error);
}

void
hy_export_study_as (HyWorkbench *bench, const HyStudy *study)
{
  g_autofree char *name = hy_storage_suggest_name (bench->storage, "-study.pdf");

  hy_choose_target (bench, _ ("Export"), name, write_study, hy_study_copy (study),
                    (GDestroyNotify) hy_study_free);
}

static void
begin_print (GtkPrintOperation *operation, GtkPrintContext *context, Printing *printing)
{
  g_clear_pointer (&printing->pages, hy_report_pages_free);
  printing->pages =
      hy_report_pages_new (&printing->scene, NULL, gtk_print_context_get_width (context),
                           gtk_print_context_get_height (context));
  gtk_print_operation_set_n_pages (operation, hy_report_pages_count (printing->pages));
}

static void
draw_page (GtkPrintOperation *operation, GtkPrintContext *context, int page, Printing *printing)
{
  hy_report_pages_paint (printing->pages, gtk_print_context_get_cairo_context (context), page);
}

static void
free_printing (gpointer data)
{
  g_autofree Printing *printing = data;

  hy_scene_assign (&printing->scene, NULL);
  g_clear_pointer (&printing->pages, hy_report_pages_free);
}

void
hy_print (HyWorkbench *bench)
{
  g_autoptr (GtkPrintOperation) operation = gtk_print_operation_new ();
  g_autoptr (GtkPageSetup) setup = gtk_page_setup_new ();
  g_autoptr (GtkWindow) window = g_object_ref (bench->window);
  g_autoptr (GError) error = NULL;
  Printing *printing = g_new0 (Printing, 1);

  hy_scene_assign (&printing->scene, hy_session_scene (bench->session));
  printing->scene.dark = FALSE;
  gtk_page_setup_set_orientation (setup, GTK_PAGE_ORIENTATION_LANDSCAPE);
  g_object_set (operation, "job-name", hy_storage_title (bench->storage), "default-page-setup",
                setup, "embed-page-setup", TRUE, "use-full-page", TRUE, "unit", GTK_UNIT_POINTS,
                NULL);
  /* A preview draws its pages after the run has returned. */
  g_object_set_data_full (G_OBJECT (operation), "hy-printing", printing, free_printing);
  g_signal_connect (operation, "begin-print", G_CALLBACK (begin_print), printing);
  g_signal_connect (operation, "draw-page", G_CALLBACK (draw_page), printing);
  gtk_print_operation_run (operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG, window, &error);
  if (error != NULL)
    hy_alert (window, _ ("Could Not Print"), error->message);
}
