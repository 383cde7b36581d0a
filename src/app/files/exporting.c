#include "app/files/exporting.h"

#include <glib/gi18n-lib.h>

#include "app/dialogs/alert.h"
#include "app/files/chooser.h"
#include "app/files/file-queue.h"
#include "io/save.h"

/* It shares nothing with the window that could change while it is filled. */
typedef struct {
  const HyExportKind *kind; /* NULL for a study or a table */
  HyScene scene;
  HyExportOptions options; /* owns its title and its view */
  HyStudy *study;
  GBytes *table;
  GFile *file;
} Order;

static Order *
order_new (const HyExportKind *kind, const HyScene *scene, const HyExportOptions *options)
{
  Order *order = g_rc_box_new0 (Order);

  order->kind = kind;
  hy_scene_assign (&order->scene, scene);
  order->options = *options;
  order->options.title = g_strdup (options->title);
  order->options.visible = options->visible != NULL ? hy_view_copy (options->visible) : NULL;
  return order;
}

static void
clear_order (gpointer data)
{
  Order *order = data;

  hy_scene_assign (&order->scene, NULL);
  g_free ((char *) order->options.title);
  if (order->options.visible != NULL)
    hy_view_free ((HyView *) order->options.visible);
  g_clear_pointer (&order->study, hy_study_free);
  g_clear_pointer (&order->table, g_bytes_unref);
  g_clear_object (&order->file);
}

static void
release_order (gpointer order)
{
  g_rc_box_release_full (order, clear_order);
}

static void
write_study (Order *order, GError **error)
{
  g_autofree char *name = hy_file_display_name (order->file);
  g_autoptr (GBytes) bytes = NULL;

  if (!hy_picture_format_for_name (name, &order->options.format))
    order->options.format = HY_PICTURE_PDF;
  bytes = hy_export_study (order->study, &order->options, error);
  if (bytes != NULL)
    hy_save_bytes (bytes, order->file, order->options.monitor.cancellable, error);
}

static void
fill_order (gpointer data, const HyMonitor *monitor, GError **error)
{
  Order *order = data;

  order->options.monitor = *monitor;
  if (!hy_save_check (order->file, error))
    return;
  if (order->study != NULL)
    write_study (order, error);
  else if (order->table != NULL)
    hy_save_bytes (order->table, order->file, monitor->cancellable, error);
  else
    hy_export_to_file (order->kind, &order->scene, &order->options, order->file, error);
}

static void
tell_outcome (HyWorkbench *bench, gpointer data, const GError *error)
{
  g_autofree char *name = hy_file_display_name (((Order *) data)->file);

  if (error == NULL && hy_scene_is_stale (&((Order *) data)->scene))
    hy_session_notice (bench->session, _ ("Exported “%s”, marked as out of date"), name);
  else if (error == NULL)
    hy_session_notice (bench->session, _ ("Exported “%s”"), name);
  else if (!g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    hy_alert (bench->window, _ ("Could Not Export"), error->message);
}

static void
place_order (HyWorkbench *bench, GFile *const *files, int n_files, gpointer data)
{
  static const HyWritingType type = { fill_order, tell_outcome, release_order };
  g_autofree char *name = hy_file_display_name (files[0]);
  g_autofree char *message = g_strdup_printf (_ ("Exporting “%s”…"), name);
  Order *order = g_rc_box_acquire (data);

  order->file = g_object_ref (files[0]);
  hy_file_queue_add (bench->file_queue, message, &type, order);
}

void
hy_export_to (HyWorkbench *bench, const HyExportKind *kind, const HyScene *scene,
              const HyExportOptions *options, GFile *file)
{
  Order *order = order_new (kind, scene, options);

  place_order (bench, &file, 1, order);
  release_order (order);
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

  hy_choose_target (bench, _ ("Export"), name, place_order, order_new (kind, scene, options),
                    release_order);
}

void
hy_export_study_as (HyWorkbench *bench, const HyStudy *study)
{
  g_autofree char *name = hy_storage_suggest_name (bench->storage, "-study.pdf");
  Order *order = order_new (NULL, NULL, &(HyExportOptions){ 0 });

  order->study = hy_study_copy (study);
  order->options.is_stale = hy_study_runner_is_stale (bench->study_runner, study->kind);
  hy_choose_target (bench, _ ("Export"), name, place_order, order, release_order);
}

void
hy_export_table (HyWorkbench *bench, const char *name, GBytes *csv, GFile *file)
{
  g_autofree char *ending = g_strdup_printf ("-%s.csv", name);
  g_autofree char *suggestion = hy_storage_suggest_name (bench->storage, ending);
  Order *order = order_new (NULL, NULL, &(HyExportOptions){ 0 });

  order->table = csv;
  if (file == NULL) {
    hy_choose_target (bench, _ ("Export"), suggestion, place_order, order, release_order);
  } else {
    place_order (bench, &file, 1, order);
    release_order (order);
  }
}
