/* Rounded figures add up, and tables reach a spreadsheet as they are. */
#include <string.h>

#include "io/export/csv-sheet.h"
#include "present/figures.h"
#include "present/shown.h"
#include "support/scenarios.h"

#define MOST_PARTS 9

static void
test_shares (void)
{
  g_autoptr (GRand) dice = g_rand_new_with_seed (1);

  for (int round = 0; round < 2000; round++) {
    int n = g_rand_int_range (dice, 1, MOST_PARTS + 1);
    gint64 parts[MOST_PARTS] = { 0 }, sum = 0, whole, shown = 0;

    for (int k = 0; k < n; k++)
      sum += parts[k] = g_rand_int_range (dice, 0, 40);
    whole = (sum + (g_rand_boolean (dice) ? 9 : 0)) / 10 * 10;
    for (int k = 0; k < n; k++) {
      gint64 share = hy_shown_share (parts, n, k, 10, whole);

      g_assert_cmpint (share % 10, ==, 0);
      g_assert_cmpint (ABS (share - parts[k]), <, 10);
      shown += share;
    }
    g_assert_cmpint (shown, ==, whole);
  }
}

/* Every train's length ends in 40 m, so that rounding each alone would lose 200 m in all. */
static void
test_trains_add_up (void)
{
  g_autoptr (HyScenario) scenario = test_scenario_spokes ();
  g_autoptr (HyResult) result = NULL;
  HyMetres sum = 0;

  for (int t = 0; t < hy_network_n_tracks (scenario->network); t++)
    if (hy_network_track (scenario->network, t)->from == SPOKES_H)
      hy_network_track (scenario->network, t)->length += 40;
  result = test_result_spokes (scenario);
  for (int t = 0; t < hy_result_n_trains (result); t++)
    sum += hy_shown_train_km (result, t);
  g_assert_cmpint (sum % HY_KM, ==, 200);
  g_assert_cmpint (sum, ==,
                   hy_shown_direction_km (result, HY_INBOUND) +
                       hy_shown_direction_km (result, HY_OUTBOUND));
  g_assert_cmpint (sum, ==, hy_figure_value (HY_FIGURE_KM, result));
}

static void
test_times_go_up (void)
{
  g_autoptr (HyScenario) scenario = test_scenario_spokes ();
  g_autoptr (HyResult) result = test_result_spokes (scenario);
  g_autofree char *midnight = hy_result_format_time (result, HY_DAY - 59);
  g_autofree char *whole = hy_result_format_time (result, HY_DAY - HY_MINUTE);

  g_assert_cmpstr (midnight, ==, "00:00");
  g_assert_cmpstr (whole, ==, "23:59");
}

static void
test_spreadsheet (void)
{
  static const HySheetColumn columns[] = { { "Name", HY_CELLS_NAME },
                                           { "Cars", HY_CELLS_NUMBER },
                                           { "Way", HY_CELLS_NUMBER, NULL, "km", HY_KM },
                                           { NULL } };
  static const HySheetType type = { "test", "Test", columns };
  static const char *const names[] = { "-3", "a\t=1;\"b\"" };
  g_autoptr (HySheet) sheet = hy_sheet_new_empty (&type, TRUE);
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (int));
  g_autofree char *text = NULL;

  for (int row = 0; row < 2; row++) {
    hy_sheet_add_row (sheet, HY_NO_PICK, row);
    hy_sheet_add_text (sheet, names[row]);
    hy_sheet_add_text (sheet, row == 0 ? "−3" : "+4");
    hy_sheet_add_cell (sheet, row == 0 ? hy_format_km (1500) : g_strdup (""), 1500);
    g_array_prepend_val (rows, row);
  }
  text = hy_sheet_to_clipboard (sheet, rows, HY_CSV_SEMICOLON);
  g_assert_cmpstr (text, ==,
                   "Name\tCars\tWay (km)\tout_of_date\r\n"
                   "\"a\t'=1;\"\"b\"\"\"\t4\t\ttrue\r\n"
                   "'-3\t-3\t1,5\ttrue\r\n");
}

static void
test_stale_column (void)
{
  static const char table[] = "\xEF\xBB\xBFname\r\n\"two\r\nlines\"\r\n";
  static const char expected[] = "\xEF\xBB\xBFname;out_of_date\r\n\"two\r\nlines\";true\r\n";
  g_autoptr (GBytes) marked =
      hy_csv_mark_stale (g_bytes_new_static (table, strlen (table)), HY_CSV_SEMICOLON);

  g_assert_cmpmem (g_bytes_get_data (marked, NULL), g_bytes_get_size (marked), expected,
                   strlen (expected));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/shown/shares", test_shares);
  g_test_add_func ("/shown/trains-add-up", test_trains_add_up);
  g_test_add_func ("/shown/times-go-up", test_times_go_up);
  g_test_add_func ("/shown/spreadsheet", test_spreadsheet);
  g_test_add_func ("/shown/stale-column", test_stale_column);
  return g_test_run ();
}
