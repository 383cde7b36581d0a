/* What to ease, so that a plan with late trains or an overfull yard would break nothing. */
#pragma once

#include "model/plan.h"

/* Sets or clears the `advice` of a checked plan. */
void hy_advice_give (HyPlan *plan);
