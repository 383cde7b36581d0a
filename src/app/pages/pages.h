/* The window's pages. */
#pragma once

#include "app/pages/compare-page.h"
#include "app/pages/overview-page.h"
#include "app/pages/studies-page.h"
#include "app/pages/yard-page.h"
#include "app/widgets/table-book.h"

typedef struct {
  GtkStack *stack;
  HyOverviewPage *overview;
  HyYardPage *yard;
  HyTableBook *timetable, *shipments, *yard_trains;
  GtkWidget *shipment_bar;
  HyStudiesPage *studies;
  HyComparePage *compare;
} HyPages;

/* Adds the pages to the stack, which owns them. */
HyPages hy_pages_build (GtkStack *stack, HySession *session, HyStudyRunner *study_runner,
                        GSettings *settings);
/* By the name of a page, or of a table or study on one. */
void hy_pages_show (const HyPages *pages, const char *name);
HyViewArea *hy_pages_area (const HyPages *pages, HyViewKind kind);

/* The tables of the page on top, or NULL. */
HyTableBook *hy_pages_tables (const HyPages *pages);
