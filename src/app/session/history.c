#include "app/session/history.h"

/* Each edit holds a copy of the scenario. Past this many points, tracks and shipments in all
 * copies, about half a gigabyte, the oldest steps are forgotten. */
#define MAX_ITEMS 5000000
#define MIN_STEPS 5

struct HyHistory {
  GPtrArray *documents;
  int current;
  const HyDocument *saved; /* one of `documents`, or NULL */
};

HyHistory *
hy_history_new (HyDocument *document)
{
  HyHistory *history = g_new0 (HyHistory, 1);

  history->documents = g_ptr_array_new_with_free_func ((GDestroyNotify) hy_document_free);
  g_ptr_array_add (history->documents, document);
  history->saved = document;
  return history;
}

void
hy_history_free (HyHistory *history)
{
  g_ptr_array_unref (history->documents);
  g_free (history);
}

const HyDocument *
hy_history_current (const HyHistory *history)
{
  return history->documents->pdata[history->current];
}

static void
forget (HyHistory *history, guint first, guint count)
{
  for (guint k = first; k < first + count; k++)
    if (history->documents->pdata[k] == history->saved)
      history->saved = NULL;
  g_ptr_array_remove_range (history->documents, first, count);
}

static void
forget_oldest (HyHistory *history)
{
  const HyScenario *counted = NULL;
  gsize items = 0;

  for (guint kept = 0; kept < history->documents->len; kept++) {
    const HyDocument *document = history->documents->pdata[history->documents->len - 1 - kept];
    const HyScenario *scenario = document->scenario;

    if (scenario != counted)
      items += scenario->network->points->len + scenario->network->tracks->len +
               scenario->shipments->len;
    counted = scenario;
    if (items > MAX_ITEMS && kept > MIN_STEPS) {
      forget (history, 0, history->documents->len - kept);
      return;
    }
  }
}

void
hy_history_push (HyHistory *history, HyDocument *document)
{
  guint kept = history->current + 1;

  forget (history, kept, history->documents->len - kept);
  g_ptr_array_add (history->documents, document);
  forget_oldest (history);
  history->current = (int) history->documents->len - 1;
}

gboolean
hy_history_can_step (const HyHistory *history, int step)
{
  return history->current + step >= 0 && history->current + step < (int) history->documents->len;
}

void
hy_history_step (HyHistory *history, int step)
{
  if (hy_history_can_step (history, step))
    history->current += step;
}

void
hy_history_set_saved (HyHistory *history, gboolean saved)
{
  history->saved = saved ? hy_history_current (history) : NULL;
}

gboolean
hy_history_is_saved (const HyHistory *history)
{
  return history->saved == hy_history_current (history);
}
