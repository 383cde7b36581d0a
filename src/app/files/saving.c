#include "app/files/saving.h"

#include <glib/gi18n-lib.h>

#include "app/dialogs/alert.h"
#include "app/files/chooser.h"
#include "app/settings.h"

/* What follows a save. Each dialog on the way holds a reference. */
typedef struct {
  HyWorkbench *bench;
  HyNextFunc next;
  gpointer data;
  GDestroyNotify free_data;
} Sequel;

static Sequel *
sequel_new (Sequel sequel)
{
  return g_rc_box_dup (sizeof sequel, &sequel);
}

static void
clear_sequel (gpointer data)
{
  Sequel *sequel = data;

  if (sequel->free_data != NULL)
    sequel->free_data (sequel->data);
}

static void
sequel_unref (gpointer sequel)
{
  g_rc_box_release_full (sequel, clear_sequel);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Sequel, sequel_unref)

static void
carry_on (Sequel *sequel)
{
  if (sequel->next != NULL)
    sequel->next (sequel->bench, sequel->data);
}

gboolean
hy_save_to (HyWorkbench *bench, GFile *file)
{
  g_autoptr (GError) error = NULL;

  if (!hy_storage_save (bench->storage, file, &error)) {
    hy_alert (bench->window, _ ("Could Not Save"), error->message);
    return FALSE;
  }
  hy_settings_add_recent (bench->settings, hy_storage_file (bench->storage));
  return TRUE;
}

static void
on_target_chosen (HyWorkbench *bench, GFile *const *files, int n_files, gpointer sequel)
{
  if (hy_save_to (bench, files[0]))
    carry_on (sequel);
}

static void
save_as (Sequel *sequel)
{
  HyStorage *storage = sequel->bench->storage;
  g_autofree char *name = hy_storage_file (storage) != NULL
                              ? g_strdup (hy_storage_title (storage))
                              : hy_storage_suggest_name (storage, ".humpyard");

  hy_choose_target (sequel->bench, _ ("Save As"), name, on_target_chosen, g_rc_box_acquire (sequel),
                    sequel_unref);
}

static void
save_in_place (Sequel *sequel)
{
  if (hy_save_to (sequel->bench, hy_storage_file (sequel->bench->storage)))
    carry_on (sequel);
}

static void
on_conflict_answered (const char *response, gpointer sequel)
{
  if (g_str_equal (response, "replace"))
    save_in_place (sequel);
  else if (g_str_equal (response, "save-as"))
    save_as (sequel);
}

static void
save (Sequel *sequel)
{
  const HyAnswer answers[] = {
    { "replace", _ ("_Replace"), ADW_RESPONSE_DESTRUCTIVE },
    { "save-as", _ ("Save _As…"), ADW_RESPONSE_SUGGESTED },
    { NULL },
  };
  HyStorage *storage = sequel->bench->storage;

  hy_storage_check_disk (storage);
  if (hy_storage_file (storage) == NULL)
    save_as (sequel);
  else if (!hy_storage_changed_on_disk (storage))
    save_in_place (sequel);
  else
    hy_ask (sequel->bench->window, _ ("Replace the File?"),
            _ ("Another program has changed the file. Replacing it loses those changes."), answers,
            on_conflict_answered, g_rc_box_acquire (sequel), sequel_unref);
}

void
hy_save (HyWorkbench *bench)
{
  g_autoptr (Sequel) none = sequel_new ((Sequel){ bench });

  save (none);
}

void
hy_save_as (HyWorkbench *bench)
{
  g_autoptr (Sequel) none = sequel_new ((Sequel){ bench });

  save_as (none);
}

static void
on_unsaved_answered (const char *response, gpointer sequel)
{
  if (g_str_equal (response, "save"))
    save (sequel);
  else if (g_str_equal (response, "discard"))
    carry_on (sequel);
}

void
hy_when_work_is_safe (HyWorkbench *bench, HyNextFunc next, gpointer data, GDestroyNotify free_data)
{
  const HyAnswer answers[] = {
    { "discard", _ ("_Discard"), ADW_RESPONSE_DESTRUCTIVE },
    { "save", _ ("_Save"), ADW_RESPONSE_SUGGESTED },
    { NULL },
  };
  g_autoptr (Sequel) sequel = sequel_new ((Sequel){ bench, next, data, free_data });
  g_autofree char *body = NULL;

  if (!hy_session_is_modified (bench->session)) {
    carry_on (sequel);
    return;
  }
  body = g_strdup_printf (_ ("“%s” has changes that are not saved."),
                          hy_storage_title (bench->storage));
  hy_ask (bench->window, _ ("Save Changes?"), body, answers, on_unsaved_answered,
          g_steal_pointer (&sequel), sequel_unref);
}
