#include "app/session/session.h"

#include "app/session/history.h"
#include "app/session/picks.h"

struct _HySession {
  GObject parent_instance;
  HyHistory *history;
  gboolean open;
  HyResult *preview;
  HyScene scene; /* holds references, so that a selection can be carried over to the next */
  HyPick selection;
  HySolveOptions options;
  HyRouteLimit route_limit;
};

G_DEFINE_FINAL_TYPE (HySession, hy_session, G_TYPE_OBJECT)

enum {
  RESET,
  CHANGED,
  SCENE_CHANGED,
  SELECTION_CHANGED,
  OPTIONS_CHANGED,
  STATE_CHANGED,
  NOTICE,
  N_SIGNALS
};
static guint signals[N_SIGNALS];

static void
show_current (HySession *self)
{
  const HyDocument *document = hy_session_document (self);
  HyResult *result = self->preview != NULL ? self->preview : document->result;
  HyScene before = self->scene;
  HyPick selected = self->selection;

  self->scene.scenario = hy_scenario_ref (document->scenario);
  self->scene.result = result != NULL ? hy_result_ref (result) : NULL;
  if (self->scene.scenario != before.scenario)
    self->route_limit = hy_route_limit_of_scenario (self->scene.scenario);
  self->selection = hy_pick_carry_over (selected, &before, &self->scene);
  hy_scene_assign (&before, NULL);
  g_signal_emit (self, signals[CHANGED], 0);
  g_signal_emit (self, signals[SCENE_CHANGED], 0);
  g_signal_emit (self, signals[STATE_CHANGED], 0);
  if (!hy_pick_equal (selected, self->selection))
    g_signal_emit (self, signals[SELECTION_CHANGED], 0);
}

static void
hy_session_finalize (GObject *object)
{
  HySession *self = HY_SESSION (object);

  hy_scene_assign (&self->scene, NULL);
  g_clear_pointer (&self->preview, hy_result_unref);
  hy_history_free (self->history);
  G_OBJECT_CLASS (hy_session_parent_class)->finalize (object);
}

static void
hy_session_class_init (HySessionClass *class)
{
  static const char *const names[] = { "reset",           "changed",
                                       "scene-changed",   "selection-changed",
                                       "options-changed", "state-changed" };

  G_OBJECT_CLASS (class)->finalize = hy_session_finalize;
  for (gsize k = 0; k < G_N_ELEMENTS (names); k++)
    signals[k] = hy_plain_signal_new (names[k], HY_TYPE_SESSION);
  signals[NOTICE] = g_signal_new ("notice", HY_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void
hy_session_init (HySession *self)
{
  self->options = HY_DEFAULT_SOLVE_OPTIONS;
  self->scene.scenario = hy_scenario_new ();
  self->history = hy_history_new (hy_document_new (self->scene.scenario, NULL));
}

HySession *
hy_session_new (void)
{
  return g_object_new (HY_TYPE_SESSION, NULL);
}

void
hy_session_reset (HySession *self, HyDocument *document, gboolean saved)
{
  hy_session_select (self, HY_NO_PICK);
  hy_history_free (self->history);
  self->history = hy_history_new (document);
  hy_history_set_saved (self->history, saved);
  g_clear_pointer (&self->preview, hy_result_unref);
  self->open = TRUE;
  /* Only VRPLIB files do without tracks, and they are a matter of inbound routes alone. */
  self->options.aim =
      document->scenario->network->metric == HY_METRIC_TRACKS ? HY_AIM_WHOLE_NIGHT : HY_AIM_INBOUND;
  self->scene.direction = HY_INBOUND;
  g_signal_emit (self, signals[RESET], 0);
  show_current (self);
}

gboolean
hy_session_is_open (HySession *self)
{
  return self->open;
}

const HyDocument *
hy_session_document (HySession *self)
{
  return hy_history_current (self->history);
}

HyScenario *
hy_session_scenario (HySession *self)
{
  return hy_session_document (self)->scenario;
}

HyResult *
hy_session_result (HySession *self)
{
  return self->scene.result;
}

gboolean
hy_session_plan_is_stale (HySession *self)
{
  return hy_scene_is_stale (&self->scene);
}

const HyRouteLimit *
hy_session_route_limit (HySession *self)
{
  return &self->route_limit;
}

void
hy_session_commit (HySession *self, HyDocument *document)
{
  hy_history_push (self->history, document);
  show_current (self);
}

void
hy_session_set_scenario (HySession *self, HyScenario *scenario)
{
  HyDocument *document = hy_document_copy (hy_session_document (self));

  hy_document_set_scenario (document, scenario);
  hy_session_commit (self, document);
}

void
hy_session_adopt_for (HySession *self, HyResult *result, HyScenario *scenario)
{
  HyDocument *document = hy_document_copy (hy_session_document (self));

  /* By way of the plan's own scenario, so that the document decides whether it still holds. */
  hy_document_set_result (document, result);
  hy_document_set_scenario (document, result->scenario);
  hy_document_set_scenario (document, scenario);
  g_clear_pointer (&self->preview, hy_result_unref);
  hy_session_commit (self, document);
}

void
hy_session_set_result (HySession *self, HyResult *result)
{
  hy_session_adopt_for (self, result, hy_session_scenario (self));
}

void
hy_session_adopt (HySession *self, HyResult *result)
{
  hy_session_adopt_for (self, result, result->scenario);
}

gboolean
hy_session_can_step (HySession *self, int step)
{
  return hy_history_can_step (self->history, step);
}

void
hy_session_step (HySession *self, int step)
{
  hy_history_step (self->history, step);
  show_current (self);
}

gboolean
hy_session_is_modified (HySession *self)
{
  return !hy_history_is_saved (self->history);
}

void
hy_session_set_saved (HySession *self, gboolean saved)
{
  hy_history_set_saved (self->history, saved);
  g_signal_emit (self, signals[STATE_CHANGED], 0);
}

void
hy_session_set_preview (HySession *self, HyResult *result)
{
  if (result == self->preview)
    return;
  g_clear_pointer (&self->preview, hy_result_unref);
  self->preview = result != NULL ? hy_result_ref (result) : NULL;
  show_current (self);
}

const HyScene *
hy_session_scene (HySession *self)
{
  return &self->scene;
}

void
hy_session_set_direction (HySession *self, HyDirection direction)
{
  if (self->scene.direction == direction)
    return;
  self->scene.direction = direction;
  g_signal_emit (self, signals[SCENE_CHANGED], 0);
}

void
hy_session_set_cut_width_order (HySession *self, gboolean cut_width_order)
{
  if (self->scene.cut_width_order == cut_width_order)
    return;
  self->scene.cut_width_order = cut_width_order;
  g_signal_emit (self, signals[SCENE_CHANGED], 0);
}

void
hy_session_set_map_style (HySession *self, HyMapStyle style)
{
  if (self->scene.map_style == style)
    return;
  self->scene.map_style = style;
  g_signal_emit (self, signals[SCENE_CHANGED], 0);
}

void
hy_session_set_dark (HySession *self, gboolean dark)
{
  self->scene.dark = dark;
  g_signal_emit (self, signals[SCENE_CHANGED], 0);
}

const HySolveOptions *
hy_session_options (HySession *self)
{
  return &self->options;
}

void
hy_session_set_options (HySession *self, const HySolveOptions *options)
{
  self->options = *options;
  g_signal_emit (self, signals[OPTIONS_CHANGED], 0);
}

HyPick
hy_session_selection (HySession *self)
{
  return self->selection;
}

void
hy_session_select (HySession *self, HyPick pick)
{
  if (!hy_pick_exists (&self->scene, pick))
    pick = HY_NO_PICK;
  if (hy_pick_equal (pick, self->selection))
    return;
  self->selection = pick;
  if (hy_pick_train_number (pick) != HY_NONE)
    hy_session_set_direction (self, hy_result_train (self->scene.result, pick.index)->direction);
  g_signal_emit (self, signals[SELECTION_CHANGED], 0);
}

void
hy_session_notice (HySession *self, const char *format, ...)
{
  g_autofree char *text = NULL;
  va_list arguments;

  va_start (arguments, format);
  text = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  g_signal_emit (self, signals[NOTICE], 0, text);
}
