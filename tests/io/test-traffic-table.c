#include <string.h>

#include "io/helpers.h"
#include "io/table/traffic-table.h"

static const char network[] =
    "<humpyard version='1'><network><station id='H' name='Hub'/><station id='A' name='Aadorf'/>"
    "<station id='B' name='Bülach Ost'/><station id='W1' name='Wil'/><station id='W2' name='Wil'/>"
    "<station id='7' name='Island'/><junction id='J' name='Fork'/><track from='H' to='A' km='1'/>"
    "<track from='H' to='B' km='1'/></network><hub station='H'/>"
    "<shipments><shipment from='H' to='H' cars='9'/></shipments></humpyard>";

/* The shipments and the stations' times, or the error. */
static char *
outcome (const HyTable *table, const HyTableLayout *layout, HyApplyFlags flags, HyReport *report)
{
  g_autoptr (HyDocument) base = load_text (network, NULL);
  HyTableLayout guessed = hy_traffic_table_guess (table, base->scenario);
  g_autoptr (GError) error = NULL;
  g_autoptr (HyScenario) scenario = hy_traffic_table_apply (
      table, layout != NULL ? layout : &guessed, base->scenario, flags, report, &error);
  GString *text = g_string_new (error != NULL ? error->message : NULL);

  for (guint k = 0; scenario != NULL && k < scenario->shipments->len; k++) {
    const HyShipment *shipment = hy_scenario_shipment (scenario, k);

    g_string_append_printf (text, "%s%s%d ",
                            hy_network_point (scenario->network, shipment->from)->id,
                            hy_network_point (scenario->network, shipment->to)->id, shipment->cars);
  }
  for (int p = 0; scenario != NULL && p < hy_network_n_points (scenario->network); p++) {
    const HyPoint *point = hy_network_point (scenario->network, p);

    if (point->ready != HY_NONE)
      g_string_append_printf (text, "%s>%d ", point->id, (int) (point->ready / HY_MINUTE));
    if (point->due != HY_NONE)
      g_string_append_printf (text, "%s<%d ", point->id, (int) (point->due / HY_MINUTE));
  }
  return g_strchomp (g_string_free (text, FALSE));
}

static void
assert_cases (const char *const (*cases)[2], gsize n)
{
  for (gsize k = 0; k < n; k++) {
    g_autoptr (GError) error = NULL;
    g_autoptr (HyTable) table = hy_table_load_text (cases[k][0], "t", &error);
    g_autofree char *text =
        table != NULL ? outcome (table, NULL, HY_APPLY_REPLACE, NULL) : g_strdup (error->message);

    g_test_message ("%s", cases[k][0]);
    assert_matches (text, cases[k][1]);
  }
}

static void
test_lists (void)
{
  static const char *const cases[][2] = {
    { "from,to,cars\nA,B,3\nB,H,2", "AB3 BH2" },
    { "A\tB\t3\r\nB\tH\t2\r\n", "AB3 BH2" },
    { "sep=|\rFrom|To|Cars\rA|B|3\r", "AB3" },
    { "Anzahl Wagen;Empfangsbahnhof;Versandbahnhof\n3,00; BUELACH-OST ;aadorf\n;;\n", "AB3" },
    { "Nombre de wagons;Gare d'arrivée;Gare de départ\n3;Bu\u0308lach Ost;A", "AB3" },
    { "Titolo, settimana 3\n\nA;Da;N. carri\nB;A;3\n;Totale;3\nFonte: prova", "AB3" },
    { "fromStation,toStation,wagon no,cars,note\n\"A\", \"B\",77,3,\"x,\"\"y\"\"\n;z\"", "AB3" },
    { "from,from_name,to,cars,inbound,hub_depart\nA,Aadorf,B,3,I1,22:49:12", "AB3" },
    { "Van,Naar,Stuks\nA,B,3", "AB3" },
    { "from,to,cars\nA,B,3\nfrom,to,cars\n# later\nA,B,0\nA,B,1", "AB3 AB1" },
    { "from,to,cars,departure,arrival\nA,B,3,20.30,5:00\nA,B,1,9 PM,6:00",
      "AB3 AB1 A>1260 B<1740" },
  };

  assert_cases (cases, G_N_ELEMENTS (cases));
}

static void
test_matrices_and_totals (void)
{
  static const char *const cases[][2] = {
    { ",A,B\nA,,3\nB,2,-", "AB3 BA2" },
    { "From,A,B,Total\nA,0,3,3\nB,2,0,2\nTotal,2,3,5", "AB3 BA2" },
    { "To \\ From;A;B\nA;;3\nB;2", "BA3 AB2" },
    { "Bahnhof;Versand;Empfang;Total\nA;3;1;4\nB;;2;2\nSumme;3;3;6", "AH3 HA1 HB2" },
    { "Station,Cars in,Cars out\nA,1,3", "AH3 HA1" },
    { "station,to hub,from hub\nA,3,1", "AH3 HA1" },
    { ",A,B,Remarks\nA,,3,late\nB,2,\nTotal,2,3\nTotal,2,3", "AB3 BA2" },
    { "station,cars\nA,3", "AH3" },
    { "Stazione\tScadenza\tPronto\nA\t05:00\t21:00", "HH9 A>1260 A<1740" },
    { "Aadorf\t21:00\t05:00", "HH9 A>1260 A<1740" },
  };

  assert_cases (cases, G_N_ELEMENTS (cases));
}

static void
test_mistakes (void)
{
  static const char *const cases[][2] = {
    { "from,to,cars\n\nAadrof,B,3\nA,wil,1",
      "t:3: *Did you mean “Aadorf”?\nt:4: *Wil (W1), Wil (W2)*" },
    { "Aadrof,Bulah,3\nA,B,1\nB,A,1", "t:1: *Aadorf*" },
    { "from,to,cars\nA,Fork,3", "t:2: *junction*" },
    { "from,to,cars\nA,Island,3", "t:2: *unreachable*" },
    { "from,to,cars\nA,B,\nA,B,1", "t:2: *empty*" },
    { "from,to,cars\nA,B,2.5", "t:2: *whole number*" },
    { "from,to,cars\nA,B,1,200", "t:2: *without a header*" },
    { "from;to;cars\nA;B;1.200", "t:2: *two ways*" },
    { "from,to,cars\nA,B,600000\nA,B,600000", "t:3: *limit*" },
    { "from,to,cars\nA,\"B,3\nA,B,1", "t:2: *never closed*" },
    { "station,sent,received\nA,n/a,1", "t:2: *must be a number*" },
    { "from,to,cars\n", "t:1: *no rows*" },
    { "from,to\nA,B", "t:1: No column for “Cars”*" },
    { ",A,B,Hbu\nA,,3,1\nB,2,,", "t:1: *Did you mean “Hub”?" },
  };

  assert_cases (cases, G_N_ELEMENTS (cases));
}

static void
test_correcting_and_skipping (void)
{
  g_autoptr (HyTable) table = hy_table_load_text ("from,to,cars\nA,B,3\nA,Nowhere,1", "t", NULL);
  g_autoptr (HyDocument) base = load_text (network, NULL);
  HyTableLayout layout = hy_traffic_table_guess (table, base->scenario);
  g_autoptr (HyReport) report = hy_report_new ();
  g_autofree char *text = NULL;

  layout.column[HY_COLUMN_FROM] = 1;
  layout.column[HY_COLUMN_TO] = 0;
  text = outcome (table, &layout, HY_APPLY_SKIP_BAD_ROWS, report);
  g_assert_cmpstr (text, ==, "HH9 BA3");
  g_assert_cmpint (hy_report_count (report, HY_NOTE_MISTAKE), ==, 1);
  g_assert_cmpint (hy_report_note (report, (int) report->notes->len - 1)->row, ==, 2);
}

static void
test_workbook (void)
{
  g_autoptr (GBytes) bytes = sample_workbook (NULL);
  g_autoptr (HyTable) table = hy_table_load_bytes (bytes, "t", NULL);
  g_autoptr (HyReport) report = hy_report_new ();
  g_autofree char *text = outcome (table, NULL, HY_APPLY_REPLACE, report);

  g_assert_cmpstr (text, ==, "AB3 A>1230 B<1770");
  g_assert_cmpint (hy_table_line (table, 1), ==, 3);
  assert_reported (report, "*Only the sheet “Night”*");
}

static void
test_damaged_workbook (void)
{
  g_autofree char *sheet = edit_sample ("xlsx/sheet.xml", "<v>2</v>", "<v>3</v>");
  g_autoptr (GBytes) part = g_bytes_new_static (sheet, strlen (sheet));
  g_autoptr (GBytes) bytes = sample_workbook (part);
  g_autoptr (GError) error = NULL;

  g_assert_null (hy_table_load_bytes (bytes, "t", &error));
  assert_matches (error->message, "t:3: *damaged*");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/traffic-table/lists", test_lists);
  g_test_add_func ("/traffic-table/matrices-and-totals", test_matrices_and_totals);
  g_test_add_func ("/traffic-table/mistakes", test_mistakes);
  g_test_add_func ("/traffic-table/correcting-and-skipping", test_correcting_and_skipping);
  g_test_add_func ("/traffic-table/workbook", test_workbook);
  g_test_add_func ("/traffic-table/damaged-workbook", test_damaged_workbook);
  return g_test_run ();
}
