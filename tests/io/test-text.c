#include <math.h>

#include "io/text.h"

#define REFUSED (-1)

static void
test_numbers (void)
{
  static const struct {
    const char *text;
    double value;
  } cases[] = {
    { "85.2", 85.2 },      { "85,2", 85.2 },         { "1'234.5", 1234.5 }, { "1.234,5", 1234.5 },
    { "1 234,5", 1234.5 }, { "1,234,567", 1234567 }, { "−2", -2 },          { "1e3", 1000 },
    { "", REFUSED },       { "nan", REFUSED },       { "inf", REFUSED },    { "1e999", REFUSED },
    { "0x10", REFUSED },   { "1 2", REFUSED },       { "1.2.3", REFUSED },  { "3 cars", REFUSED },
  };

  for (gsize k = 0; k < G_N_ELEMENTS (cases); k++) {
    double value;

    g_assert_cmpfloat (hy_parse_number (cases[k].text, &value) ? value : REFUSED, ==,
                       cases[k].value);
  }
}

static void
test_counts (void)
{
  static const struct {
    const char *text;
    int value;
  } cases[] = {
    { "3", 3 },           { "3,00", 3 },      { "1'200", 1200 }, { "1,200", REFUSED },
    { "3.000", REFUSED }, { "2.5", REFUSED }, { "-2", REFUSED }, { "99999999999", REFUSED },
  };

  for (gsize k = 0; k < G_N_ELEMENTS (cases); k++) {
    int value;

    g_assert_cmpint (hy_parse_count (cases[k].text, "cars", 0, 5000, &value, NULL) ? value
                                                                                   : REFUSED,
                     ==, cases[k].value);
  }
}

static void
test_clocks (void)
{
  static const struct {
    const char *text;
    int minute;
  } cases[] = {
    { "20:30", 1230 },    { "20.30", 1230 },    { "20h30", 1230 },          { "2030", 1230 },
    { "20:30:00", 1230 }, { "8:30 PM", 1230 },  { "8:30\u202Fp.m.", 1230 }, { "20.30 Uhr", 1230 },
    { "8 pm", 1200 },     { "12:15 AM", 15 },   { "12:15 PM", 735 },        { "5h", 300 },
    { "24:00", 0 },       { "24:01", REFUSED }, { "20:60", REFUSED },       { "20.3", REFUSED },
    { "20", REFUSED },    { "13 PM", REFUSED },
  };

  for (gsize k = 0; k < G_N_ELEMENTS (cases); k++) {
    HySeconds clock;

    g_assert_cmpint (hy_parse_clock (cases[k].text, &clock, NULL) ? clock / HY_MINUTE : REFUSED, ==,
                     cases[k].minute);
  }
}

static void
test_round_trips (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autoptr (GString) text = g_string_new (NULL);

  hy_append_number (text, 3769.342);
  hy_append_time (g_string_append_c (text, ' '), 25 * HY_HOUR + 5);
  g_assert_cmpstr (text->str, ==, "3769.342 25:00:05");
  for (int k = 0; k < 5000; k++) {
    double exact = g_rand_double_range (random, -1, 1) * pow (10, k % 24 - 12), number;
    HySeconds time = g_rand_int_range (random, -1000000, 1000000), parsed;

    exact = k % 2 ? exact : round (exact * 1000) / 1000;
    hy_append_number (g_string_truncate (text, 0), exact);
    g_assert_true (hy_parse_number (text->str, &number) && number == exact);
    hy_append_time (g_string_truncate (text, 0), time);
    g_assert_true (hy_parse_time (text->str, &parsed) && parsed == time);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/text/numbers", test_numbers);
  g_test_add_func ("/text/counts", test_counts);
  g_test_add_func ("/text/clocks", test_clocks);
  g_test_add_func ("/text/round-trips", test_round_trips);
  return g_test_run ();
}
