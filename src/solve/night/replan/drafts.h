/* One direction's trains while cars are being put on them one load at a time. */
#pragma once

#include "solve/night/search/route.h"

typedef struct {
  int earlier; /* the train number that it continues, or HY_NONE */
  HyRoute route;
  HyLoad load;
  GArray *groups; /* HyCarGroup: the cars whose shipments matter */
  gboolean is_changed, is_direct;
} HyDraft;

typedef struct {
  const HyInstance *instance;
  HyMetres max_length;
  int most; /* drafts that there may be */
  GPtrArray *list;
} HyDrafts;

/* `n_pinned` trains of the fleet are not among them. */
HyDrafts *hy_drafts_new (const HyInstance *instance, HyDirection direction, int n_pinned);
void hy_drafts_free (HyDrafts *drafts);

static inline HyDraft *
hy_drafts_at (const HyDrafts *drafts, guint index)
{
  return drafts->list->pdata[index];
}

/* NULL if the fleet is used up. */
HyDraft *hy_drafts_add (HyDrafts *drafts, int earlier);
/* Adds a last call without cars, unless the route would be too long. */
gboolean hy_drafts_extend (const HyDrafts *drafts, HyDraft *draft, int node);
void hy_drafts_drop_empty_calls (const HyDrafts *drafts);

/* The draft to which a call for this load adds the least; one that is changed anyway comes first.
 * If it fits none, the emptiest. NULL if there is none at all. */
HyDraft *hy_drafts_find_room (HyDrafts *drafts, int node, HyLoad load);
/* At the draft's call, or else at a new one. `groups` are the cars, where that matters. */
void hy_drafts_load (const HyDrafts *drafts, HyDraft *draft, int node, HyLoad load,
                     const HyCarGroup *groups, guint n_groups);

/* Adds those with calls to a plan of that one direction, and notes each one's number there by its
 * `earlier`. */
void hy_drafts_write (const HyDrafts *drafts, HyDirection direction, HyPlan *plan, int *number_of);
