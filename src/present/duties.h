/* The engines' duties in words and as a table. */
#pragma once

#include "present/sheet.h"

/* What its engine takes next: "O4", or "I2 in the next night". */
char *hy_train_describe_next (const HyResult *result, int train);

/* A duty as a whole. */
typedef struct {
  char *trains; /* "I1 → O4" */
  HySeconds start, end;
  HyMetres light; /* as shown, with the run to the next duty */
  int last_train;
} HyDutySummary;

/* HyDutySummary by duty; none without engines. */
GArray *hy_result_summarise_duties (const HyResult *result);

extern const HySheetColumn hy_duty_columns[];
void hy_fill_duties (HySheet *sheet, const HyScene *scene);
