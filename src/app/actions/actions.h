/* The window's actions. docs/window.md lists them, and scripts rely on their names. */
#pragma once

#include "app/workbench.h"

void hy_actions_add (HyWorkbench *bench);
/* Brings what is enabled, and the states, in line with the session. */
void hy_actions_update (HyWorkbench *bench);
