#include "solve/night/search/run.h"

#include "solve/base/anneal.h"

/* Temperatures. Hot runs forget much of the plan they start from, and warm ones refine it. */
#define HOT 0.2
#define WARM 0.08
#define COLD 0.02
/* A small night can afford to be melted: its hot runs start from this over its squared size. */
#define SMALL_NIGHT_HEAT 500
/* A large one would never get back to where it started. So from this size on, the search for a low
 * cost runs cooler, down to this part of the temperatures. */
#define LARGE_SIZE 150.0
#define LEAST_HEAT 0.3

/* Pressing puts a price on the cars above this part of the best peak. */
#define PRESSED_PEAK 0.8
/* Meanwhile heat may lift the cost above the budget, by this many temperatures for each station
 * and train. */
#define HEAT_ALLOWANCE 0.3
/* A lower peak that costs up to this many times the extra cost may yet be made cheap enough. */
#define REACH 1.6

/* Some nights are solved only by heeding the limits early, and others only by ignoring them. */
static const double first_strictness[] = { 0.4, 0, 0.8 };
/* The parts of the extra cost that a trade-off's runs aim for in turn. */
static const double trade_off_parts[] = { 0.25, 1, 0.1, 0.5, 0.03, 0.17, 0.75, 0.37 };

static void
aim_at_peak (HyAnnealingRun *run, gboolean hot, const HyArchive *archive, HyRandom *random)
{
  double reach = hot ? 1 : pow (REACH, hy_random_unit (random));

  run->start = hy_archive_best (archive, reach * run->extra_percent);
  run->yard_limit = run->start != hy_archive_best (archive, run->extra_percent)
                        ? run->start->score.peak
                        : HY_NONE;
}

HyAnnealingRun
hy_run_choose (HySearchAim aim, double extra_percent, int number, const HySpace *space,
               const HyArchive *archive, HyRandom *random)
{
  gboolean hot = number % 2 == 1;
  HyAnnealingRun run = {
    .start = hy_archive_best (archive, 0),
    .temperature = hot ? MAX (HOT, SMALL_NIGHT_HEAT / pow (hy_space_size (space), 2)) : WARM,
    .strictness = first_strictness[number % G_N_ELEMENTS (first_strictness)],
    .yard_limit = space->start->scenario->yard_rules.capacity,
    .extra_percent = extra_percent,
  };

  run.heat = aim == HY_SEARCH_COST ? CLAMP (LARGE_SIZE / hy_space_size (space), LEAST_HEAT, 1) : 1;
  if (aim == HY_SEARCH_TRADE_OFF)
    run.extra_percent *= trade_off_parts[number / 2 % G_N_ELEMENTS (trade_off_parts)];
  if (aim != HY_SEARCH_COST && run.start != NULL && run.start->score.penalty == 0)
    aim_at_peak (&run, hot, archive, random);
  return run;
}

HyAnnealingState
hy_run_state (const HyAnnealingRun *run, const HySpace *space, const HyArchive *archive,
              double scale, double progress)
{
  HyAnnealingState state = {
    .temperature = scale * run->heat *
                   hy_cooling_temperature ((HyCooling){ run->temperature, COLD }, progress),
    .strictness = run->strictness + (1 - run->strictness) * progress,
    .yard_limit = run->yard_limit,
    .budget = HY_UNLIMITED,
  };

  if (run->yard_limit == HY_NONE) {
    double allowance = HEAT_ALLOWANCE * state.temperature * hy_space_size (space);

    state.yard_limit =
        (int) (PRESSED_PEAK * hy_archive_best (archive, run->extra_percent)->score.peak);
    state.budget = hy_archive_budget (archive, run->extra_percent) + (HyMetres) allowance;
  }
  return state;
}
