/* Small steps in making a plan. */
#pragma once

#include "model/plan.h"

/* Adds a train without an id; call hy_assembly_name_trains() after the last. */
HyTrain *hy_assembly_add_train (HyPlan *plan, HyDirection direction);
/* Adds a train with the id, the pin and the stops of `model`. */
HyTrain *hy_assembly_copy_train (HyPlan *plan, HyDirection direction, const HyTrain *model);
/* Replaces one direction of a plan that has no yard stages. */
void hy_assembly_copy_routing (HyPlan *plan, HyDirection direction, const HyRouting *model);
/* Gives the trains without an id the lowest free ones of I1... and O1.... */
void hy_assembly_name_trains (HyPlan *plan);
/* Names all but the pinned trains afresh, after directions from different plans were joined. */
void hy_assembly_rename_trains (HyPlan *plan);
/* Assigns the cars, unless they are assigned or a direction lacks routes that serve them. */
void hy_assembly_assign_cars (HyPlan *plan);
/* Leaves the direction without trains, and takes the reason. */
void hy_assembly_fail (HyRouting *routing, HyStatus status, int point, char *reason);

/* hy_plan_check() for a plan that a solver made, which cannot be malformed. Routes that meet their
 * bound become optimal. */
void hy_assembly_check (HyPlan *plan);
/* The same for a plan that may be. */
gboolean hy_assembly_try_check (HyPlan *plan, GError **error);
