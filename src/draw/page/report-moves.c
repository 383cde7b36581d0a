/* The lists that the yard works from: one for each hump and pull, and one for each outbound train.
 */
#include "draw/page/report-text.h"

#include <glib/gi18n-lib.h>

#include "present/moves.h"

/* A longer list may be divided between columns. */
#define ROWS_KEPT_TOGETHER 20

static void
add_note (HyFlow *flow, const char *text)
{
  hy_flow_add (flow, &(HyFlowRow){ HY_FLOW_PARAGRAPH, { text }, .is_faint = TRUE }, 1);
}

static void
add_roll (HyFlow *flow, const HyResult *result, const HyRoll *roll, const char *first_figure)
{
  g_autofree char *block = hy_cars_name_block (result, roll->group);
  g_autofree char *source = hy_cars_name_source (result, roll->group);
  g_autofree char *name = g_strdup_printf (_ ("%s, from %s"), block, source);
  g_autofree char *cars = g_strdup_printf ("%d", roll->cars);
  g_autofree char *track =
      g_strdup_printf ("%d", hy_replay_fill (result->replay, roll->fill)->track);

  hy_flow_add (flow, &(HyFlowRow){ HY_FLOW_TABLE, { name, first_figure, cars, track } }, 0);
}

static char *
describe_times (const HyResult *result, int move)
{
  g_autofree char *start =
      hy_result_format_time (result, hy_moves_at (result->plan->moves, move)->start);
  g_autofree char *end = hy_result_format_time (result, result->replay->moves[move].end);
  g_autofree char *title = hy_move_title (result, move);
  int cars = result->replay->moves[move].cars;

  return g_strdup_printf (ngettext ("%s · %s–%s · %d car", "%s · %s–%s · %d cars", cars), title,
                          start, end, cars);
}

static void
begin_move (HyFlow *flow, const HyResult *result, int move, int n_rows)
{
  g_autofree char *number = g_strdup_printf ("%d", move + 1);
  g_autofree char *text = describe_times (result, move);

  hy_flow_add (flow,
               &(HyFlowRow){ HY_FLOW_TRAIN,
                             { text },
                             { number, HY_FONT_BOLD, hy_theme_get (FALSE)->text, TRUE } },
               MIN (n_rows + 1, ROWS_KEPT_TOGETHER));
}

static int
compare_destinations (gconstpointer a, gconstpointer b, gpointer data)
{
  const HySortingGroup *groups = data;
  const HySortingGroup *first = &groups[((const HyRoll *) a)->group],
                       *second = &groups[((const HyRoll *) b)->group];

  return first->outbound != second->outbound ? first->outbound - second->outbound
                                             : first->block - second->block;
}

static void
write_hump_list (HyFlow *flow, const HyResult *result, int index)
{
  const HyMove *move = hy_moves_at (result->plan->moves, index);
  const HyPlayedMove *played = &result->replay->moves[index];
  g_autofree HyRoll *rolls = g_memdup2 (hy_replay_roll (result->replay, played->first_roll),
                                        played->n_rolls * sizeof (HyRoll));

  /* Cars that may come in any order are looked up by where they go. */
  if (move->kind == HY_MOVE_HUMP && !result->sorting->trains[move->train].ordered)
    g_qsort_with_data (rolls, played->n_rolls, sizeof (HyRoll), compare_destinations,
                       result->sorting->groups);
  begin_move (flow, result, index, played->n_rolls);
  if (move->kind == HY_MOVE_HUMP) {
    g_autofree char *note = g_strdup_printf (result->sorting->trains[move->train].ordered
                                                 ? _ ("From arrival track %d, in this order")
                                                 : _ ("From arrival track %d, in any order"),
                                             result->replay->trains[move->train].siding);

    add_note (flow, note);
  }
  for (int k = 0; k < played->n_rolls; k++) {
    const HyRoll *roll = &rolls[k];

    add_roll (flow, result, roll,
              hy_result_train_label (result, result->sorting->groups[roll->group].outbound));
  }
}

static void
write_own_cars (HyFlow *flow, const HyResult *result, int train)
{
  const HyPlan *plan = result->plan;

  for (guint g = 0; plan->cars != NULL && g < plan->cars->len; g++) {
    const HyCarGroup *group = hy_plan_group (plan, g);
    g_autofree char *block = NULL, *name = NULL, *cars = NULL;

    if (group->rides[HY_OUTBOUND] != train || group->rides[HY_INBOUND] != HY_NONE)
      continue;
    block = hy_cars_name_block (result, g);
    name = g_strdup_printf (_ ("%s, attached at the hub"), block);
    cars = g_strdup_printf ("%d", group->cars);
    hy_flow_add (flow, &(HyFlowRow){ HY_FLOW_TABLE, { name, NULL, cars } }, 0);
  }
}

static void
write_consist (HyFlow *flow, const HyResult *result, int index)
{
  int train = hy_moves_at (result->plan->moves, index)->train, place = 1;
  g_autoptr (GArray) taken = hy_replay_list_taken (result->replay, index);
  g_autofree char *tracks = hy_move_list_tracks (result, index);
  g_autofree char *leaves =
      hy_result_format_time (result, hy_train_hub_time (hy_result_train (result, train)));
  g_autofree char *note = g_strdup_printf (_ ("From track %s to departure track %d; leaves at %s"),
                                           tracks, result->replay->trains[train].siding, leaves);

  begin_move (flow, result, index, taken->len);
  add_note (flow, note);
  for (guint k = 0; k < taken->len; k++) {
    const HyRoll *roll = hy_replay_roll (result->replay, g_array_index (taken, int, k));
    g_autofree char *places = roll->cars > 1
                                  ? g_strdup_printf ("%d–%d", place, place + roll->cars - 1)
                                  : g_strdup_printf ("%d", place);

    add_roll (flow, result, roll, places);
    place += roll->cars;
  }
  write_own_cars (flow, result, train);
}

void
hy_report_write_moves (HyFlow *flow, const HyScene *scene)
{
  const HyResult *result = scene->result;

  if (result->replay == NULL || result->replay->n_moves == 0)
    return;
  hy_flow_add (flow,
               &(HyFlowRow){ HY_FLOW_HEADING,
                             { _ ("Hump lists"), _ ("Train"), _ ("Cars"), _ ("To track") } },
               ROWS_KEPT_TOGETHER);
  for (int m = 0; m < result->replay->n_moves; m++)
    if (hy_moves_at (result->plan->moves, m)->kind != HY_MOVE_FORM)
      write_hump_list (flow, result, m);
  hy_flow_add (
      flow,
      &(HyFlowRow){ HY_FLOW_HEADING, { _ ("Consists"), _ ("Place"), _ ("Cars"), _ ("On track") } },
      ROWS_KEPT_TOGETHER);
  add_note (
      flow,
      _ ("From the head of the train. Cars of one block that came by the same train may stand in another order."));
  for (int m = 0; m < result->replay->n_moves; m++)
    if (hy_moves_at (result->plan->moves, m)->kind == HY_MOVE_FORM)
      write_consist (flow, result, m);
}
