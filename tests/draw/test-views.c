/* What holds for all four views, and for the charts. */
#include "draw/study-chart.h"
#include "evaluate/evaluate.h"
#include "nights.h"
#include "present/focus.h"
#include "screen.h"
#include "support/scenarios.h"

static void
test_what_is_listed_can_be_picked (void)
{
  g_autoptr (HyScenario) scenario = test_scenario_spokes ();
  g_autoptr (HyResult) result = test_result_spokes (scenario);
  const int expected[HY_N_VIEWS] = { 2 + 4 + 1, 4 + 2, 4, 4 + 8 + 1 };
  HyScene scene = { scenario, result };

  for (int kind = 0; kind < HY_N_VIEWS; kind++) {
    g_autoptr (HyView) view = test_view_new (kind, &scene);
    HyPick first = hy_view_step (view, HY_NO_PICK, 1), pick = first;
    int count = 0;

    do {
      g_autofree char *description = hy_pick_describe (&scene, pick);
      HyPick next = hy_view_step (view, pick, 1);
      double x, y;

      g_assert_nonnull (description);
      g_assert_true (hy_view_locate (view, pick, &x, &y));
      /* The two edges of the graph may cross at their middles. */
      if (pick.kind == HY_PICK_TRANSFER)
        g_assert_cmpint (hy_view_pick (view, x, y).kind, ==, HY_PICK_TRANSFER);
      else
        g_assert_true (hy_pick_equal (hy_view_pick (view, x, y), pick));
      g_assert_true (hy_pick_equal (hy_view_step (view, next, -1), pick));
      pick = next;
      count++;
    } while (!hy_pick_equal (pick, first));
    g_assert_cmpint (count, ==, expected[kind]);
  }
}

static void
test_selection_shows_everywhere (void)
{
  g_autoptr (HyScenario) scenario = test_scenario_spokes ();
  g_autoptr (HyResult) result = test_result_spokes (scenario);
  const HyPick picks[] = { { HY_PICK_TRAIN, 0 },        { HY_PICK_TRAIN, 3 },
                           { HY_PICK_POINT, SPOKES_B }, { HY_PICK_TRANSFER, 1 },
                           { HY_PICK_PHASE, 0 },        { HY_PICK_STOP, 1, 1 },
                           { HY_PICK_TRACK, 0 } };

  for (int kind = 0; kind < HY_N_VIEWS; kind++) {
    g_autoptr (HyView) view = test_view_new (kind, &(HyScene){ scenario, result });
    g_autoptr (TestPicture) plain = test_view_paint (view, HY_NO_PICK, HY_NO_PICK);
    g_autoptr (TestPicture) unknown = NULL;

    for (gsize k = 0; k < G_N_ELEMENTS (picks); k++) {
      g_autoptr (TestPicture) lit = test_view_paint (view, picks[k], HY_NO_PICK);

      g_assert_cmpint (test_count_differences (plain, lit), >, 50);
    }
    unknown = test_view_paint (view, (HyPick){ HY_PICK_TRAIN, 99 }, (HyPick){ HY_PICK_STOP, 0, 7 });
    g_assert_cmpint (test_count_differences (plain, unknown), ==, 0);
  }
}

static void
test_focus_follows_the_cars (void)
{
  g_autoptr (HyScenario) scenario = test_scenario_spokes ();
  g_autoptr (HyResult) result = test_result_spokes (scenario);
  static const struct {
    HyPick pick;
    HyLight trains[4], phase;
  } cases[] = {
    { { HY_PICK_TRAIN, 0 }, { HY_LIT, HY_UNLIT, HY_UNLIT, HY_RELATED }, HY_RELATED },
    { { HY_PICK_POINT, SPOKES_B }, { HY_LIT, HY_RELATED, HY_LIT, HY_RELATED }, HY_LIT },
    { { HY_PICK_TRANSFER, 1 }, { HY_UNLIT, HY_LIT, HY_LIT, HY_UNLIT }, HY_LIT },
    { { HY_PICK_TRACK, 1 }, { HY_LIT, HY_UNLIT, HY_LIT, HY_UNLIT }, HY_LIT },
    { { HY_PICK_POINT, SPOKES_J }, { HY_UNLIT }, HY_UNLIT },
  };
  HyFocus focus = { 0 };

  for (gsize k = 0; k < G_N_ELEMENTS (cases); k++) {
    hy_focus_set (&focus, &(HyScene){ scenario, result }, cases[k].pick);
    g_assert_cmpmem (focus.trains, sizeof cases[k].trains, cases[k].trains, sizeof cases[k].trains);
    g_assert_cmpint (focus.phases[0], ==, cases[k].phase);
  }
  hy_focus_clear (&focus);
}

static void
test_train_keeps_its_colour (void)
{
  g_autoptr (HyScenario) scenario = test_scenario_spokes ();
  g_autoptr (HyResult) result = test_result_spokes (scenario);
  const HyViewKind kinds[] = { HY_VIEW_MAP, HY_VIEW_GRAPH, HY_VIEW_GANTT };

  for (int k = 0; k < 2 * (int) G_N_ELEMENTS (kinds); k++) {
    HyScene scene = { scenario, result, .dark = k % 2 };
    g_autoptr (HyView) view = test_view_new (kinds[k / 2], &scene);
    g_autoptr (TestPicture) picture = test_view_paint (view, HY_NO_PICK, HY_NO_PICK);

    for (int t = 0; t < 2; t++) {
      HyPick pick = { kinds[k / 2] == HY_VIEW_GANTT ? HY_PICK_STOP : HY_PICK_TRAIN, t };
      double x, y;

      g_assert_true (hy_view_locate (view, pick, &x, &y));
      g_assert_true (test_pixel_is (picture, x, y, hy_train_colour (result, t, scene.dark)));
      g_assert_false (test_pixel_is (picture, x, y, hy_train_colour (result, 1 - t, scene.dark)));
    }
  }
}

static void
test_graph_and_profile_line_up (void)
{
  g_autoptr (HyScenario) scenario = test_scenario_spokes ();
  g_autoptr (HyResult) result = test_result_spokes (scenario);
  static const int orders[2][4] = { { 0, 3, 1, 2 }, { 0, 1, 2, 3 } };

  for (int by_time = 0; by_time < 2; by_time++) {
    HyScene scene = { scenario, result, .cut_width_order = !by_time };
    g_autoptr (HyView) graph = test_view_new (HY_VIEW_GRAPH, &scene);
    g_autoptr (HyView) profile = test_view_new (HY_VIEW_PROFILE, &scene);
    double last = 0, x, below, y;

    for (int k = 0; k < 4; k++) {
      HyPick train = { HY_PICK_TRAIN, orders[by_time][k] };

      g_assert_true (hy_view_locate (graph, train, &x, &y));
      g_assert_true (hy_view_locate (profile, train, &below, &y));
      g_assert_cmpfloat (x, ==, below);
      g_assert_cmpfloat (x, >, last);
      last = x;
      if (train.index < 2) {
        g_assert_cmpint (hy_view_graph_arrival_after (graph, x - 5), ==, train.index);
        g_assert_cmpint (hy_view_graph_arrival_after (graph, x + 5), ==,
                         train.index == 0 ? 1 : HY_NONE);
      }
    }
  }
}

static void
test_zoom_reveal_and_follow (void)
{
  g_autoptr (HyScenario) scenario = test_scenario_busy (1, 120);
  g_autoptr (HyResult) result = test_result_by_bearing (scenario, 2);
  HyScene scene = { scenario, result };

  for (int kind = 0; kind < HY_N_VIEWS; kind++) {
    g_autoptr (HyView) view = test_view_new (kind, &scene);
    g_autoptr (HyView) follower =
        test_view_new (kind == HY_VIEW_GRAPH ? HY_VIEW_PROFILE : kind, &scene);
    int hidden = 0;

    hy_view_zoom (view, 9, 300, 200);
    for (HyPick stop = { HY_PICK_STOP }; stop.index < 60; stop.index += 7) {
      double x, y, followed;

      g_assert_true (hy_view_locate (view, stop, &x, &y));
      hidden += x < 0 || x > TEST_WIDTH || y < 0 || y > TEST_HEIGHT;
      hy_view_reveal (view, stop);
      g_assert_true (hy_view_locate (view, stop, &x, &y));
      g_assert_true (x >= 0 && x <= TEST_WIDTH && y >= 0 && y <= TEST_HEIGHT);
      hy_view_follow (follower, view);
      g_assert_true (hy_view_locate (follower, stop, &followed, &y));
      g_assert_cmpfloat_with_epsilon (followed, x, 1.01);
    }
    g_assert_cmpint (hidden, >, 0);
  }
}

/* A view scrolls its kept picture; that must leave no seam. */
static void
test_panning_equals_painting_afresh (void)
{
  g_autoptr (HyScenario) scenario = test_scenario_busy (2, 40);
  g_autoptr (HyResult) result = test_result_by_bearing (scenario, 3);
  HyScene scene = { scenario, result };

  for (int kind = HY_VIEW_MAP; kind <= HY_VIEW_GRAPH; kind++) {
    g_autoptr (HyView) view = test_view_new (kind, &scene);
    g_autoptr (HyView) fresh = test_view_new (kind, &scene);
    g_autoptr (TestPicture) panned = NULL;
    g_autoptr (TestPicture) expected = NULL;

    hy_view_zoom (view, 3, 400, 250);
    for (int k = 0; k < 6; k++) {
      hy_view_pan (view, k < 4 ? 37.3 : -21, k % 3 == 0 ? -40 : 23.6);
      g_clear_pointer (&panned, cairo_surface_destroy);
      panned = test_view_paint (view, HY_NO_PICK, HY_NO_PICK);
    }
    hy_view_follow (fresh, view);
    expected = test_view_paint (fresh, HY_NO_PICK, HY_NO_PICK);
    g_assert_cmpint (test_count_differences (panned, expected), <, 20);
  }
}

/* With a budget that no picture meets, each frame paints one band. */
static void
test_zoom_is_stretched_and_then_sharp (void)
{
  g_autoptr (HyScenario) scenario = test_scenario_busy (2, 40);
  g_autoptr (HyResult) result = test_result_by_bearing (scenario, 3);
  HyScene scene = { scenario, result };

  for (int kind = HY_VIEW_MAP; kind <= HY_VIEW_GRAPH; kind++) {
    g_autoptr (HyView) view = test_view_new (kind, &scene), fresh = test_view_new (kind, &scene);
    g_autoptr (TestPicture) before = test_view_paint (view, HY_NO_PICK, HY_NO_PICK);
    g_autoptr (TestPicture) shown = NULL, expected = NULL;

    hy_view_set_frame_budget (view, 1);
    hy_view_zoom (view, 1.25, 300, 200);
    hy_view_follow (fresh, view);
    shown = test_view_paint (view, HY_NO_PICK, HY_NO_PICK);
    expected = test_view_paint (fresh, HY_NO_PICK, HY_NO_PICK);
    g_assert_false (hy_view_is_sharp (view));
    g_assert_cmpint (test_count_differences (shown, expected), <,
                     test_count_differences (before, expected) / 3);

    hy_view_pan (view, 31, -12);
    hy_view_follow (fresh, view);
    for (int frame = 0; !hy_view_is_sharp (view); frame++) {
      g_assert_cmpint (frame, <, 20);
      cairo_surface_destroy (shown);
      shown = test_view_paint (view, HY_NO_PICK, HY_NO_PICK);
    }
    cairo_surface_destroy (expected);
    expected = test_view_paint (fresh, HY_NO_PICK, HY_NO_PICK);
    g_assert_cmpint (test_count_differences (shown, expected), <, 20);
  }
}

static void
test_stop_slots (void)
{
  g_autoptr (HyScenario) scenario = test_scenario_spokes ();
  g_autoptr (HyResult) result = test_result_spokes (scenario);

  for (int kind = HY_VIEW_MAP; kind <= HY_VIEW_GANTT; kind += HY_VIEW_GANTT) {
    g_autoptr (HyView) view = test_view_new (kind, &(HyScene){ scenario, result });
    double x[2], y[2];

    for (int k = 0; k < 2; k++)
      g_assert_true (hy_view_locate (view, (HyPick){ HY_PICK_STOP, 0, k }, &x[k], &y[k]));
    for (int slot = 0; slot <= 2; slot++)
      g_assert_cmpint (hy_view_stop_slot (view, 0, x[0] + (slot - 0.5) * (x[1] - x[0]),
                                          y[0] + (slot - 0.5) * (y[1] - y[0])),
                       ==, slot);
  }
}

/* Handles every input at every size, and has a notice exactly where `notices` has a bit. */
static void
exercise (const HyScene *scene, unsigned notices)
{
  static const double sizes[][2] = { { 0, 0 }, { 30, 400 }, { 280, 110 } };

  for (int kind = 0; kind < HY_N_VIEWS; kind++) {
    g_autoptr (HyView) view = test_view_new (kind, scene);

    g_assert_cmpint (hy_view_notice (kind, scene) != NULL, ==, notices >> kind & 1);
    for (gsize k = 0; k < G_N_ELEMENTS (sizes); k++) {
      HyPick pick = hy_view_step (view, HY_NO_PICK, k % 2 == 0 ? 1 : -1);

      hy_view_set_size (view, sizes[k][0], sizes[k][1]);
      hy_view_reveal (view, pick);
      g_free (hy_pick_describe (scene, pick));
      cairo_surface_destroy (test_view_paint (view, pick, hy_view_pick (view, 20, 50)));
      hy_view_zoom (view, k % 2 == 0 ? 1e9 : 1e-9, 10, 10);
      hy_view_pan (view, -300, 40);
    }
    cairo_surface_destroy (test_view_paint (view, HY_NO_PICK, HY_NO_PICK));
  }
}

static void
test_partial_scenes (void)
{
  const unsigned map = 1 << HY_VIEW_MAP, charts = 0xf & ~map;
  g_autoptr (HyScenario) empty = hy_scenario_new ();
  g_autoptr (HyScenario) scenario = test_scenario_spokes ();
  g_autoptr (HyScenario) edited = hy_scenario_copy (scenario);
  g_autoptr (HyResult) result = test_result_spokes (scenario);
  g_autoptr (HyPlan) untimed = hy_plan_copy_routes (result->plan);
  g_autoptr (HyResult) routes = test_evaluate (untimed);
  g_autoptr (HyPlan) nothing = hy_plan_new (scenario);
  g_autoptr (HyResult) impossible = test_evaluate (nothing);
  g_autoptr (HyResult) yard = test_result_yard ();

  impossible->claims.routes[HY_INBOUND].status = HY_STATUS_INFEASIBLE;
  hy_scenario_remove_point (edited, SPOKES_A);
  hy_scenario_remove_point (edited, SPOKES_H);

  exercise (&(HyScene){ empty }, charts);
  exercise (&(HyScene){ scenario, .one_train = TRUE }, charts);
  exercise (&(HyScene){ scenario, routes, result }, charts);
  exercise (&(HyScene){ scenario, impossible }, charts);
  exercise (&(HyScene){ edited, result, .dark = TRUE }, 0);
  exercise (&(HyScene){ empty, result, .one_train = TRUE, .train = 3 }, 0);
  exercise (&(HyScene){ yard->scenario, yard }, map);
  exercise (&(HyScene){ yard->scenario }, map | charts);
}

static void
test_many_trains (void)
{
  g_autoptr (HyScenario) scenario = test_scenario_busy (4, 250);
  g_autoptr (HyResult) result = test_result_by_bearing (scenario, 1);

  g_assert_cmpint (hy_result_n_trains (result), ==, 500);
  exercise (&(HyScene){ scenario, result }, 0);
}

static void
test_study_points_can_be_picked (void)
{
  for (int kind = HY_STUDY_FLEET; kind <= HY_STUDY_PEAK; kind++) {
    g_autoptr (HyStudy) study = test_study (kind);
    g_autoptr (HyStudyChart) chart = hy_study_chart_new ();
    guint visited = 0;

    g_assert_cmpint (hy_study_chart_pick (chart, 100, 100), ==, HY_NONE);
    hy_study_chart_set_study (chart, study, FALSE);
    hy_study_chart_set_size (chart, TEST_WIDTH, TEST_HEIGHT);
    for (int k = 0, point = HY_NONE; k < (int) study->points->len; k++) {
      g_autofree char *description = NULL;
      double x, y;

      point = hy_study_chart_step (chart, point, 1);
      visited |= 1U << point;
      g_assert_true (hy_study_chart_locate (chart, point, &x, &y));
      g_assert_cmpint (hy_study_chart_pick (chart, x + 3, y - 3), ==, point);
      description = hy_study_describe_point (study, point);
      g_assert_nonnull (strstr (description, point < 5 ? "above the optimum" : "impossible"));
    }
    g_assert_cmpuint (visited, ==, (1U << study->points->len) - 1);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/views/what-is-listed-can-be-picked", test_what_is_listed_can_be_picked);
  g_test_add_func ("/views/selection-shows-everywhere", test_selection_shows_everywhere);
  g_test_add_func ("/views/focus-follows-the-cars", test_focus_follows_the_cars);
  g_test_add_func ("/views/train-keeps-its-colour", test_train_keeps_its_colour);
  g_test_add_func ("/views/graph-and-profile-line-up", test_graph_and_profile_line_up);
  g_test_add_func ("/views/zoom-reveal-and-follow", test_zoom_reveal_and_follow);
  g_test_add_func ("/views/panning-equals-painting-afresh", test_panning_equals_painting_afresh);
  g_test_add_func ("/views/stop-slots", test_stop_slots);
  g_test_add_func ("/views/partial-scenes", test_partial_scenes);
  g_test_add_func ("/views/many-trains", test_many_trains);
  g_test_add_func ("/views/study-points-can-be-picked", test_study_points_can_be_picked);
  g_test_add_func ("/views/zoom-is-stretched-and-then-sharp",
                   test_zoom_is_stretched_and_then_sharp);
  return g_test_run ();
}
