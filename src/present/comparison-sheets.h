/* A comparison as tables, for the window and the command line. */
#pragma once

#include "evaluate/comparison.h"
#include "present/sheet.h"

/* The figures, the inputs and settings, the trains, and the stops. Ends with a NULL name. */
const HySheetType *hy_comparison_sheets (void);
/* Of one of those types. The comparison may be NULL. */
HySheet *hy_comparison_sheet_new (const HySheetType *type, const HyComparison *comparison);
/* "2 inputs differ · 3 trains changed · 1 at other times" */
char *hy_comparison_summarise (const HyComparison *comparison);
char *hy_comparison_verdict (const HyComparison *comparison, HyWhen side);

/* For hy_comparison_sheets(). */
void hy_comparison_fill_trains (HySheet *sheet, const HyComparison *comparison);
void hy_comparison_fill_stops (HySheet *sheet, const HyComparison *comparison);
extern const HySheetColumn hy_compared_train_columns[], hy_compared_stop_columns[];
