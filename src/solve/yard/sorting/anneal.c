/* The search may pass through codings that do not fit or are late. Each such fault has a price,
 * which rises while the fault lasts and falls while it does not. */
#include "solve/yard/sorting/anneal.h"

#include "solve/base/anneal.h"
#include "solve/yard/sorting/recode.h"

#include <string.h>

#define STEPS_PER_REVIEW 64
#define PRICE_RISE 1.01
/* Until some coding breaks nothing. */
#define FIRST_PRICE_RISE 1.06
#define PRICE_FALL 0.98
#define DEPARTURE_WEIGHT 0.002
/* In units. */
#define MOVED_WEIGHT 1.5
/* Trains that one step recodes. */
#define MAX_RECODED 8

typedef enum {
  TRACKS,
  OVERFILL,
  LATE,
  OVERFLOW,
  N_FAULTS
} Fault;

typedef struct {
  const HySortingInstance *instance;
  HyCoding *trial, *current;
  HyRecoder *recoder;
  HyRandom *random;
  double unit; /* seconds: about what a small improvement saves */
  double prices[N_FAULTS], faults[N_FAULTS], work;
  int *touched, n_touched;
  gboolean *is_touched;
  gboolean reordered;
  int *humps;
  gint64 count_work;
} Search;

static void
touch (Search *self, int train)
{
  if (!self->is_touched[train])
    self->touched[self->n_touched++] = train;
  self->is_touched[train] = TRUE;
}

static void
touch_users (Search *self, int move)
{
  const HySortingInstance *instance = self->instance;

  if (!hy_coding_is_pull (self->trial, move)) {
    for (int k = instance->first[move]; k < instance->end[move]; k++)
      touch (self, instance->pieces[instance->rolling[k]].outbound);
    return;
  }
  for (int p = 0; p < instance->n_pieces; p++)
    for (int k = 0; k < self->trial->codes[p].n_pulls; k++)
      if (self->trial->codes[p].pulls[k] == move)
        touch (self, instance->pieces[p].outbound);
}

static void
recode (Search *self, int *trains, int n, int welcome, int banned)
{
  HyRecodePrices prices = { self->prices[TRACKS], self->prices[OVERFILL], welcome, banned };

  hy_random_shuffle (self->random, trains, n);
  for (int k = 0; k < n; k++) {
    touch (self, trains[k]);
    self->trial->n_sections[trains[k]] = 0;
  }
  for (int k = 0; k < n; k++) {
    hy_coding_count (self->trial);
    hy_recoder_run (self->recoder, self->trial, trains[k], &prices, self->random);
    hy_work_done += self->count_work;
  }
}

static int
random_piece (Search *self)
{
  return hy_random_below (self->random, self->instance->n_pieces);
}

/* A pull of some piece, or HY_NONE. */
static int
random_pull (Search *self)
{
  for (int tries = 0; tries < 8; tries++) {
    const HyCode *code = &self->trial->codes[random_piece (self)];

    if (code->n_pulls > 0)
      return code->pulls[hy_random_below (self->random, code->n_pulls)];
  }
  return HY_NONE;
}

/* The place about `distance` moves from `place`, as far as the last evaluation knows them. */
static int
place_near (const Search *self, int place, int distance)
{
  const HyCoding *coding = self->trial;
  int step = distance > 0 ? 1 : -1;

  while (distance != 0 && place + step >= 0 && place + step < coding->n_moves) {
    place += step;
    if (hy_coding_takes_place (coding, coding->order[place]))
      distance -= step;
  }
  return place;
}

static int
random_distance (Search *self)
{
  int distance = 1 + hy_random_below (self->random, hy_random_chance (self->random, 0.6) ? 2 : 12);

  return hy_random_chance (self->random, 0.5) ? distance : -distance;
}

/* Some trains whose cars are in the yard together. */
static int
choose_trains (Search *self, int train, int n, int *trains)
{
  const HySortingInstance *instance = self->instance;
  int count = 1;

  trains[0] = train;
  for (int tries = 1; tries < n; tries++) {
    int hump =
        instance
            ->pieces[instance->first[train] +
                     hy_random_below (self->random, instance->end[train] - instance->first[train])]
            .inbound;
    int k = instance->first[hump] +
            hy_random_below (self->random, instance->end[hump] - instance->first[hump]);
    int known = 0;

    train = instance->pieces[instance->rolling[k]].outbound;
    while (known < count && trains[known] != train)
      known++;
    if (known == count)
      trains[count++] = train;
  }
  return count;
}

static void
shift_move (Search *self, int move, int to)
{
  HyCoding *coding = self->trial;
  int from = coding->place[move], n = 0;

  if (to > from)
    memmove (coding->order + from, coding->order + from + 1, (to - from) * sizeof (int));
  else
    memmove (coding->order + to + 1, coding->order + to, (from - to) * sizeof (int));
  coding->order[to] = move;
  if (self->instance->n_fixed_places > 0 && !hy_coding_is_pull (coding, move)) {
    for (int k = 0; k < coding->n_moves; k++)
      if (!hy_coding_is_pull (coding, coding->order[k]))
        self->humps[n++] = coding->order[k];
    hy_sorting_instance_fix_places (self->instance, self->humps);
    for (int k = coding->n_moves - 1; k >= 0; k--) {
      if (!hy_coding_is_pull (coding, coding->order[k]) && coding->order[k] != self->humps[--n]) {
        coding->order[k] = self->humps[n];
        touch_users (self, self->humps[n]);
      }
    }
  }
  hy_coding_number_places (coding);
  self->reordered = TRUE;
}

/* Divides the touched trains again, and recodes those that now need more tracks. */
static void
repair (Search *self, int banned)
{
  int trains[MAX_RECODED], n = 0;

  for (int k = 0; k < self->n_touched; k++) {
    int train = self->touched[k];

    hy_coding_divide (self->trial, train);
    if (n < MAX_RECODED && (self->trial->n_sections[train] > self->current->n_sections[train] ||
                            hy_random_chance (self->random, 0.5 / self->n_touched)))
      trains[n++] = train;
  }
  recode (self, trains, n, HY_NONE, banned);
}

static gboolean
step_recode (Search *self)
{
  int trains[MAX_RECODED], train = self->instance->pieces[random_piece (self)].outbound;

  recode (self, trains, choose_trains (self, train, 1 + hy_random_below (self->random, 3), trains),
          HY_NONE, HY_NONE);
  return TRUE;
}

static gboolean
step_reorder (Search *self)
{
  int move = hy_random_chance (self->random, 0.6)
                 ? self->instance->humps[hy_random_below (self->random, self->instance->n_humps)]
                 : random_pull (self);

  if (move == HY_NONE)
    return FALSE;
  shift_move (self, move, place_near (self, self->trial->place[move], random_distance (self)));
  touch_users (self, move);
  repair (self, HY_NONE);
  return TRUE;
}

static gboolean
step_add_pull (Search *self)
{
  HyCoding *coding = self->trial;
  int n_inbound = self->instance->problem->n_inbound, trains[MAX_RECODED];
  int pull = n_inbound + hy_random_below (self->random, coding->n_numbers - n_inbound);
  int train = self->instance->pieces[random_piece (self)].outbound;
  int near = coding->place[coding->last_move[train]];

  touch_users (self, pull);
  if (self->n_touched > 0)
    return FALSE;
  near = place_near (self, near, MIN (random_distance (self), 0));
  shift_move (self, pull, near + (coding->place[pull] > near));
  recode (self, trains, choose_trains (self, train, 1 + hy_random_below (self->random, 4), trains),
          pull, HY_NONE);
  return TRUE;
}

/* Its pieces move to a pull nearby, or do without. */
static gboolean
step_drop_pull (Search *self)
{
  HyCoding *coding = self->trial;
  int pull = random_pull (self), heir;

  if (pull == HY_NONE)
    return FALSE;
  heir = coding->order[place_near (self, coding->place[pull], random_distance (self))];
  if (hy_coding_is_pull (coding, heir) &&
      hy_coding_overfill (self->instance, coding->loads[pull].cars + coding->loads[heir].cars,
                          coding->loads[pull].length + coding->loads[heir].length) > 0)
    heir = self->instance->humps[0];
  touch_users (self, pull);
  for (int p = 0; p < self->instance->n_pieces; p++) {
    HyCode *code = &coding->codes[p];

    for (int k = 0; k < code->n_pulls; k++)
      if (code->pulls[k] == pull)
        code->pulls[k] = hy_coding_is_pull (coding, heir) ? heir : code->pulls[--code->n_pulls];
  }
  repair (self, pull);
  return TRUE;
}

/* One piece gains, loses or changes a pull. */
static gboolean
step_one_piece (Search *self)
{
  HyCoding *coding = self->trial;
  int p = random_piece (self), train = self->instance->pieces[p].outbound;
  HyCode *code = &coding->codes[p];
  int k = hy_random_below (self->random, MIN (code->n_pulls + 1, HY_CODE_PULLS));
  int near = k < code->n_pulls ? code->pulls[k] : coding->last_move[train];
  int move =
      coding->order[place_near (self, coding->place[near], hy_random_below (self->random, 7) - 3)];

  if (hy_coding_is_pull (coding, move) && (move != near || k == code->n_pulls)) {
    code->n_pulls += k == code->n_pulls;
    code->pulls[k] = move;
  } else if (k < code->n_pulls) {
    code->pulls[k] = code->pulls[--code->n_pulls];
  } else {
    return FALSE;
  }
  touch (self, train);
  hy_coding_divide (coding, train);
  return TRUE;
}

static gboolean
take_step (Search *self)
{
  static const struct {
    int share; /* per cent */
    gboolean (*take) (Search *self);
  } steps[] = { { 45, step_one_piece },
                { 30, step_recode },
                { 17, step_reorder },
                { 5, step_add_pull },
                { 3, step_drop_pull } };
  int draw = hy_random_below (self->random, 100), k = 0;

  for (; draw >= steps[k].share; k++)
    draw -= steps[k].share;
  return steps[k].take (self);
}

static void
settle (Search *self, gboolean accept)
{
  HyCoding *to = accept ? self->current : self->trial, *from = accept ? self->trial : self->current;

  if (self->reordered)
    hy_coding_copy_order (to, from);
  for (int k = 0; k < self->n_touched; k++) {
    hy_coding_copy_train (to, from, self->touched[k]);
    self->is_touched[self->touched[k]] = FALSE;
  }
  memcpy (to->loads, from->loads, from->n_numbers * sizeof (HyPullLoad));
  self->n_touched = 0;
  self->reordered = FALSE;
}

/* Takes over the evaluated trial's figures if they cost no more than `allowance` above the last. */
static gboolean
judge (Search *self, double allowance)
{
  const HyCoding *trial = self->trial;
  double faults[N_FAULTS] = { [TRACKS] = trial->tracks_missing,
                              [OVERFILL] = trial->overfill,
                              [LATE] = hy_seconds_to_minutes (trial->score.late),
                              [OVERFLOW] = trial->score.overflow };
  double work = trial->score.work + DEPARTURE_WEIGHT * trial->score.last_departure +
                MOVED_WEIGHT * self->unit * trial->score.n_moved;
  double rise = work - self->work;

  for (int f = 0; f < N_FAULTS; f++)
    rise += self->prices[f] * (faults[f] - self->faults[f]);
  if (rise > allowance)
    return FALSE;
  memcpy (self->faults, faults, sizeof faults);
  self->work = work;
  return TRUE;
}

/* A fault that will not go would drive its price up until nothing moves, so the ceilings rise only
 * towards the end. There, not fitting is worse than being late. */
static void
review_prices (Search *self, double rise, double progress)
{
  static const double ceilings[N_FAULTS][2] = {
    [TRACKS] = { 5, 300 }, [OVERFILL] = { 3, 300 }, [LATE] = { 0.1, 2 }, [OVERFLOW] = { 1, 50 }
  };

  for (int f = 0; f < N_FAULTS; f++) {
    double ceiling = ceilings[f][0] * pow (ceilings[f][1] / ceilings[f][0], progress * progress);

    self->prices[f] = CLAMP (self->prices[f] * (self->faults[f] > 0 ? rise : PRICE_FALL),
                             0.01 * self->unit, ceiling * self->unit);
  }
}

void
hy_coding_anneal (HyCoding *best, HySeconds enough, HyRandom *random, const HySolveContext *context)
{
  const HySortingInstance *instance = best->instance;
  g_autoptr (HyCoding) trial = hy_coding_new (instance);
  g_autoptr (HyCoding) current = hy_coding_new (instance);
  g_autoptr (HyRecoder) recoder = hy_recoder_new (instance);
  g_autofree int *touched = g_new (int, instance->n_trains);
  g_autofree gboolean *is_touched = g_new0 (gboolean, instance->n_trains);
  g_autofree int *humps = g_new (int, instance->n_humps);
  double unit = MAX (MIN (instance->form_time, instance->pull_time), instance->pull_time / 2) +
                hy_sorting_instance_roll_time (instance, 2) + 1;
  Search self = { instance,
                  trial,
                  current,
                  recoder,
                  random,
                  unit,
                  .prices = { 0.3 * unit, 0.3 * unit, 0.1 * unit, 0.3 * unit },
                  .touched = touched,
                  .is_touched = is_touched,
                  .humps = humps,
                  .count_work = 3 * (instance->n_pieces + best->n_moves) };
  HyCooling cooling = { 0.18 * unit, 0.035 * unit };
  double seconds = hy_solve_context_seconds_left (context);

  hy_coding_copy (trial, best);
  hy_coding_copy (current, best);
  hy_coding_evaluate (trial);
  settle (&self, judge (&self, INFINITY));
  while (!hy_solve_context_should_stop (context) &&
         !hy_sorting_score_is_enough (&best->score, enough)) {
    double progress = 1 - hy_solve_context_seconds_left (context) / seconds;
    double temperature = hy_cooling_temperature (cooling, progress);

    for (int k = 0; k < STEPS_PER_REVIEW; k++) {
      gboolean taken = take_step (&self);

      if (taken) {
        hy_coding_evaluate (trial);
        if (hy_sorting_score_is_better (&trial->score, &best->score))
          hy_coding_copy (best, trial);
      }
      settle (&self, taken && judge (&self, hy_anneal_allowance (random, temperature)));
      hy_work_done += 300 + 2 * self.count_work + 35 * instance->n_trains;
    }
    review_prices (&self, hy_sorting_score_is_sound (&best->score) ? PRICE_RISE : FIRST_PRICE_RISE,
                   progress);
  }
}
