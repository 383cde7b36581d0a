/* The study of cost against the yard's peak. */
#pragma once

#include "solve/night/studies.h"

HyStudy *hy_trade_off_solve (HyScenario *scenario, const HyStudyRequest *request,
                             const HySolveContext *context, GError **error);
