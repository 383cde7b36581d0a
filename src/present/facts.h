/* A night in a few labelled lines, for the window, the command line and the report. */
#pragma once

#include "evaluate/result.h"
#include "model/settings.h"

typedef struct {
  const char *label; /* translated */
  char *value;
  char *detail; /* for a tooltip; or NULL */
  gboolean is_alarming;
  gboolean is_part; /* of the last fact that is none */
} HyFact;

/* HyFact. */
GArray *hy_facts_of_result (const HyResult *result);
/* HyFact: the traffic, and the settings that bear on plans. */
GArray *hy_facts_of_scenario (const HyScenario *scenario);

/* With its unit, or what its blank means. */
char *hy_setting_describe (const HySetting *setting, gconstpointer record,
                           const HyScenario *scenario);
/* As one would type it in the user's locale: empty for a blank, and a choice's keyword. */
char *hy_setting_format (const HySetting *setting, gconstpointer record,
                         const HyScenario *scenario);
