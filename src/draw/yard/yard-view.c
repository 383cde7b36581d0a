#include "draw/yard/yard-view.h"

#include <glib/gi18n-lib.h>

#include "draw/chart/yard-chart.h"
#include "present/moves.h"

#define MOST_EMPTY_TRACKS 64
#define MOST_SPARE_LENGTH 2

const char *
hy_yard_view_notice (const HyScene *scene)
{
  const char *notice = hy_chart_notice (scene);

  if (scene->scenario->yard_rules.sorting.tracks == 0 && (notice != NULL || !scene->result->replay))
    return _ ("Give the yard’s classification tracks, and it is planned move by move.");
  if (notice == NULL && (scene->result->replay == NULL || scene->result->replay->n_moves == 0))
    return _ ("The plan has no moves in the yard.");
  return notice;
}

char *
hy_yard_view_caption (const HyScene *scene)
{
  return hy_work_describe (scene->result);
}

void
hy_yard_view_list (HyView *view, GArray *picks)
{
  for (int move = 0; move < view->scene.result->replay->n_moves; move++)
    hy_picks_add (picks, HY_PICK_MOVE, move, 0);
  for (int track = 1; track <= hy_yard_view_n_tracks (view->scene.result); track++)
    hy_picks_add (picks, HY_PICK_YARD_TRACK, track, 0);
}

HyColour
hy_yard_view_car_colour (const HyView *view, int group)
{
  const HySortingGroup *cars = &view->scene.result->sorting->groups[group];
  double opacity = view->hovered.groups[group] == HY_LIT
                       ? 1
                       : hy_focus_opacity (&view->selected, view->selected.groups[group]);

  return hy_colour_blend (hy_train_colour (view->scene.result, cars->outbound, view->scene.dark),
                          view->painter.theme->background, opacity * (cars->block % 2 ? 1 : 0.68));
}

gint64
hy_yard_view_track_length (const HyResult *result)
{
  gint64 longest = 1, room = hy_sorting_problem_track_length (result->sorting);

  for (guint f = 0; f < result->replay->fills->len; f++)
    longest = MAX (longest, hy_replay_fill (result->replay, f)->length);
  return room <= MOST_SPARE_LENGTH * longest ? MAX (room, longest) : longest;
}

int
hy_yard_view_n_tracks (const HyResult *result)
{
  int highest = MIN (result->sorting->rules.tracks, MOST_EMPTY_TRACKS);

  for (guint f = 0; f < result->replay->fills->len; f++)
    highest = MAX (highest, hy_replay_fill (result->replay, f)->track);
  return highest;
}

void
hy_yard_view_paint_move (HyView *view, int index, HyBox box)
{
  HyPainter *painter = &view->painter;
  const HyResult *result = view->scene.result;
  const HyMove *move = hy_moves_at (result->plan->moves, index);
  g_autofree char *track = g_strdup_printf ("↩%d", move->track);
  double opacity = view->hovered.moves[index] == HY_LIT
                       ? 1
                       : hy_focus_opacity (&view->selected, view->selected.moves[index]);
  HyColour colour = hy_colour_blend (move->kind == HY_MOVE_PULL ? painter->theme->shunting
                                     : move->kind == HY_MOVE_HUMP
                                         ? painter->theme->faint_text
                                         : hy_train_colour (result, move->train, view->scene.dark),
                                     painter->theme->background, opacity);
  HyText label = { move->kind == HY_MOVE_PULL ? track : hy_result_train_label (result, move->train),
                   HY_FONT_TINY, hy_colour_for_text_on (colour), hy_box_centre (box),
                   HY_ALIGN_CENTRE };

  box.right = MAX (box.right - 0.6, box.left + 1.2);
  hy_trace_box (painter->cr, box, 0);
  if (hy_pick_equal (view->selected.pick, (HyPick){ HY_PICK_MOVE, index }))
    hy_painter_fill_and_stroke (painter, colour, painter->theme->text, 1.4);
  else
    hy_painter_fill (painter, colour);
  if (hy_box_height (box) >= hy_font_height (label.font) - 3 &&
      hy_text_width (painter, label.text, label.font) <= hy_box_width (box))
    hy_label_paint (painter, &label);
}

void
hy_yard_view_name_track (HyView *view, int track, HyVector at, double pitch)
{
  const HyTheme *theme = view->painter.theme;
  g_autofree char *text = g_strdup_printf ("%d", track);
  gboolean is_selected = hy_pick_equal (view->selected.pick, (HyPick){ HY_PICK_YARD_TRACK, track });
  HyText label = { text,
                   is_selected  ? HY_FONT_SMALL_BOLD
                   : pitch < 13 ? HY_FONT_TINY
                                : HY_FONT_SMALL,
                   is_selected ? theme->text : theme->faint_text,
                   at,
                   HY_ALIGN_RIGHT,
                   .halo = theme->background };

  if (is_selected || track % (int) hy_round_step (MAX (8 / pitch, 1)) == 0)
    hy_label_paint (&view->painter, &label);
}

void
hy_yard_view_paint_kept (HyView *view, HyLayerFunc paint)
{
  /* A change of size moves everything, as a zoom does. */
  hy_layer_paint (&view->layer, &view->painter, hy_view_area (view), (HyVector){ 0, 0 },
                  view->width + 1 / view->height, paint, view);
}
