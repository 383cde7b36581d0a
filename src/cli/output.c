#include "cli/output.h"

#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>

#include "cli/job.h"
#include "solve/night/completion.h"

static gboolean
is_same_file (const char *a, const char *b)
{
  GStatBuf first, second;

  return g_stat (a, &first) == 0 && g_stat (b, &second) == 0 && S_ISREG (first.st_mode) &&
         first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

static gboolean
is_output_among (const HyArguments *arguments, char **paths)
{
  for (; paths != NULL && *paths != NULL; paths++)
    if (is_same_file (*paths, arguments->output))
      return TRUE;
  return FALSE;
}

gboolean
hy_output_check (const HyArguments *arguments, gboolean is_document, GError **error)
{
  g_autoptr (GFile) file = NULL;
  g_autofree char *name = NULL;

  if (arguments->output == NULL)
    return TRUE;
  file = g_file_new_for_path (arguments->output);
  name = g_filename_display_name (arguments->output);
  if ((is_output_among (arguments, arguments->files) ||
       is_output_among (arguments, arguments->shipments)) &&
      !(is_document && hy_file_is_native (file)))
    return hy_usage_error (
        error,
        _ ("“%s” is an input, and would be replaced by another format. Choose another output."),
        name);
  return hy_save_check (file, error);
}

/* Beside the file, under a name that is free. */
static gboolean
keep_copy (GFile *file, GError **error)
{
  for (int number = 1;; number++) {
    g_autofree char *path = g_strdup_printf ("%s.%d.bak", g_file_peek_path (file), number);
    g_autofree char *name = g_filename_display_name (path);
    g_autoptr (GFile) copy = g_file_new_for_path (path);

    if (g_file_query_exists (copy, NULL))
      continue;
    if (!g_file_copy (file, copy, G_FILE_COPY_NONE, NULL, NULL, NULL, error))
      return FALSE;
    g_printerr (_ ("The file as it was, with the variants that were left out, is kept as “%s”."),
                name);
    g_printerr ("\n");
    return TRUE;
  }
}

/* Not cancellable: after Ctrl+C the best plan so far is still saved. */
gboolean
hy_output_save (const HyArguments *arguments, const HyDocument *document, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (arguments->output);

  if (document->lacks_variants && is_output_among (arguments, arguments->files) &&
      !keep_copy (file, error))
    return FALSE;
  return hy_document_save (document, file, NULL, error);
}

static gboolean
lacks_a_direction_of (const HyResult *result, const HyResult *old)
{
  return (old->plan->routed[HY_INBOUND] && !result->plan->routed[HY_INBOUND]) ||
         (old->plan->routed[HY_OUTBOUND] && !result->plan->routed[HY_OUTBOUND]);
}

static gboolean
is_less (const HyResult *result, const HyResult *old)
{
  return lacks_a_direction_of (result, old) ||
         (old->plan->sequence != NULL && result->plan->sequence == NULL) ||
         (hy_result_is_timed (old) && (!hy_result_is_timed (result) ||
                                       (hy_result_is_sound (old) && !hy_result_is_sound (result))));
}

static void
keep_as_variant (HyDocument *document, HyResult *old)
{
  g_autofree char *name = hy_document_free_variant_name (document);

  hy_document_keep_variant (document, name, old);
  g_printerr (_ ("The file’s earlier plan is kept as “%s”."), name);
  g_printerr ("\n");
}

gboolean
hy_output_save_solved (const HyArguments *arguments, const HyDocument *loaded,
                       const HyDocument *solved, GError **error)
{
  g_autoptr (HyDocument) document = hy_document_copy (solved);
  gboolean is_stale = hy_document_plan_is_stale (loaded);
  HyResult *old = loaded->result;

  if (old == NULL || !is_output_among (arguments, arguments->files))
    return hy_output_save (arguments, document, error);
  if (!is_stale && lacks_a_direction_of (solved->result, old)) {
    g_autoptr (HyResult) joined = hy_completion_join (solved->result, old, NULL);

    hy_document_set_result (document, joined != NULL ? joined : solved->result);
  }
  if (!is_less (document->result, old))
    return hy_output_save (arguments, document, error);
  /* A plan for the night as it was gives way to any for the night as it is, but is not lost. */
  if (is_stale && document->variants->len < HY_MAX_VARIANTS) {
    keep_as_variant (document, old);
    return hy_output_save (arguments, document, error);
  }
  g_printerr (
      "%s\n",
      _ ("The file keeps its plan, which is more complete or breaks no limit. Choose another output to save this one."));
  return TRUE;
}

gboolean
hy_output_write (const HyArguments *arguments, GBytes *bytes, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (arguments->output);
  g_autoptr (GBytes) taken = bytes;

  return taken != NULL ? hy_save_bytes (taken, file, NULL, error)
                       : hy_job_blame_file (arguments, error);
}

gboolean
hy_output_stream (const HyArguments *arguments, HyWriteFunc write, gpointer data, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (arguments->output);

  return hy_save_stream (file, write, data, NULL, error);
}
