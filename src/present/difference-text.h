/* A difference between two scenarios in words. */
#pragma once

#include "model/differences.h"

typedef struct {
  const char *kind; /* translated: "Shipment" */
  char *name;       /* "Bern → Thun" */
  const char *what; /* translated: "Cars", "Added" */
  char *values[HY_N_SIDES];
} HyDifferenceText;

HyDifferenceText hy_difference_text (const HyDifference *difference,
                                     HyScenario *const scenarios[HY_N_SIDES]);
void hy_difference_text_clear (HyDifferenceText *text);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (HyDifferenceText, hy_difference_text_clear)

/* All of it in one line. */
char *hy_difference_describe (const HyDifference *difference,
                              HyScenario *const scenarios[HY_N_SIDES]);
