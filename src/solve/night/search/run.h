/* What each run of the annealing sets out to do. */
#pragma once

#include "solve/night/search/walk.h"

typedef enum {
  HY_AIM_COST,      /* the least harm, then the least cost */
  HY_AIM_PEAK,      /* the lowest peak within the extra cost */
  HY_AIM_TRADE_OFF, /* the same for any extra cost up to that */
} HyAim;

/* A run either looks for the cheapest plan within a limit on the yard, or presses the peak down as
 * far as its extra cost allows. */
typedef struct {
  const HySnapshot *start; /* borrowed from the archive; NULL if that is empty */
  double temperature;      /* at first, in the walk's scale */
  double strictness;       /* at first */
  int yard_limit;          /* HY_NONE to press */
  double extra_percent;
} HyRun;

HyRun hy_run_choose (HyAim aim, double extra_percent, int number, const HySpace *space,
                     const HyArchive *archive, HyRandom *random);
/* With `progress` from 0 to 1. */
HyClimate hy_run_climate (const HyRun *run, const HySpace *space, const HyArchive *archive,
                          double scale, double progress);
