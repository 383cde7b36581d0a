/* What clicks and drags on a view area do to the document. */
#include "app/widgets/view-area-private.h"

#include <glib/gi18n-lib.h>

#include "app/session/bookings.h"
#include "app/session/edits.h"
#include "app/session/overrides.h"
#include "app/session/picks.h"

static gboolean
is_inbound_train (HyViewArea *self, HyPick pick)
{
  return pick.kind == HY_PICK_TRAIN &&
         hy_result_train (self->scene.result, pick.index)->direction == HY_INBOUND;
}

HyPick
hy_view_area_pick (HyViewArea *self, double x, double y)
{
  return self->tool == HY_TOOL_SELECT ? hy_view_pick (self->view, x, y)
                                      : hy_view_map_pick_network (self->view, x, y);
}

gboolean
hy_view_area_can_carry (HyViewArea *self, HyPick pick)
{
  if (self->session == NULL || !hy_pick_exists (&self->scene, pick))
    return FALSE;
  if (self->tool == HY_TOOL_MOVE || self->tool == HY_TOOL_TRACK)
    return hy_pick_point (&self->scene, pick) != HY_NONE;
  if (self->tool != HY_TOOL_SELECT || !hy_edit_can_override (self->session))
    return FALSE;
  if (self->kind == HY_VIEW_GRAPH)
    return is_inbound_train (self, pick);
  if (self->kind == HY_VIEW_GANTT && pick.kind == HY_PICK_TRAIN)
    return hy_result_is_timed (self->scene.result);
  /* Stations cover much of the map, where a drag mostly means to pan. */
  return pick.kind == HY_PICK_STOP &&
         (self->kind != HY_VIEW_MAP || hy_pick_train_number (self->selected) == pick.index);
}

int
hy_view_area_pick_label (HyViewArea *self, double x, double y)
{
  if (self->session == NULL || self->kind != HY_VIEW_MAP ||
      (self->tool != HY_TOOL_SELECT && self->tool != HY_TOOL_MOVE))
    return HY_NONE;
  return hy_view_map_pick_label (self->view, x, y);
}

void
hy_view_area_drop_label (HyViewArea *self, int point)
{
  HyLabelOffset offset = hy_view_map_drop_label (self->view);

  if (hy_label_offset_is_set (offset))
    hy_edit_move_label (self->session, point, hy_scene_is_schematic (&self->scene), offset);
}

static HyPosition
pointer_position (HyViewArea *self)
{
  return hy_view_map_position (self->view, self->pointer_x, self->pointer_y);
}

static void
end_track (HyViewArea *self, HyPick target)
{
  int from = hy_pick_point (&self->scene, self->carried);
  int to = hy_pick_point (&self->scene, target);

  self->carried = HY_NO_PICK;
  if (to != HY_NONE && to != from)
    hy_edit_add_track (self->session, from, to);
}

static void
drop_stop (HyViewArea *self, HyPick target)
{
  HyPick stop = self->carried;
  int train = hy_pick_train_number (target);
  int slot;

  if (train == HY_NONE) {
    hy_session_notice (self->session, "%s", _ ("Drop a stop on the train that is to make it."));
    return;
  }
  slot = hy_view_stop_slot (self->view, train, self->pointer_x, self->pointer_y);
  /* In its own train, the slot counted the stop itself. */
  if (train == stop.index && slot > stop.stop)
    slot--;
  hy_edit_move_stop (self->session, stop, train, slot);
}

HySeconds
hy_view_area_dragged_delay (HyViewArea *self)
{
  if (self->kind != HY_VIEW_GANTT || self->carried.kind != HY_PICK_TRAIN)
    return HY_NONE;
  return CLAMP (hy_view_gantt_duration (self->view, self->pointer_x - self->press_x), 0,
                (HySeconds) HY_MAX_MINUTES * HY_MINUTE);
}

static void
drop_late_train (HyViewArea *self)
{
  HySeconds delay = hy_view_area_dragged_delay (self);
  HyPick train = self->carried;

  hy_session_select (self->session, train);
  if (delay > 0)
    hy_booking_delay (self->session, train.index, delay);
  else
    hy_session_notice (self->session, "%s", _ ("Drag a train to the right to let it run late."));
}

void
hy_view_area_drop (HyViewArea *self)
{
  HyPick target = hy_view_area_pick (self, self->pointer_x, self->pointer_y);

  if (self->tool == HY_TOOL_MOVE)
    hy_edit_move_point (self->session, hy_pick_point (&self->scene, self->carried),
                        pointer_position (self));
  else if (self->tool == HY_TOOL_TRACK)
    end_track (self, target);
  else if (self->kind == HY_VIEW_GRAPH)
    hy_edit_move_arrival (self->session, self->carried.index,
                          hy_view_graph_arrival_after (self->view, self->pointer_x));
  else if (self->carried.kind == HY_PICK_TRAIN)
    drop_late_train (self);
  else
    drop_stop (self, target);
}

void
hy_view_area_click (HyViewArea *self, HyPick pick)
{
  gboolean on_point = hy_pick_point (&self->scene, pick) != HY_NONE;

  if (self->tool == HY_TOOL_STATION && !on_point)
    hy_edit_add_station (self->session, pointer_position (self));
  else if (self->tool == HY_TOOL_TRACK && self->carried.kind != HY_PICK_NONE)
    end_track (self, pick);
  else if (self->tool == HY_TOOL_TRACK && on_point)
    self->carried = pick;
  else if (self->kind == HY_VIEW_MAP && pick.kind == HY_PICK_TRAIN &&
           hy_pick_equal (pick, self->selected))
    /* A second click on a route reaches the track below it. */
    hy_view_area_select (self,
                         hy_view_map_pick_network (self->view, self->pointer_x, self->pointer_y));
  else
    hy_view_area_select (self, pick);
}
