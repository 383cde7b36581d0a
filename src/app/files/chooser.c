#include "app/files/chooser.h"

/* The window keeps its open request under this key, since nothing else refers to a chooser. */
#define REQUEST_KEY "hy-file-request"

typedef struct {
  HyWorkbench *bench;
  GtkFileChooserNative *chooser;
  HyFilesFunc chosen;
  gpointer data;
  GDestroyNotify free_data;
} Request;

static void
free_request (gpointer data)
{
  g_autofree Request *request = data;

  gtk_native_dialog_destroy (GTK_NATIVE_DIALOG (request->chooser));
  g_object_unref (request->chooser);
  if (request->free_data != NULL)
    request->free_data (request->data);
}

static void
on_response (GtkFileChooser *chooser, int response, Request *request)
{
  g_autoptr (GPtrArray) files = g_ptr_array_new_with_free_func (g_object_unref);

  g_object_steal_data (G_OBJECT (request->bench->window), REQUEST_KEY);
  if (response == GTK_RESPONSE_ACCEPT) {
    g_autoptr (GListModel) list = gtk_file_chooser_get_files (chooser);

    for (guint k = 0; k < g_list_model_get_n_items (list); k++)
      g_ptr_array_add (files, g_list_model_get_item (list, k));
  }
  if (files->len > 0)
    request->chosen (request->bench, (GFile **) files->pdata, (int) files->len, request->data);
  free_request (request);
}

static void
show (Request request)
{
  Request *kept = g_memdup2 (&request, sizeof request);
  GFile *current = hy_storage_file (request.bench->storage);
  g_autoptr (GFile) folder = current != NULL ? g_file_get_parent (current) : NULL;

  /* In a sandbox the folder is the portal's own, and the portal remembers a better one. */
  if (folder != NULL && !g_file_test ("/.flatpak-info", G_FILE_TEST_EXISTS))
    gtk_file_chooser_set_current_folder (GTK_FILE_CHOOSER (request.chooser), folder, NULL);
  g_object_set_data_full (G_OBJECT (request.bench->window), REQUEST_KEY, kept, free_request);
  g_signal_connect (request.chooser, "response", G_CALLBACK (on_response), kept);
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (request.chooser), TRUE);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (request.chooser));
}

/* There is no filter, since formats are told by their content. */
void
hy_choose_sources (HyWorkbench *bench, const char *title, gboolean several, HyFilesFunc chosen)
{
  GtkFileChooserNative *chooser =
      gtk_file_chooser_native_new (title, bench->window, GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);

  gtk_file_chooser_set_select_multiple (GTK_FILE_CHOOSER (chooser), several);
  show ((Request){ bench, chooser, chosen });
}

void
hy_choose_target (HyWorkbench *bench, const char *title, const char *name, HyFilesFunc chosen,
                  gpointer data, GDestroyNotify free_data)
{
  GtkFileChooserNative *chooser =
      gtk_file_chooser_native_new (title, bench->window, GTK_FILE_CHOOSER_ACTION_SAVE, NULL, NULL);

  gtk_file_chooser_set_current_name (GTK_FILE_CHOOSER (chooser), name);
  show ((Request){ bench, chooser, chosen, data, free_data });
}
