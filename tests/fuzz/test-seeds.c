/* Replays the seeds, and each one cut short at many places. */
#include "fuzz/targets.h"
#include "io/samples.h"

#define CUTS 12

static void
replay (gconstpointer target)
{
  g_autofree char *folder = g_build_filename (SAMPLES_FOLDER, target, NULL);
  g_autoptr (GDir) seeds = g_dir_open (folder, 0, NULL);
  int replayed = 0;

  for (const char *name; (name = g_dir_read_name (seeds)) != NULL; replayed++) {
    g_autofree char *path = g_build_filename (target, name, NULL);
    g_autoptr (GBytes) seed = sample_bytes (path);

    for (int cut = 0; cut <= CUTS; cut++) {
      g_autoptr (GBytes) start =
          g_bytes_new_from_bytes (seed, 0, g_bytes_get_size (seed) * cut / CUTS);

      fuzz_run (target, start);
    }
  }
  g_assert_cmpint (replayed, >, 0);
}

int
main (int argc, char **argv)
{
  g_autoptr (GDir) targets = g_dir_open (SAMPLES_FOLDER, 0, NULL);

  g_test_init (&argc, &argv, NULL);
  for (const char *target; (target = g_dir_read_name (targets)) != NULL;) {
    g_autofree char *path = g_strconcat ("/seeds/", target, NULL);

    if (!g_str_has_suffix (target, ".md"))
      g_test_add_data_func_full (path, g_strdup (target), replay, g_free);
  }
  return g_test_run ();
}
