#include "solve/night/search/search.h"

#include <math.h>

#include "solve/night/search/walk.h"

/* Temperatures, in the walk's scale. Hot runs forget the plan they start from; warm ones refine. */
#define HOT 0.2
/* A small night can afford to be melted: its hot runs start from this over its squared size. */
#define SMALL_NIGHT_HEAT 500
#define WARM 0.08
#define COLD 0.02
/* Runs double in length from this many steps for each station and train. */
#define FIRST_RUN_STEPS 500
/* No run takes more of the time than this. */
#define LONGEST_RUN_SHARE 0.25
/* Steps without a gain that end the search, for the cube of its stations and trains, and a few
 * more. */
#define PATIENCE 100
#define PATIENCE_OFFSET 8
/* Runs grow no longer than to leave room for this many in those steps. */
#define RUNS_PER_PATIENCE 40
/* The prices adapt after each round. A run has at least this many, unless they get too short. */
#define FEWEST_ROUNDS 400
#define SHORTEST_ROUND 10
#define LONGEST_ROUND 1000
/* Shortens the rounds of huge yards, whose steps are slow. */
#define ROUND_SLOT_PAIRS 100000000

/* The parts of the extra cost that a trade-off's runs aim for in turn. */
static const double trade_off_parts[] = { 0.25, 1, 0.1, 0.5, 0.03, 0.17, 0.75, 0.37 };
/* Some nights are solved only by heeding the limits early, and others only by ignoring them. */
static const double first_strictness[] = { 0.4, 0, 0.8 };

struct HyPlanSearch {
  HySpace *space;
  HySnapshot *start;
  guint64 n_runs; /* keeps the seeds of later runs apart */
  const HyPlanSearchRequest *request;
  const HySolveContext *context;

  GMutex lock; /* for the rest */
  HyArchive archive;
  gint64 idle_steps; /* since the last gain */
};

typedef struct {
  HyPlanSearch *search;
  HyArchive archive;
  HyWalk *walk;
} Worker;

typedef struct {
  HyClimate climate; /* at the start */
  gint64 n_steps;
  double seconds;
} Run;

HyPlanSearch *
hy_plan_search_new (HySpace *space, gboolean by_peak)
{
  HyPlanSearch *search = g_new0 (HyPlanSearch, 1);
  g_autoptr (HyWalk) walk = NULL;

  search->space = space;
  search->start = hy_snapshot_new_for_start (space);
  g_mutex_init (&search->lock);
  hy_archive_init (&search->archive, by_peak);
  /* Scores the start and enters it. */
  walk = hy_walk_new (space, &search->archive, 0);
  hy_walk_restart (walk, search->start);
  return search;
}

void
hy_plan_search_free (HyPlanSearch *search)
{
  hy_archive_clear (&search->archive);
  g_mutex_clear (&search->lock);
  hy_snapshot_unref (search->start);
  hy_space_free (search->space);
  g_free (search);
}

const HySpace *
hy_plan_search_space (const HyPlanSearch *search)
{
  return search->space;
}

void
hy_plan_search_copy_archive (HyPlanSearch *search, HyArchive *copy)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&search->lock);

  hy_archive_init (copy, search->archive.by_peak);
  hy_archive_merge (copy, &search->archive);
}

static double
count_patience (const HySpace *space)
{
  return PATIENCE * pow (hy_space_size (space) + PATIENCE_OFFSET, 3);
}

static gboolean
is_finished (const HyPlanSearch *search)
{
  const HyPlanSearchRequest *request = search->request;
  const HySnapshot *best = hy_archive_best (&search->archive, 0);

  if (best != NULL && request->aim == HY_AIM_COST && best->score.harm == 0 &&
      best->score.cost <= request->bound)
    return TRUE;
  return (double) search->idle_steps >= count_patience (search->space) ||
         hy_solve_context_should_stop (search->context);
}

/* Trades plans with the other workers, and says whether to go on. */
static gboolean
confer (Worker *worker, int steps_taken)
{
  HyPlanSearch *search = worker->search;
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&search->lock);

  search->idle_steps += steps_taken;
  if (hy_archive_merge (&search->archive, &worker->archive))
    search->idle_steps = 0;
  hy_archive_merge (&worker->archive, &search->archive);
  return !is_finished (search);
}

static int
count_round_steps (const HySpace *space, const Run *run)
{
  int slot_pairs = space->sides[HY_INBOUND].n_slots * space->sides[HY_OUTBOUND].n_slots + 1;
  gint64 steps = MIN (run->n_steps / FEWEST_ROUNDS, ROUND_SLOT_PAIRS / slot_pairs);

  return (int) CLAMP (steps, SHORTEST_ROUND, LONGEST_ROUND);
}

/* Cools by its steps or by its time, whichever runs out first. */
static void
anneal (Worker *worker, const Run *run)
{
  const HySnapshot *best = hy_archive_best (&worker->archive, run->climate.extra_percent);
  g_autoptr (GTimer) timer = g_timer_new ();
  HyClimate climate = run->climate;
  int round_steps = count_round_steps (worker->search->space, run);
  double progress = 0;

  hy_walk_restart (worker->walk, best != NULL ? best : worker->search->start);
  for (gint64 steps = 0; progress < 1; steps += round_steps) {
    climate.temperature = hy_walk_scale (worker->walk) * run->climate.temperature *
                          pow (COLD / run->climate.temperature, progress);
    climate.strictness = run->climate.strictness + (1 - run->climate.strictness) * progress;
    hy_walk_advance (worker->walk, &climate, round_steps);
    if (!confer (worker, round_steps))
      return;
    progress = g_timer_elapsed (timer, NULL) / run->seconds;
    progress = MAX (progress, (double) steps / (double) run->n_steps);
  }
}

static HyClimate
choose_climate (const HyPlanSearch *search, int number)
{
  const HyPlanSearchRequest *request = search->request;
  double hot = MAX (HOT, SMALL_NIGHT_HEAT / pow (hy_space_size (search->space), 2));
  HyClimate climate = { .temperature = number % 2 == 0 ? WARM : hot,
                        .lower_peak = request->aim != HY_AIM_COST };

  climate.strictness = first_strictness[number % G_N_ELEMENTS (first_strictness)];
  if (request->aim != HY_AIM_COST)
    climate.extra_percent = request->extra_percent;
  if (request->aim == HY_AIM_TRADE_OFF)
    climate.extra_percent *= trade_off_parts[number / 2 % G_N_ELEMENTS (trade_off_parts)];
  return climate;
}

static void
work (int job, gpointer data)
{
  HyPlanSearch *search = data;
  Worker worker = { search };
  HyRandom seeds = { search->context->seed + (search->n_runs << 32) + ((guint64) job << 48) };
  double longest = LONGEST_RUN_SHARE * hy_solve_context_seconds_left (search->context);
  gint64 most_steps = (gint64) (count_patience (search->space) / RUNS_PER_PATIENCE);
  Run run = { .n_steps = (gint64) FIRST_RUN_STEPS * hy_space_size (search->space) };

  hy_archive_init (&worker.archive, search->archive.by_peak);
  worker.walk = hy_walk_new (search->space, &worker.archive, hy_random_next (&seeds));
  for (int number = job; confer (&worker, 0); number++) {
    run.climate = choose_climate (search, number);
    run.seconds = MIN (longest, hy_solve_context_seconds_left (search->context));
    anneal (&worker, &run);
    run.n_steps = MIN (2 * run.n_steps, most_steps);
  }
  hy_walk_free (worker.walk);
  hy_archive_clear (&worker.archive);
}

static void
watch (gpointer data)
{
  const HyPlanSearchRequest *request = ((HyPlanSearch *) data)->request;

  request->watch (request->data);
}

void
hy_plan_search_run (HyPlanSearch *search, const HyPlanSearchRequest *request,
                    const HySolveContext *context)
{
  search->request = request;
  search->context = context;
  search->idle_steps = 0;
  search->n_runs++;
  if (!is_finished (search))
    hy_workers_run (MAX (context->threads, 1), work, request->watch != NULL ? watch : NULL, search);
}
