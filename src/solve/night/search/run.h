/* What each run of the annealing sets out to do. */
#pragma once

#include "solve/night/search/annealing.h"

typedef enum {
  HY_SEARCH_COST,      /* the least penalty, then the least cost */
  HY_SEARCH_PEAK,      /* the lowest peak within the extra cost */
  HY_SEARCH_TRADE_OFF, /* the same for any extra cost up to that */
} HySearchAim;

/* A run either looks for the cheapest plan within a limit on the yard, or presses the peak down as
 * far as its extra cost allows. */
typedef struct {
  const HySnapshot *start; /* borrowed from the archive; NULL if that is empty */
  double temperature;      /* at first, in the annealing's scale */
  double heat;             /* a factor on all its temperatures */
  double strictness;       /* at first */
  int yard_limit;          /* HY_NONE to press */
  double extra_percent;
} HyAnnealingRun;

HyAnnealingRun hy_run_choose (HySearchAim aim, double extra_percent, int number,
                              const HySpace *space, const HyArchive *archive, HyRandom *random);
/* With `progress` from 0 to 1. */
HyAnnealingState hy_run_state (const HyAnnealingRun *run, const HySpace *space,
                               const HyArchive *archive, double scale, double progress);
