#include "solve/night/replan/drafts.h"

static void
free_draft (gpointer data)
{
  g_autofree HyDraft *draft = data;

  g_free (draft->route.calls);
  g_array_unref (draft->groups);
}

HyDrafts *
hy_drafts_new (const HyInstance *instance, HyDirection direction, int n_pinned)
{
  int fleet = instance->scenario->train_rules.fleet[direction];
  HyDrafts drafts = { instance, hy_instance_max_length (instance, direction),
                      (fleet > 0 ? fleet : HY_MAX_TRAINS) - n_pinned,
                      g_ptr_array_new_with_free_func (free_draft) };

  return g_memdup2 (&drafts, sizeof drafts);
}

void
hy_drafts_free (HyDrafts *drafts)
{
  g_ptr_array_unref (drafts->list);
  g_free (drafts);
}

HyDraft *
hy_drafts_add (HyDrafts *drafts, int earlier)
{
  HyDraft draft = { earlier, .is_changed = earlier == HY_NONE };

  if ((int) drafts->list->len >= drafts->most)
    return NULL;
  draft.route.calls = g_new0 (HyVisit, 1);
  draft.groups = g_array_new (FALSE, FALSE, sizeof (HyCarGroup));
  g_ptr_array_add (drafts->list, g_memdup2 (&draft, sizeof draft));
  return hy_drafts_at (drafts, drafts->list->len - 1);
}

static void
insert_call (const HyDrafts *drafts, HyRoute *route, int index, int node)
{
  hy_route_insert (route, drafts->instance, index, (HyVisit){ node, 0 });
  route->calls = g_renew (HyVisit, route->calls, route->n_calls + 1);
  route->calls[route->n_calls] = (HyVisit){ 0 };
}

static HyMetres
added_length (const HyDrafts *drafts, const HyRoute *route, int index, int node)
{
  return hy_route_detour (route, drafts->instance, index, node) + drafts->instance->stop_length;
}

gboolean
hy_drafts_extend (const HyDrafts *drafts, HyDraft *draft, int node)
{
  HyRoute *route = &draft->route;

  if (hy_route_find (route, node) != HY_NONE ||
      route->length + added_length (drafts, route, route->n_calls, node) > drafts->max_length)
    return FALSE;
  insert_call (drafts, route, route->n_calls, node);
  return TRUE;
}

void
hy_drafts_drop_empty_calls (const HyDrafts *drafts)
{
  for (guint t = 0; t < drafts->list->len; t++) {
    HyDraft *draft = hy_drafts_at (drafts, t);

    for (int k = draft->route.n_calls; k-- > 0;)
      if (draft->route.calls[k].cars == 0) {
        hy_route_unload (&draft->route, drafts->instance, k, 0);
        draft->is_changed = TRUE;
      }
  }
}

/* A further change counts for more than any detour. HY_UNLIMITED if the load does not fit. */
static HyMetres
price_call (const HyDrafts *drafts, const HyDraft *draft, int node, HyLoad load)
{
  const HyRoute *route = &draft->route;
  HyMetres added;

  if (!hy_load_fits (hy_load_add (draft->load, load), drafts->instance->traffic->max_load))
    return HY_UNLIMITED;
  if (hy_route_find (route, node) != HY_NONE)
    return -HY_UNLIMITED;
  added =
      added_length (drafts, route, hy_route_cheapest_index (route, drafts->instance, node), node);
  if (route->length + added > drafts->max_length)
    return HY_UNLIMITED;
  return added + (route->n_calls == 0 ? drafts->instance->train_cost : 0) +
         (draft->is_changed ? 0 : HY_UNLIMITED / 2);
}

HyDraft *
hy_drafts_find_room (HyDrafts *drafts, int node, HyLoad load)
{
  HyDraft *best = NULL, *emptiest = NULL, *added = NULL;
  HyMetres least = HY_UNLIMITED;

  for (guint t = 0; t < drafts->list->len; t++) {
    HyDraft *draft = hy_drafts_at (drafts, t);
    HyMetres price = price_call (drafts, draft, node, load);

    if (draft->is_direct)
      continue;
    if (emptiest == NULL || draft->load.cars < emptiest->load.cars)
      emptiest = draft;
    best = price < least ? draft : best;
    least = MIN (least, price);
  }
  if (best == NULL || price_call (drafts, &(HyDraft){ HY_NONE, .route.calls = &(HyVisit){ 0 } },
                                  node, load) < least)
    added = hy_drafts_add (drafts, HY_NONE);
  return added != NULL ? added : best != NULL ? best : emptiest;
}

void
hy_drafts_load (const HyDrafts *drafts, HyDraft *draft, int node, HyLoad load,
                const HyCarGroup *groups, guint n_groups)
{
  HyRoute *route = &draft->route;
  int index = hy_route_find (route, node);

  if (index == HY_NONE) {
    index = hy_route_cheapest_index (route, drafts->instance, node);
    insert_call (drafts, route, index, node);
    draft->is_changed = TRUE;
  }
  route->calls[index].cars += load.cars;
  draft->load = hy_load_add (draft->load, load);
  g_array_append_vals (draft->groups, groups, n_groups);
}

void
hy_drafts_write (const HyDrafts *drafts, HyDirection direction, HyPlan *plan, int *number_of)
{
  for (guint t = 0; t < drafts->list->len; t++) {
    const HyDraft *draft = hy_drafts_at (drafts, t);
    int number = hy_plan_n_trains (plan);
    HyTrain *train;

    if (draft->route.n_calls == 0)
      continue;
    train = hy_plan_add_train (plan, direction, NULL);
    if (draft->earlier != HY_NONE)
      number_of[draft->earlier] = number;
    for (int k = 0; k < draft->route.n_calls; k++)
      hy_train_insert_stop (train, direction == HY_INBOUND ? 0 : k,
                            drafts->instance->point_of[draft->route.calls[k].node],
                            draft->route.calls[k].cars);
    for (guint k = 0; k < draft->groups->len; k++) {
      HyCarGroup group = g_array_index (draft->groups, HyCarGroup, k);

      group.rides[direction] = number;
      g_array_append_val (plan->cars, group);
    }
  }
}
