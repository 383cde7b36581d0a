#include "solve/night/replan/names.h"

#include "evaluate/changes.h"
#include "solve/night/verify.h"

/* For each train of the later plan, the earlier one's number; or HY_NONE. */
static int *
find_namesakes (const HyChanges *changes)
{
  int n = hy_plan_n_trains (changes->later);
  int *namesakes = g_new0 (int, n + 1);
  guint gone = n;

  for (int t = 0; t < n; t++) {
    HyDirection direction = hy_plan_train (changes->later, t)->direction;

    namesakes[t] = hy_changes_pair (changes, t)->earlier;
    while (gone < changes->pairs->len && hy_changes_train (changes, gone)->direction < direction)
      gone++;
    if (namesakes[t] == HY_NONE && gone < changes->pairs->len &&
        hy_changes_train (changes, gone)->direction == direction)
      namesakes[t] = hy_changes_pair (changes, gone++)->earlier;
  }
  return namesakes;
}

static int
compare_namesakes (gconstpointer a, gconstpointer b, gpointer data)
{
  const int *namesakes = data;
  guint first = namesakes[*(const int *) a], second = namesakes[*(const int *) b];

  /* HY_NONE comes last. */
  return (first > second) - (first < second);
}

static void
restore_order (HyPlan *plan, int *namesakes)
{
  int n = hy_plan_n_trains (plan);
  g_autofree int *order = g_new0 (int, n + 1);

  for (int t = 0; t < n; t++)
    order[t] = t;
  for (HyDirection d = 0; d < HY_N_DIRECTIONS; d++)
    g_qsort_with_data (order + hy_plan_train_number (plan, d, 0), hy_plan_count_trains (plan, d),
                       sizeof (int), compare_namesakes, namesakes);
  hy_plan_reorder_trains (plan, order, n);
}

void
hy_names_inherit (HyPlan *plan, const HyPlan *earlier)
{
  g_autoptr (HyChanges) changes = NULL;
  g_autofree int *namesakes = NULL;

  if (plan->scenario->yard != NULL)
    return;
  for (int t = 0; t < hy_plan_n_trains (plan); t++)
    if (!hy_plan_train (plan, t)->pinned) {
      g_clear_pointer (&hy_plan_train (plan, t)->id, g_free);
      g_clear_pointer (&hy_plan_train (plan, t)->reporting_number, g_free);
    }
  changes = hy_changes_new (earlier, plan);
  namesakes = find_namesakes (changes);
  for (int t = 0; t < hy_plan_n_trains (plan); t++) {
    HyTrain *train = hy_plan_train (plan, t);
    const HyTrain *model;

    if (train->pinned || namesakes[t] == HY_NONE)
      continue;
    model = hy_plan_train (earlier, namesakes[t]);
    /* A pinned train from yet another plan may have the name. */
    if (hy_plan_find_train (plan, model->id) != HY_NONE ||
        hy_plan_find_train (plan, hy_train_label (model)) != HY_NONE)
      continue;
    train->id = g_strdup (model->id);
    if (2 * hy_changes_pair (changes, t)->shared >= hy_train_n_stops (model))
      train->reporting_number = g_strdup (model->reporting_number);
  }
  restore_order (plan, namesakes);
  hy_plan_name_trains (plan);
}

HyResult *
hy_names_inherit_result (const HyResult *result, const HyPlan *earlier)
{
  HyPlan *plan = hy_plan_copy (result->plan);

  hy_names_inherit (plan, earlier);
  return hy_verify (plan, &result->claims);
}

void
hy_names_report (const HyNightRequest *request, HyProgress progress)
{
  g_autoptr (HyResult) named = NULL;

  if (request->on_progress == NULL)
    return;
  /* A cheaper plan than the fitted one is only there to be compared with. */
  if (request->fewest_changes && progress.stage != HY_STAGE_FITTING)
    progress.result = NULL;
  if (progress.result != NULL && request->start != NULL) {
    named = hy_names_inherit_result (progress.result, request->start->plan);
    progress.result = named;
  }
  request->on_progress (&progress, request->data);
}
