/* An open-addressed table with its keys inline: the search spends most of its time on lookups
 * here, and GHashTable would cost a second cache miss and an allocation for each. */
#include "solve/yard/order/dead-ends.h"

#define MOST_BYTES ((gsize) 48 << 20)
#define FIRST_SLOTS 64
#define GOLDEN_RATIO G_GUINT64_CONSTANT (0x9e3779b97f4a7c15)

/* A slot is one of these, or the index of its first label; and then the set. */
#define SLOT_EMPTY 0
#define SLOT_ALWAYS G_MAXUINT64

typedef struct {
  HySeconds now;
  guint first_departure, n_departures;
  guint next; /* label of the same set; 0 ends the list */
} Label;

struct HyDeadEnds {
  int n_words;
  gsize n_slots, n_used;
  guint64 *slots;
  GArray *labels;     /* Label; the first is unused */
  GArray *departures; /* HyDeparture */
};

HyDeadEnds *
hy_dead_ends_new (int n_words)
{
  HyDeadEnds *dead_ends = g_new0 (HyDeadEnds, 1);

  dead_ends->n_words = n_words;
  dead_ends->n_slots = FIRST_SLOTS;
  dead_ends->slots = g_new0 (guint64, FIRST_SLOTS * (n_words + 1));
  dead_ends->labels = g_array_set_size (g_array_new (FALSE, TRUE, sizeof (Label)), 1);
  dead_ends->departures = g_array_sized_new (FALSE, FALSE, sizeof (HyDeparture), 1);
  return dead_ends;
}

void
hy_dead_ends_free (HyDeadEnds *dead_ends)
{
  g_free (dead_ends->slots);
  g_array_unref (dead_ends->labels);
  g_array_unref (dead_ends->departures);
  g_free (dead_ends);
}

static gboolean
is_crowded (const HyDeadEnds *dead_ends)
{
  return dead_ends->n_used * 4 >= dead_ends->n_slots * 3;
}

gboolean
hy_dead_ends_are_full (const HyDeadEnds *dead_ends)
{
  gsize table_bytes = dead_ends->n_slots * (dead_ends->n_words + 1) * sizeof (guint64);

  return (is_crowded (dead_ends) ? 2 : 1) * table_bytes + dead_ends->labels->len * sizeof (Label) +
             dead_ends->departures->len * sizeof (HyDeparture) >
         MOST_BYTES;
}

/* The set's slot, or the empty one where it belongs. */
static guint64 *
find_slot (const HyDeadEnds *dead_ends, const guint64 *set)
{
  int n_words = dead_ends->n_words;
  guint64 hash = 0;

  for (int w = 0; w < n_words; w++) {
    hash = (hash ^ set[w]) * GOLDEN_RATIO;
    hash ^= hash >> 32;
  }
  for (hash = hash * GOLDEN_RATIO >> 32;; hash++) {
    guint64 *slot = &dead_ends->slots[(hash & (dead_ends->n_slots - 1)) * (n_words + 1)];
    int w = 0;

    while (w < n_words && slot[w + 1] == set[w])
      w++;
    if (w == n_words || slot[0] == SLOT_EMPTY)
      return slot;
  }
}

static void
grow (HyDeadEnds *dead_ends)
{
  g_autofree guint64 *old = dead_ends->slots;
  gsize n_old = dead_ends->n_slots, stride = dead_ends->n_words + 1;

  dead_ends->n_slots *= 2;
  dead_ends->slots = g_new0 (guint64, dead_ends->n_slots * stride);
  for (const guint64 *slot = old; slot < old + n_old * stride; slot += stride)
    if (slot[0] != SLOT_EMPTY)
      memcpy (find_slot (dead_ends, slot + 1), slot, stride * sizeof *slot);
}

static guint64 *
claim_slot (HyDeadEnds *dead_ends, const guint64 *set)
{
  guint64 *slot;

  if (is_crowded (dead_ends))
    grow (dead_ends);
  slot = find_slot (dead_ends, set);
  dead_ends->n_used += slot[0] == SLOT_EMPTY;
  memcpy (slot + 1, set, dead_ends->n_words * sizeof *set);
  return slot;
}

void
hy_dead_ends_add_set (HyDeadEnds *dead_ends, const guint64 *arrived)
{
  *claim_slot (dead_ends, arrived) = SLOT_ALWAYS;
}

gboolean
hy_dead_ends_have_set (const HyDeadEnds *dead_ends, const guint64 *arrived)
{
  return *find_slot (dead_ends, arrived) == SLOT_ALWAYS;
}

static Label *
label_at (const HyDeadEnds *dead_ends, guint index)
{
  return &g_array_index (dead_ends->labels, Label, index);
}

static HyYardState
state_of (const HyDeadEnds *dead_ends, const Label *label)
{
  return (HyYardState){
    .now = label->now,
    .departures = &g_array_index (dead_ends->departures, HyDeparture, label->first_departure),
    .n_departures = label->n_departures,
  };
}

static gboolean
dominates (const HyYardState *better, const HyYardState *worse)
{
  int spare = 0, other = worse->n_departures - 1;

  if (better->now > worse->now)
    return FALSE;
  for (int k = better->n_departures - 1; k >= 0 && better->departures[k].time > worse->now; k--) {
    for (; other >= 0 && worse->departures[other].time >= better->departures[k].time; other--)
      spare += worse->departures[other].cars;
    spare -= better->departures[k].cars;
    if (spare < 0)
      return FALSE;
  }
  return TRUE;
}

void
hy_dead_ends_add_state (HyDeadEnds *dead_ends, const HyYardState *state)
{
  guint64 *slot = claim_slot (dead_ends, state->arrived);
  Label label = { state->now, dead_ends->departures->len, state->n_departures, (guint) *slot };

  for (guint *index = &label.next; *index != 0;) {
    Label *old = label_at (dead_ends, *index);
    HyYardState old_state = state_of (dead_ends, old);

    if (dominates (state, &old_state))
      *index = old->next;
    else
      index = &old->next;
  }
  *slot = dead_ends->labels->len;
  g_array_append_val (dead_ends->labels, label);
  g_array_append_vals (dead_ends->departures, state->departures, state->n_departures);
}

gboolean
hy_dead_ends_have_state (const HyDeadEnds *dead_ends, const HyYardState *state)
{
  guint64 index;

  if (dead_ends->labels->len == 1)
    return FALSE;
  index = *find_slot (dead_ends, state->arrived);
  if (index == SLOT_ALWAYS)
    return TRUE;
  for (; index != 0; index = label_at (dead_ends, index)->next) {
    HyYardState failed = state_of (dead_ends, label_at (dead_ends, index));

    if (dominates (&failed, state))
      return TRUE;
  }
  return FALSE;
}
