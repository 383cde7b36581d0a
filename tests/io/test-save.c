#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>
#include <unistd.h>

#include "io/helpers.h"
#include "io/save.h"
#include "support/scenarios.h"

static HyDocument *
reopen (const HyDocument *document)
{
  g_autoptr (GBytes) saved = hy_document_to_bytes (document);
  HyDocument *reopened = hy_document_load_bytes (saved, "file", NULL, NULL, NULL);
  g_autoptr (GBytes) saved_again = hy_document_to_bytes (reopened);
  g_autofree char *before = hy_scenario_fingerprint (document->scenario);
  g_autofree char *after = hy_scenario_fingerprint (reopened->scenario);

  g_assert_true (g_bytes_equal (saved, saved_again));
  g_assert_cmpstr (before, ==, after);
  return reopened;
}

static void
test_random_scenarios (void)
{
  for (guint32 seed = 1; seed <= 20; seed++) {
    g_autoptr (HyScenario) scenario = test_scenario_random (seed, 15, 30);
    g_autoptr (HyDocument) document = hy_document_new (scenario, NULL);

    hy_document_free (reopen (document));
  }
}

static void
test_out_of_date_plan (void)
{
  g_autoptr (HyScenario) spokes = test_scenario_spokes ();
  g_autoptr (HyPlan) plan = test_plan_spokes (spokes);
  g_autoptr (HyDocument) document = hy_document_new (spokes, plan);
  g_autoptr (HyScenario) edited = hy_scenario_copy (spokes);
  g_autoptr (HyDocument) reopened = NULL;
  g_autoptr (GBytes) saved = NULL;
  g_autofree char *text = NULL;

  hy_scenario_add_shipment (edited, SPOKES_A, SPOKES_D, 1);
  edited->name = g_strdup (" \"a\" <b> &#38;\n\x01\xFF ");
  hy_document_set_scenario (document, edited);
  reopened = reopen (document);
  g_assert_true (hy_document_plan_is_stale (reopened) && hy_plan_is_sound (reopened->plan));
  g_assert_cmpstr (reopened->scenario->name, ==, "\"a\" <b> &#38;\n \uFFFD");
  saved = hy_document_to_bytes (document);
  text = text_of (saved);
  assert_matches (
      text, "*<scenario night-starts=\"12:00\">\n      <shipments *</shipments>\n    </scenario>*");
}

static char *test_folder;

static char *
path_in_test_folder (const char *name)
{
  return g_build_filename (test_folder, name, NULL);
}

/* How many files there were. */
static int
empty_test_folder (void)
{
  g_autoptr (GDir) folder = g_dir_open (test_folder, 0, NULL);
  int n_files = 0;

  for (const char *name; (name = g_dir_read_name (folder)) != NULL; n_files++) {
    g_autofree char *path = path_in_test_folder (name);

    g_remove (path);
  }
  return n_files;
}

static gboolean
save_sample (const char *path)
{
  g_autoptr (HyDocument) document = sample_document ("scenario/version-1.xml");
  g_autoptr (GFile) file = g_file_new_for_path (path);

  return hy_document_save (document, file, NULL, NULL);
}

static void
assert_starts (const char *path, const char *start)
{
  g_autofree char *text = NULL;

  g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
  g_assert_true (g_str_has_prefix (text, start));
}

static void
test_gzip_by_name (void)
{
  g_autofree char *path = path_in_test_folder ("night.xml.gz");
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (HyDocument) document = NULL;

  g_assert_true (save_sample (path));
  assert_starts (path, "\x1F\x8B");
  document = hy_document_load (file, NULL, NULL, NULL);
  g_assert_cmpuint (document->variants->len, ==, 3);
  g_assert_cmpint (empty_test_folder (), ==, 1);
}

static void
test_keeps_link_and_mode (void)
{
  g_autofree char *path = path_in_test_folder ("night.xml");
  g_autofree char *link_path = path_in_test_folder ("link.xml");
  GStatBuf status;

  g_assert_true (g_file_set_contents (path, "old", -1, NULL));
  g_assert_cmpint (g_chmod (path, 0660), ==, 0);
  g_assert_cmpint (symlink (path, link_path), ==, 0);
  g_assert_true (save_sample (link_path));
  assert_starts (path, "<?xml");
  g_assert_cmpint (g_stat (path, &status), ==, 0);
  g_assert_cmpint (status.st_mode & 0777, ==, 0660);
  g_assert_cmpint (empty_test_folder (), ==, 2);
}

/* A limit on the size of files stands in for a full disk. */
static void
test_failure_midway (void)
{
  g_autofree char *path = path_in_test_folder ("night.xml");
  g_autofree char *twin = path_in_test_folder ("hard-link.xml");
  g_autofree char *fresh = path_in_test_folder ("new.xml");
  struct rlimit usual;
  gboolean saved;

  g_assert_true (g_file_set_contents (path, "old", -1, NULL));
  g_assert_cmpint (link (path, twin), ==, 0);
  signal (SIGXFSZ, SIG_IGN);
  getrlimit (RLIMIT_FSIZE, &usual);
  setrlimit (RLIMIT_FSIZE, &(struct rlimit){ 500, usual.rlim_max });
  saved = save_sample (path) || save_sample (fresh);
  setrlimit (RLIMIT_FSIZE, &usual);
  g_assert_false (saved);
  assert_starts (path, "old");
  g_assert_cmpint (empty_test_folder (), ==, 2);
}

int
main (int argc, char **argv)
{
  int status;

  g_test_init (&argc, &argv, NULL);
  test_folder = g_dir_make_tmp ("humpyard-XXXXXX", NULL);
  g_test_add_func ("/save/random-scenarios", test_random_scenarios);
  g_test_add_func ("/save/out-of-date-plan", test_out_of_date_plan);
  g_test_add_func ("/save/gzip-by-name", test_gzip_by_name);
  g_test_add_func ("/save/keeps-link-and-mode", test_keeps_link_and_mode);
  g_test_add_func ("/save/failure-midway", test_failure_midway);
  status = g_test_run ();
  g_rmdir (test_folder);
  g_free (test_folder);
  return status;
}
