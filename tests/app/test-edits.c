/* Edits, overrides and their history, without a display. */
#include "app/session/edits.h"
#include "app/session/job.h"
#include "app/session/overrides.h"
#include "app/session/picks.h"
#include "app/session/solver.h"
#include "io/load.h"
#include "io/save.h"
#include "model/validate.h"
#include "support/scenarios.h"

#define N_SEEDS 25
#define N_EDITS 60

static HySession *
open_spokes (void)
{
  g_autoptr (HyScenario) scenario = test_scenario_spokes ();
  g_autoptr (HyResult) result = test_result_spokes (scenario);
  HySession *session = hy_session_new ();

  hy_session_reset (session, hy_document_new (scenario, result), TRUE);
  return session;
}

static char *
file_text (const HyDocument *document)
{
  g_autoptr (GBytes) bytes = hy_document_to_bytes (document);

  return g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
}

static void
assert_survives_saving (const HyDocument *document)
{
  g_autoptr (GBytes) saved = hy_document_to_bytes (document);
  g_autoptr (GError) error = NULL;
  g_autoptr (HyDocument) opened = hy_document_load_bytes (
      saved, "saved.xml", &(HyLoadOptions){ .for_editing = TRUE }, NULL, &error);
  g_autofree char *before = file_text (document), *after = NULL;

  g_assert_no_error (error);
  after = file_text (opened);
  g_assert_cmpstr (after, ==, before);
  for (int p = 0; p < hy_network_n_points (opened->scenario->network); p++)
    g_assert_cmpstr (hy_network_label (document->scenario->network, p), ==,
                     hy_network_label (opened->scenario->network, p));
  g_assert_cmpint (hy_document_plan_is_stale (opened), ==, hy_document_plan_is_stale (document));
}

static int
any (GRand *random, guint count)
{
  return count > 0 ? g_rand_int_range (random, 0, (int) count) : HY_NONE;
}

static const char *
any_id (GRand *random, const HyNetwork *network)
{
  int point = any (random, network->points->len);

  return point != HY_NONE ? hy_network_point (network, point)->id : "";
}

/* Also texts that do not suit the setting, as a planner might type them. */
static const char *
any_text (GRand *random, const HySetting *setting, const HyNetwork *network)
{
  static const char *const numbers[] = { "",   "0",    "1", "2",    "0,5",    "12.25",  "40",
                                         "-3", "1e30", "x", "1000", "150000", "1000000" };
  static const char *const clocks[] = { "", "0:00", "05:30", "11:59", "12:00", "21.15", "25:61" };
  static const char *const names[] = { "",     " Zürich <HB> & \"Co\" ", "a\tb\n\x01", "=1+1",
                                       "%s%n", "\u00a0x\u200b",          "\u00a0" };

  switch (setting->type) {
  case HY_CLOCK:
    return clocks[any (random, G_N_ELEMENTS (clocks))];
  case HY_TEXT:
    return names[any (random, G_N_ELEMENTS (names))];
  case HY_STATION:
    return any (random, 4) == 0 ? "" : any_id (random, network);
  case HY_CHOICE:
    return setting->choices[any (random, 2)].keyword;
  default:
    return numbers[any (random, G_N_ELEMENTS (numbers))];
  }
}

static char *
value_text (const HyScenario *scenario, const HySetting *setting, int index)
{
  gconstpointer record = hy_scenario_record (scenario, setting->owner, index);

  return setting->type == HY_TEXT ? g_strdup (hy_setting_text (setting, record))
                                  : g_strdup_printf ("%a", hy_setting_get (setting, record));
}

/* All the rows take the value and no other does; or nothing changes. */
static void
set_and_check (HySession *session, const HySetting *setting, const GArray *indices,
               const char *text)
{
  g_autoptr (HyScenario) before = hy_scenario_ref (hy_session_scenario (session));
  gboolean accepted = hy_edit_setting_of_many (session, setting, indices, text);
  const HyScenario *after = hy_session_scenario (session);
  g_autofree char *first = value_text (after, setting, g_array_index (indices, int, 0));
  /* These are dropped where they mean nothing. */
  gboolean sticks = !g_str_equal (setting->attribute, "transfer-minutes");
  guint next = 0;

  g_assert_true (accepted || after == before);
  for (int k = 0; accepted && sticks && k < hy_scenario_n_records (after, setting->owner); k++) {
    g_autofree char *old = value_text (before, setting, k), *now = value_text (after, setting, k);
    gboolean is_set = next < indices->len && g_array_index (indices, int, next) == k;

    g_assert_cmpstr (now, ==, is_set ? first : old);
    next += is_set;
  }
}

static void
edit_any_field (HySession *session, GRand *random)
{
  const HyScenario *scenario = hy_session_scenario (session);
  const guint counts[] = {
    [HY_OF_OTHER] = 0,
    [HY_OF_SCENARIO] = 1,
    [HY_OF_POINT] = scenario->network->points->len,
    [HY_OF_TRACK] = scenario->network->tracks->len,
    [HY_OF_SHIPMENT] = scenario->shipments->len,
  };
  g_autoptr (GArray) indices = g_array_new (FALSE, FALSE, sizeof (int));
  const HySetting *setting;
  int n_fields = 0, one;
  gboolean takes_many = g_rand_boolean (random);

  while (hy_settings ()[n_fields].attribute != NULL)
    n_fields++;
  setting = &hy_settings ()[any (random, n_fields)];
  /* The tables' columns are few among the settings. */
  while (takes_many && setting->owner == HY_OF_SCENARIO)
    setting = &hy_settings ()[any (random, n_fields)];
  one = any (random, counts[setting->owner]);
  for (int k = 0; k < (int) counts[setting->owner]; k++)
    if (k == one || (takes_many && g_rand_boolean (random)))
      g_array_append_val (indices, k);
  if (one != HY_NONE)
    set_and_check (session, setting, indices, any_text (random, setting, scenario->network));
}

static void
override_anything (HySession *session, GRand *random)
{
  const HyResult *result = hy_session_result (session);
  int train = result != NULL ? any (random, hy_result_n_trains (result)) : HY_NONE;
  HyPick stop = { HY_PICK_STOP, train };

  if (train == HY_NONE)
    return;
  stop.stop = any (random, hy_train_n_stops (hy_result_train (result, train)));
  switch (any (random, 4)) {
  case 0:
    hy_edit_move_stop (session, stop, any (random, hy_result_n_trains (result) + 1) - 1, HY_NONE);
    break;
  case 1:
    hy_edit_shift (session, stop, g_rand_boolean (random) ? 1 : -1);
    break;
  case 2:
    hy_edit_shift (session, (HyPick){ HY_PICK_TRAIN, train }, g_rand_boolean (random) ? 1 : -1);
    break;
  default:
    hy_edit_pin (session, train, g_rand_boolean (random));
  }
}

static void
edit_anything (HySession *session, GRand *random)
{
  const HyNetwork *network = hy_session_scenario (session)->network;
  HyPosition position = { g_rand_double_range (random, -80, 80), g_rand_double (random) };
  int point = any (random, network->points->len);
  int track = any (random, network->tracks->len);
  int shipment = any (random, hy_session_scenario (session)->shipments->len);
  g_autoptr (GArray) shipments = g_array_new (FALSE, FALSE, sizeof (int));

  hy_session_select (session, (HyPick){ any (random, HY_PICK_SHIPMENT + 1), any (random, 5), 0 });
  switch (point != HY_NONE ? any (random, 16) : 0) {
  case 0:
    hy_edit_add_station (session, position);
    break;
  case 1:
    hy_edit_add_track (session, point, any (random, network->points->len));
    break;
  case 2:
    hy_edit_move_point (session, point, position);
    break;
  case 3:
    hy_edit_remove (session, track != HY_NONE && g_rand_boolean (random)
                                 ? (HyPick){ HY_PICK_TRACK, track }
                                 : (HyPick){ HY_PICK_POINT, point });
    break;
  case 4:
    hy_edit_add_shipment (session, any_id (random, network), any_id (random, network), "3");
    break;
  case 5:
    hy_edit_remove_shipments (session, g_array_append_val (shipments, shipment));
    break;
  case 6:
    hy_edit_keep_variant (session, g_rand_boolean (random) ? "" : "<A & B>", NULL);
    break;
  case 7:
    override_anything (session, random);
    break;
  default:
    edit_any_field (session, random);
  }
}

static void
assert_file_is (HySession *session, const char *expected)
{
  g_autofree char *text = file_text (hy_session_document (session));

  g_assert_cmpstr (text, ==, expected);
}

static void
edit_undo_and_redo (guint32 seed)
{
  g_autoptr (HySession) session = open_spokes ();
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  g_autoptr (GPtrArray) files = g_ptr_array_new_with_free_func (g_free);

  g_test_message ("seed %u", seed);
  g_ptr_array_add (files, file_text (hy_session_document (session)));
  for (int k = 0; k < N_EDITS; k++) {
    const HyDocument *before = hy_session_document (session);
    HyPick selected;

    /* Overrides come first, as most edits put the plan out of date. */
    (k < N_EDITS / 6 ? override_anything : edit_anything) (session, random);
    selected = hy_session_selection (session);
    g_assert_true (selected.kind == HY_PICK_NONE ||
                   hy_pick_exists (hy_session_scene (session), selected));
    if (hy_session_document (session) == before)
      continue;
    g_ptr_array_add (files, file_text (hy_session_document (session)));
    assert_survives_saving (hy_session_document (session));
  }
  g_assert_cmpuint (files->len, >, N_EDITS / 4);
  for (guint k = files->len - 1; k > 0; k--) {
    g_assert_true (hy_session_is_modified (session));
    hy_session_step (session, -1);
    assert_file_is (session, files->pdata[k - 1]);
  }
  g_assert_false (hy_session_can_step (session, -1));
  g_assert_false (hy_session_is_modified (session));
  for (guint k = 1; k < files->len; k++) {
    hy_session_step (session, +1);
    assert_file_is (session, files->pdata[k]);
  }
}

static void
test_random_edits (void)
{
  for (guint32 seed = 1; seed <= N_SEEDS; seed++)
    edit_undo_and_redo (seed);
}

static void
count_notice (int *count)
{
  (*count)++;
}

static void
test_refusals (void)
{
  static const struct {
    const char *key;
    int index;
    const char *text;
  } refused[] = {
    { "max-cars", 0, "2.5" },
    { "speed-kmh", 0, "0" },
    { "speed-kmh", 0, "" },
    { "ready", 0, "evening" },
    { "hub", 0, "Nowhere" },
    { "station.kind", SPOKES_A, "junction" },
    { "station.served-via", SPOKES_A, "A" },
    { "station.served-via", SPOKES_H, "A" },
    { "shipment.to", 0, "A" },
  };
  g_autoptr (HySession) session = open_spokes ();
  int notices = 0;

  g_signal_connect_swapped (session, "notice", G_CALLBACK (count_notice), &notices);
  for (gsize k = 0; k < G_N_ELEMENTS (refused); k++)
    g_assert_false (hy_edit_setting (session, hy_editable_setting (refused[k].key),
                                     refused[k].index, refused[k].text));
  g_assert_cmpint (notices, ==, G_N_ELEMENTS (refused));
  g_assert_true (hy_edit_setting (session, hy_editable_setting ("speed-kmh"), 0, "72,0"));
  g_assert_false (hy_session_can_step (session, -1));
}

static gboolean
set_rows (HySession *session, const char *key, int first, int last, const char *text)
{
  g_autoptr (GArray) indices = g_array_new (FALSE, FALSE, sizeof (int));

  for (int k = first; k <= last; k++)
    g_array_append_val (indices, k);
  return hy_edit_setting_of_many (session, hy_editable_setting (key), indices, text);
}

static void
test_many_rows (void)
{
  g_autoptr (HySession) session = open_spokes ();

  g_assert_true (set_rows (session, "shipment.due", 1, 3, "4:30"));
  for (int k = 0; k < 4; k++)
    g_assert_cmpint (hy_scenario_shipment (hy_session_scenario (session), k)->due, ==,
                     k == 0 ? HY_NONE : 28 * HY_HOUR + 30 * HY_MINUTE);
  g_assert_true (set_rows (session, "shipment.due", 1, 2, "04:30"));
  hy_session_step (session, -1);
  g_assert_false (hy_session_can_step (session, -1));

  /* The last shipment comes from D. */
  g_assert_false (set_rows (session, "shipment.to", 0, 3, "D"));
  g_assert_false (set_rows (session, "shipment.due", 0, 3, "19:00"));
  g_assert_false (set_rows (session, "shipment.car-tonnes", 0, 3, "-5"));
  g_assert_false (set_rows (session, "track.speed-kmh", 0, 3, "0"));
  g_assert_false (set_rows (session, "station.ready", SPOKES_A, SPOKES_J, "21:00"));
  g_assert_false (hy_session_can_step (session, -1));

  g_assert_true (set_rows (session, "track.speed-kmh", 0, 3, "60"));
  g_assert_cmpint (hy_scenario_format (hy_session_scenario (session)), ==, 2);
  g_assert_true (set_rows (session, "track.speed-kmh", 0, 4, ""));
  g_assert_cmpint (hy_scenario_format (hy_session_scenario (session)), ==, 1);
}

static void
test_faulty_files (void)
{
  static const struct {
    const char *shipment, *key, *cure;
    gboolean can_be_solved;
  } files[] = {
    { "from='A' to='A' cars='2'", "shipment.to", "B", TRUE },
    { "from='A' to='B' cars='5001'", "shipment.cars", "4000", FALSE },
  };

  for (gsize k = 0; k < G_N_ELEMENTS (files); k++) {
    g_autofree char *text = g_strdup_printf (
        "<humpyard version='1'><network><station id='H'/><station id='A'/><station id='B'/>"
        "<track from='H' to='A' km='5'/><track from='H' to='B' km='5'/></network>"
        "<hub station='H'/><trains max-cars='1'/>"
        "<shipments><shipment %s/><shipment from='B' to='A' cars='1'/></shipments></humpyard>",
        files[k].shipment);
    g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));
    g_autoptr (GError) error = NULL;
    g_autoptr (HySession) session = hy_session_new ();
    g_autoptr (GArray) faults = NULL, left = NULL;
    HyDocument *document = hy_document_load_bytes (
        bytes, "faulty.xml", &(HyLoadOptions){ .for_editing = TRUE }, NULL, &error);

    g_assert_no_error (error);
    hy_session_reset (session, document, TRUE);
    faults = hy_scenario_validate (hy_session_scenario (session));
    g_assert_cmpint (faults->len == 0, ==, files[k].can_be_solved);
    g_assert_true (set_rows (session, "speed-kmh", 0, 0, "50"));
    g_assert_true (set_rows (session, "station.name", 1, 1, "Aarau"));
    g_assert_true (set_rows (session, "track.speed-kmh", 0, 1, "40"));
    g_assert_true (set_rows (session, "shipment.car-tonnes", 0, 1, "80"));
    g_assert_true (set_rows (session, "shipment.cars", 1, 1, "2"));
    g_assert_true (hy_edit_add_shipment (session, "B", "H", "1"));
    assert_survives_saving (hy_session_document (session));
    g_assert_true (set_rows (session, files[k].key, 0, 0, files[k].cure));
    left = hy_scenario_validate (hy_session_scenario (session));
    g_assert_cmpuint (left->len, ==, 0);
  }
}

static const char *
label_of (HySession *session, int point)
{
  return hy_network_label (hy_session_scenario (session)->network, point);
}

static void
test_namesakes (void)
{
  g_autoptr (HySession) session = open_spokes ();

  set_rows (session, "station.name", SPOKES_B, SPOKES_J, "Zürich");
  g_assert_cmpstr (label_of (session, SPOKES_B), ==, "Zürich");
  g_assert_cmpstr (label_of (session, SPOKES_J), ==, "Zürich (J)");
  set_rows (session, "station.name", SPOKES_D, SPOKES_D, "Zu\u0308rich");
  g_assert_cmpstr (label_of (session, SPOKES_B), ==, "Zürich (B)");
  g_assert_cmpstr (label_of (session, SPOKES_D), ==, "Zu\u0308rich (D)");

  /* What a table shows can be typed. */
  g_assert_false (set_rows (session, "shipment.to", 0, 0, "zurich"));
  g_assert_true (set_rows (session, "shipment.to", 0, 0, "Zürich (B)"));
  g_assert_cmpint (hy_scenario_shipment (hy_session_scenario (session), 0)->to, ==, SPOKES_B);

  hy_edit_remove (session, (HyPick){ HY_PICK_POINT, SPOKES_D });
  g_assert_cmpstr (label_of (session, SPOKES_B), ==, "Zürich");
  set_rows (session, "station.name", SPOKES_A, SPOKES_A, "");
  set_rows (session, "station.name", SPOKES_C, SPOKES_C, "A");
  g_assert_cmpstr (label_of (session, SPOKES_A), ==, "A");
  g_assert_cmpstr (label_of (session, SPOKES_C), ==, "A (C)");
}

static void
test_staleness (void)
{
  g_autoptr (HySession) session = open_spokes ();

  hy_edit_setting (session, hy_editable_setting ("station.name"), SPOKES_A, "Aarau");
  g_assert_false (hy_session_plan_is_stale (session));
  hy_edit_setting (session, hy_editable_setting ("track.closed"), 0, "true");
  g_assert_true (hy_session_plan_is_stale (session));
  g_assert_false (hy_edit_can_override (session));
  hy_edit_setting (session, hy_editable_setting ("track.closed"), 0, "false");
  g_assert_false (hy_session_plan_is_stale (session));
}

static void
test_selection_follows (void)
{
  g_autoptr (HySession) session = open_spokes ();
  const HyScene *scene = hy_session_scene (session);

  hy_session_select (session, hy_pick_parse ("stop:I1/B", scene));
  hy_edit_move_stop (session, hy_session_selection (session),
                     hy_plan_find_train (scene->result->plan, "I2"), HY_NONE);
  g_assert_cmpint (hy_session_selection (session).kind, ==, HY_PICK_STOP);
  g_assert_true (
      hy_pick_equal (hy_session_selection (session), hy_pick_parse ("stop:I2/B", scene)));

  hy_session_select (session, hy_pick_parse ("station:D", scene));
  hy_edit_remove (session, hy_pick_parse ("station:A", scene));
  g_assert_cmpint (hy_session_selection (session).index, ==, SPOKES_D - 1);
}

static void
test_arrivals (void)
{
  g_autoptr (HySession) session = open_spokes ();

  for (int last = 0; last < 2; last++) {
    hy_edit_move_arrival (session, last, HY_NONE);
    g_assert_cmpint (hy_train_hub_time (hy_result_train (hy_session_result (session), last)), >=,
                     hy_train_hub_time (hy_result_train (hy_session_result (session), 1 - last)));
    g_assert_false (hy_edit_can_shift (session, (HyPick){ HY_PICK_TRAIN, last }, +1));
  }
}

static void
test_solving_meanwhile (void)
{
  g_autoptr (HySession) session = open_spokes ();
  g_autoptr (HySolver) solver = hy_solver_new (session);
  g_autoptr (HyScenario) other = hy_scenario_new ();

  hy_solver_start (solver);
  hy_edit_setting (session, hy_editable_setting ("speed-kmh"), 0, "50");
  hy_job_wait_for_all ();
  g_assert_cmpfloat (hy_session_scenario (session)->train_rules.speed_kmh, ==, 50);
  g_assert_cmpint (hy_session_result (session)->claims.routes[HY_INBOUND].status, ==,
                   HY_STATUS_OPTIMAL);
  g_assert_true (hy_session_plan_is_stale (session));

  hy_solver_start (solver);
  hy_session_reset (session, hy_document_new (other, NULL), TRUE);
  hy_job_wait_for_all ();
  g_assert_null (hy_session_result (session));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/edits/random-edits", test_random_edits);
  g_test_add_func ("/edits/refusals", test_refusals);
  g_test_add_func ("/edits/many-rows", test_many_rows);
  g_test_add_func ("/edits/faulty-files", test_faulty_files);
  g_test_add_func ("/edits/namesakes", test_namesakes);
  g_test_add_func ("/edits/staleness", test_staleness);
  g_test_add_func ("/edits/selection-follows", test_selection_follows);
  g_test_add_func ("/edits/arrivals", test_arrivals);
  g_test_add_func ("/edits/solving-meanwhile", test_solving_meanwhile);
  return g_test_run ();
}
