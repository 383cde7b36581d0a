#include "solve/night/search/search.h"

#include <math.h>

#include "solve/base/work-clock.h"

/* Runs double in length from this many steps for each station and train. */
#define FIRST_RUN_STEPS 500
/* No run takes more of the time than this. */
#define LONGEST_RUN_SHARE 0.25
/* The search ends after PATIENCE (size + PATIENCE_OFFSET)³ steps without a gain. */
#define PATIENCE 100
#define PATIENCE_OFFSET 8
/* For an impatient search, one of those three factors is no more than this. */
#define IMPATIENT_SIZE 12
/* Runs grow no longer than to leave room for this many in those steps. */
#define RUNS_PER_PATIENCE 40
/* The prices adapt after each round. A run has at least this many, unless they get too short. */
#define FEWEST_ROUNDS 400
#define SHORTEST_ROUND 10
#define LONGEST_ROUND 1000
/* Shortens the rounds of huge yards, whose steps are slow. */
#define ROUND_SLOT_PAIRS 100000000

struct HyPlanSearch {
  HySpace *space;
  HySnapshot *start;
  guint64 n_runs; /* keeps the seeds of later runs apart */
  const HyPlanSearchRequest *request;
  const HySolveContext *context;
  HyWorkClocks *clocks;

  GMutex lock; /* for the rest */
  HyArchive archive;
  gint64 idle_steps; /* since the last gain */
};

typedef struct {
  HyPlanSearch *search;
  HyArchive archive;
  HyAnnealing *annealing;
  HyWorkClock clock;
} Worker;

HyPlanSearch *
hy_plan_search_new (HySpace *space, gboolean by_peak)
{
  HyPlanSearch *search = g_new0 (HyPlanSearch, 1);
  g_autoptr (HyAnnealing) annealing = NULL;

  search->space = space;
  search->start = hy_snapshot_new_for_start (space);
  g_mutex_init (&search->lock);
  hy_archive_init (&search->archive, by_peak);
  /* Scores the start and enters it. */
  annealing = hy_annealing_new (space, &search->archive, 0);
  hy_annealing_restart (annealing, search->start);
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

HySnapshot *
hy_plan_search_dup_best (HyPlanSearch *search, double extra_percent)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&search->lock);
  HySnapshot *best = hy_archive_best (&search->archive, extra_percent);

  return best != NULL ? hy_snapshot_ref (best) : NULL;
}

void
hy_plan_search_copy_archive (HyPlanSearch *search, HyArchive *copy)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&search->lock);

  hy_archive_init (copy, search->archive.by_peak);
  hy_archive_merge (copy, &search->archive);
}

static double
count_patience (const HyPlanSearch *search)
{
  double size = hy_space_size (search->space) + PATIENCE_OFFSET;

  return PATIENCE * size * size *
         (search->request->is_impatient ? MIN (size, IMPATIENT_SIZE) : size);
}

static gboolean
is_finished (const HyPlanSearch *search)
{
  const HyPlanSearchRequest *request = search->request;
  const HySnapshot *best = hy_archive_best (&search->archive, 0);

  if (best != NULL && request->aim == HY_SEARCH_COST && best->score.penalty == 0 &&
      best->score.cost <= request->bound)
    return TRUE;
  if (best != NULL && best->score.penalty > 0 && hy_snapshot_is_cramped (best, search->space))
    return TRUE;
  return (double) search->idle_steps >= count_patience (search) ||
         hy_solve_context_should_stop (search->context);
}

/* Trades plans with the other workers, and says whether to go on. */
static gboolean
exchange_plans (Worker *worker, int steps_taken)
{
  HyPlanSearch *search = worker->search;
  gboolean goes_on;

  hy_work_clock_begin_turn (&worker->clock);
  g_mutex_lock (&search->lock);
  search->idle_steps += steps_taken;
  if (hy_archive_merge (&search->archive, &worker->archive))
    search->idle_steps = 0;
  hy_archive_merge (&worker->archive, &search->archive);
  goes_on = !is_finished (search);
  g_mutex_unlock (&search->lock);
  hy_work_clock_end_turn (&worker->clock);
  return goes_on;
}

static int
count_round_steps (const HySpace *space, gint64 n_steps)
{
  int slot_pairs = space->sides[HY_INBOUND].n_slots * space->sides[HY_OUTBOUND].n_slots + 1;
  gint64 steps = MIN (n_steps / FEWEST_ROUNDS, ROUND_SLOT_PAIRS / slot_pairs);

  return (int) CLAMP (steps, SHORTEST_ROUND, LONGEST_ROUND);
}

/* Cools by its steps or by its time, whichever runs out first. */
static void
anneal (Worker *worker, const HyAnnealingRun *run, gint64 n_steps, double seconds)
{
  const HySpace *space = worker->search->space;
  const HySolveContext *context = worker->search->context;
  double start = hy_solve_context_now (context);
  int round_steps = count_round_steps (space, n_steps);
  double progress = 0;

  hy_annealing_restart (worker->annealing, run->start != NULL ? run->start : worker->search->start);
  for (gint64 steps = 0; progress < 1; steps += round_steps) {
    HyAnnealingState state = hy_run_state (run, space, &worker->archive,
                                           hy_annealing_scale (worker->annealing), progress);

    hy_annealing_advance (worker->annealing, &state, round_steps);
    if (!exchange_plans (worker, round_steps))
      return;
    progress = (hy_solve_context_now (context) - start) / seconds;
    progress = MAX (progress, (double) steps / (double) n_steps);
  }
}

static void
work (int job, gpointer data)
{
  HyPlanSearch *search = data;
  Worker worker = { search, .clock = hy_work_clock_join (search->clocks, job, search->context) };
  HyRandom random = { search->context->seed + (search->n_runs << 32) + ((guint64) job << 48) };
  double longest = LONGEST_RUN_SHARE * hy_solve_context_seconds_left (search->context);
  gint64 most_steps = (gint64) (count_patience (search) / RUNS_PER_PATIENCE);
  gint64 n_steps = (gint64) FIRST_RUN_STEPS * hy_space_size (search->space);

  hy_archive_init (&worker.archive, search->archive.by_peak);
  worker.annealing = hy_annealing_new (search->space, &worker.archive, hy_random_next (&random));
  for (int number = job; exchange_plans (&worker, 0); number++) {
    HyAnnealingRun run = hy_run_choose (search->request->aim, search->request->extra_percent,
                                        number, search->space, &worker.archive, &random);

    anneal (&worker, &run, n_steps, MIN (longest, hy_solve_context_seconds_left (search->context)));
    n_steps = MIN (2 * n_steps, most_steps);
  }
  hy_work_clock_leave (&worker.clock, FALSE);
  hy_annealing_free (worker.annealing);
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
  g_autoptr (HyWorkClocks) clocks = hy_work_clocks_new (context->threads, context->counts_work);

  search->clocks = clocks;
  search->request = request;
  search->context = context;
  search->idle_steps = 0;
  search->n_runs++;
  if (!is_finished (search))
    hy_parallel_run (context->threads, work, request->watch != NULL ? watch : NULL, search);
}
