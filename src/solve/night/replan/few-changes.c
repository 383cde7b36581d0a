/* Very many short runs of the annealing, each on one region of the best plan. A price on changes
 * alone would not do: when it is low enough to trade one changed train for another, all melt. */
#include "solve/night/replan/few-changes.h"

#include <math.h>

#include "evaluate/changes.h"
#include "solve/base/anneal.h"
#include "solve/base/parallel.h"
#include "solve/night/replan/fewest.h"
#include "solve/night/replan/names.h"
#include "solve/night/replan/region.h"
#include "solve/night/search/annealing.h"

/* Runs without a gain, for a sound plan that meets the bound. */
#define PATIENCE 200
#define PATIENCE_PER_CHANGE 30
/* Where the bound is not met, times this over the night's size: a small one can afford more. */
#define DOUBT 200
/* Times as many while a violation is left, and for a study. */
#define MORE_PATIENCE 12
#define STEPS_PER_STATION 100
#define ROUNDS 40
/* In the annealing's scale. */
#define COLD 0.02
#define LEAST_HEAT 0.08
#define MOST_HEAT 1.5
#define LEAST_CHANGE_PRICE 0.03
#define MOST_CHANGE_PRICE 4.0
/* Fewer changes may cost far more, which only high prices on the limits make worth while. */
#define STRICT_CHANCE 0.5
#define FEW_CHANGED 4
/* That a run looks anywhere, and in both directions, since the yard ties them together. */
#define WIDE_CHANCE 0.15
#define DOUBTFUL_WIDE_CHANCE 0.4
#define TROUBLED_WIDE_CHANCE 0.7
#define TRADING_RUNS 20
#define RETURN_CHANCE 0.3
#define MOST_REACH 16
#define MOST_THREADS 4
#define MOST_STEPS 24
#define WORK_PER_LOT 25

typedef struct {
  const HyFewChanges *request;
  const HySolveContext *context;
  HySpace *space;
  HySnapshot *start;
  HyRegion *region;
  HyAnnealing *annealing;
  HyArchive archive;
  HyRandom random;
  HySnapshot *traded;   /* the best before any further train changed; or NULL */
  gboolean only_trades; /* no further train may change yet */
} Search;

/* A slot continues the earlier train of its id. Those that are gone follow, as far as there are
 * slots. */
static void
recall_routes (HySpace *space, HyDirection direction, const HyPlan *earlier)
{
  HySide *side = &space->sides[direction];
  g_autofree int *point_of =
      hy_changes_map_points (earlier->scenario->network, space->start->scenario->network);
  int next = hy_plan_count_trains (space->start, direction);

  side->earlier = g_new0 (int *, side->n_slots + 1);
  side->keeps_stops = g_new0 (gboolean, side->n_slots + 1);
  HY_FOR_EACH_TRAIN (t, earlier, direction) {
    int number = hy_plan_find_train (space->start, hy_plan_train (earlier, t)->id);
    gboolean runs =
        number != HY_NONE && hy_plan_train (space->start, number)->direction == direction;
    int slot = runs ? number - hy_plan_train_number (space->start, direction, 0) : next++;

    if (slot < side->n_slots && side->earlier[slot] == NULL)
      side->earlier[slot] =
          hy_earlier_nodes (space->instance, hy_plan_train (earlier, t), point_of);
  }
  for (int slot = 0; slot < side->n_slots; slot++)
    if (side->earlier[slot] == NULL)
      side->earlier[slot] = g_new0 (int, 1);
}

static void
forget_routes (HySide *side)
{
  for (int slot = 0; slot < side->n_slots; slot++)
    g_free (side->earlier[slot]);
  g_free (side->earlier);
  g_free (side->keeps_stops);
}

static const HySnapshot *
plan_at (const Search *search, guint index)
{
  return search->archive.plans->pdata[index];
}

/* NULL while no plan has kept the trains' limits. */
static const HySnapshot *
fewest (const Search *search)
{
  guint n = search->archive.plans->len;

  return n > 0 ? plan_at (search, n - 1) : NULL;
}

static gboolean
is_troubled (const Search *search)
{
  return fewest (search) == NULL || fewest (search)->score.penalty > 0;
}

static double
draw_between (HyRandom *random, double least, double most)
{
  return least * pow (most / least, hy_random_unit (random));
}

/* Mostly one, and ever more rarely up to `most`. */
static int
draw_few (HyRandom *random, int most)
{
  return (int) MIN (1 / (1 - hy_random_unit (random) * 0.999), most);
}

static void
choose_region (Search *search)
{
  HyRandom *random = &search->random;
  gboolean is_wide = hy_random_chance (
      random, is_troubled (search) || search->request->all_steps        ? TROUBLED_WIDE_CHANCE
              : fewest (search)->score.changes > search->request->bound ? DOUBTFUL_WIDE_CHANCE
                                                                        : WIDE_CHANCE);
  HyDirection only = hy_random_below (random, HY_N_DIRECTIONS);
  gboolean both =
      fewest (search) == NULL || search->only_trades || (is_wide && hy_random_chance (random, 0.5));

  for (HyDirection d = 0; d < HY_N_DIRECTIONS; d++) {
    int n_slots = search->space->sides[d].n_slots;
    HyRegionSize size = {
      .n_changed = fewest (search) == NULL ? n_slots : FEW_CHANGED - 1 + draw_few (random, n_slots),
      .n_partners = draw_few (random, n_slots) - hy_random_chance (random, 0.25),
      .n_spare = draw_few (random, n_slots) - hy_random_chance (random, 0.6),
      .restore_chance = hy_random_below (random, 3) / 2.0,
      .anywhere = is_wide,
      .has_shared_stations = is_wide,
    };

    if (search->only_trades)
      size = (HyRegionSize){ n_slots, .anywhere = TRUE, .has_shared_stations = TRUE };
    if (d == HY_INBOUND && search->request->keeps_inbound) {
      size.n_partners = 0;
      size.anywhere = size.has_shared_stations = FALSE;
    }
    if (n_slots > 0 && (both || d == only))
      hy_region_grow (search->region, d, size, random);
  }
}

/* FALSE if the draw left nothing to do. */
static gboolean
run (Search *search, const HySnapshot *from, const HySolveContext *context)
{
  g_autoptr (HySnapshot) start = NULL;
  HyAnnealingState state = { .yard_limit = search->space->start->scenario->yard_rules.capacity,
                             .budget = HY_UNLIMITED,
                             .is_strict = hy_random_chance (&search->random, STRICT_CHANCE) };
  HyCooling cooling = { draw_between (&search->random, LEAST_HEAT, MOST_HEAT), COLD };
  int n_stations;
  double scale;

  hy_region_begin (search->region, from);
  choose_region (search);
  start = hy_region_snapshot (search->region);
  hy_annealing_restart (search->annealing, start);
  scale = hy_annealing_scale (search->annealing);
  n_stations = hy_region_narrow (search->region, draw_few (&search->random, MOST_REACH));
  hy_work_done += (gint64) WORK_PER_LOT * search->space->n_lots;
  state.change_price =
      scale * draw_between (&search->random, LEAST_CHANGE_PRICE, MOST_CHANGE_PRICE);
  for (int round = 0; round < ROUNDS && !hy_solve_context_should_stop (context); round++) {
    state.strictness = (double) round / ROUNDS;
    state.temperature = scale * hy_cooling_temperature (cooling, state.strictness);
    if (n_stations > 0 || is_troubled (search))
      hy_annealing_advance (search->annealing, &state,
                            (n_stations + FEW_CHANGED) * STEPS_PER_STATION / ROUNDS);
  }
  return n_stations > 0;
}

/* A figure that moves with every gain in the plans that are wanted. */
static double
appraise (const Search *search)
{
  const GPtrArray *plans = search->archive.plans;
  double sum = 0;

  for (guint k = search->request->all_steps ? 0 : MAX (plans->len, 1) - 1; k < plans->len; k++)
    sum += (double) (plan_at (search, k)->score.cost + plan_at (search, k)->score.penalty) *
           (1 + plan_at (search, k)->score.changes);
  return sum;
}

static int
count_patience (const Search *search)
{
  int changes = fewest (search) != NULL ? fewest (search)->score.changes : 0;
  int patience = PATIENCE + PATIENCE_PER_CHANGE * changes;

  if (is_troubled (search) || search->request->all_steps)
    return MORE_PATIENCE * patience;
  if (changes > search->request->bound)
    return patience * CLAMP (DOUBT / hy_space_size (search->space), 2, MORE_PATIENCE);
  return changes > 0 ? patience : 0;
}

static const HySnapshot *
choose_start (Search *search)
{
  int n = (int) search->archive.plans->len;

  if (n == 0)
    return search->start;
  if (search->traded != NULL && search->traded->score.changes < fewest (search)->score.changes &&
      hy_random_chance (&search->random, RETURN_CHANCE))
    return search->traded;
  /* A plan with a change more may be a step from a cheaper one without it. */
  return plan_at (search, search->request->all_steps
                              ? hy_random_below (&search->random, n)
                              : MAX (n - 1 - hy_random_chance (&search->random, WIDE_CHANCE), 0));
}

static GPtrArray *
list_results (const Search *search)
{
  GPtrArray *results = g_ptr_array_new_with_free_func ((GDestroyNotify) hy_result_unref);
  int n = (int) search->archive.plans->len;
  int wanted = MIN (n, search->request->all_steps ? MOST_STEPS : 1);

  for (int k = 0; k < wanted; k++) {
    const HySnapshot *plan = plan_at (search, n - 1 - k * (n - 1) / MAX (wanted - 1, 1));
    g_autoptr (HyResult) result = hy_snapshot_to_result (plan, search->space, NULL, FALSE);

    g_ptr_array_add (results, hy_names_inherit_result (result, search->request->earlier));
  }
  return results;
}

/* The threads search apart, so that each is a further chance and a run repeats exactly. */
static void
work (int thread, gpointer data)
{
  Search *search = (Search *) data + thread;
  const HySolveContext *context = search->context;

  search->region = hy_region_new (search->space);
  search->annealing = hy_annealing_new (hy_region_space (search->region), &search->archive,
                                        hy_random_next (&search->random));
  hy_annealing_restart (search->annealing, search->start);
  /* A yard that is a little too full or too slow can often be mended by other cars on the same
   * trains. A plan that had broken nothing by more changes would hide that. */
  search->only_trades = TRUE;
  for (int k = 0; k < TRADING_RUNS && fewest (search) != NULL && is_troubled (search); k++)
    run (search, fewest (search), context);
  search->only_trades = FALSE;
  if (fewest (search) != NULL)
    search->traded = hy_snapshot_ref ((HySnapshot *) fewest (search));
  for (double idle = 0;
       idle < count_patience (search) && !hy_solve_context_should_stop (context);) {
    double before = appraise (search);

    idle += run (search, choose_start (search), context) ? 1 : WIDE_CHANCE;
    idle = appraise (search) != before ? 0 : idle;
  }
  g_clear_pointer (&search->traded, hy_snapshot_unref);
  hy_annealing_free (search->annealing);
  hy_region_free (search->region);
}

GPtrArray *
hy_few_changes_search (const HyInstance *instance, const HyResult *start,
                       const HyFewChanges *request, const HySolveContext *context)
{
  HySpace *space = hy_space_new_for_night (instance, start->plan, 1);
  g_autoptr (HySnapshot) first = hy_snapshot_new_for_start (space);
  int n_threads = CLAMP (context->threads, 1, MOST_THREADS);
  Search searches[MOST_THREADS] = { 0 };
  GPtrArray *results;

  space->wants_slack = FALSE;
  for (HyDirection d = 0; d < HY_N_DIRECTIONS; d++)
    recall_routes (space, d, request->earlier);
  for (int k = 0; k < n_threads; k++) {
    searches[k] = (Search){ request, context, space, first,
                            .random = { context->seed + ((guint64) k << 48) } };
    hy_archive_init (&searches[k].archive, FALSE);
  }
  hy_parallel_run (n_threads, work, NULL, searches);
  for (int k = 1; k < n_threads; k++)
    hy_archive_merge (&searches[0].archive, &searches[k].archive);
  results = list_results (&searches[0]);
  for (int k = 0; k < n_threads; k++)
    hy_archive_clear (&searches[k].archive);
  for (HyDirection d = 0; d < HY_N_DIRECTIONS; d++)
    forget_routes (&space->sides[d]);
  hy_space_free (space);
  return results;
}
