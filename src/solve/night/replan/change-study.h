/* The cheapest plan for each number of changed trains. */
#pragma once

#include "solve/night/studies.h"

HyStudy *hy_change_study_solve (HyScenario *scenario, const HyStudyRequest *request,
                                const HySolveContext *context, GError **error);
