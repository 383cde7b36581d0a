#include "app/pages/pages.h"

#include <glib/gi18n-lib.h>

#include "app/pages/shipment-bar.h"
#include "app/pages/yard-trains-page.h"
#include "app/widgets/util.h"

static void
show_if_network (GtkStackPage *page, HySession *session)
{
  gtk_stack_page_set_visible (page, hy_session_scenario (session)->yard == NULL);
}

static void
show_if_variable (GtkStackPage *page, HySession *session)
{
  const HyScenario *scenario = hy_session_scenario (session);

  gtk_stack_page_set_visible (page, scenario->yard == NULL || hy_scenario_sorts (scenario));
}

static void
show_if_yard_file (GtkStackPage *page, HySession *session)
{
  gtk_stack_page_set_visible (page, hy_session_scenario (session)->yard != NULL);
}

static void
show_if_sorted (GtkStackPage *page, HySession *session)
{
  gtk_stack_page_set_visible (page, hy_scenario_sorts (hy_session_scenario (session)));
}

static GtkStackPage *
add_page (GtkStack *stack, gpointer page, const char *name, const char *title)
{
  return gtk_stack_add_titled (stack, page, name, title);
}

HyPages
hy_pages_build (GtkStack *stack, HySession *session, HyStudyRunner *study_runner,
                GSettings *settings)
{
  HyPages pages = {
    .stack = stack,
    .overview = hy_overview_page_new (session, settings),
    .timetable = hy_table_book_new (session, hy_plan_sheets ()),
    .shipments = hy_table_book_new (session, hy_scenario_sheets ()),
    .yard = hy_yard_page_new (session),
    .yard_trains = hy_yard_trains_page_new (session),
    .studies = hy_studies_page_new (session, study_runner),
    .compare = hy_compare_page_new (session),
  };

  pages.shipment_bar =
      hy_shipment_bar_new (session, hy_table_book_table (pages.shipments, "shipments"));
  hy_table_book_add_footer (pages.shipments, "shipments", pages.shipment_bar);
  add_page (stack, pages.overview, "overview", _ ("Overview"));
  hy_connect (session, "changed", show_if_sorted,
              add_page (stack, pages.yard, "sorting", _ ("Yard")));
  add_page (stack, pages.timetable, "timetable", _ ("Timetable"));
  hy_connect (session, "changed", show_if_network,
              add_page (stack, pages.shipments, "shipments", _ ("Shipments")));
  hy_connect (session, "changed", show_if_yard_file,
              add_page (stack, pages.yard_trains, "yard-trains", _ ("Trains")));
  hy_connect (session, "changed", show_if_variable,
              add_page (stack, pages.studies, "studies", _ ("Studies")));
  add_page (stack, pages.compare, "compare", _ ("Compare"));
  return pages;
}

HyViewArea *
hy_pages_area (const HyPages *pages, HyViewKind kind)
{
  return kind < HY_N_VIEWS ? hy_overview_page_area (pages->overview, kind)
                           : hy_yard_page_area (pages->yard, kind);
}

void
hy_pages_show (const HyPages *pages, const char *name)
{
  gpointer page = gtk_stack_get_child_by_name (pages->stack, name);

  if (hy_table_book_show (pages->timetable, name))
    page = pages->timetable;
  else if (hy_table_book_show (pages->shipments, name))
    page = pages->shipments;
  else if (hy_table_book_show (pages->yard_trains, name))
    page = pages->yard_trains;
  else if (hy_table_book_show (hy_yard_page_tables (pages->yard), name))
    page = pages->yard;
  else if (hy_table_book_show (hy_compare_page_tables (pages->compare), name))
    page = pages->compare;
  else if (hy_studies_page_show (pages->studies, name))
    page = pages->studies;
  /* A yard file has its trains in the place of shipments. */
  if (page == pages->shipments &&
      !gtk_stack_page_get_visible (gtk_stack_get_page (pages->stack, page)))
    page = pages->yard_trains;
  if (page != NULL && gtk_stack_page_get_visible (gtk_stack_get_page (pages->stack, page)))
    gtk_stack_set_visible_child (pages->stack, page);
}

HyTableBook *
hy_pages_tables (const HyPages *pages)
{
  GtkWidget *page = gtk_stack_get_visible_child (pages->stack);

  if (HY_IS_YARD_PAGE (page))
    return hy_yard_page_tables (pages->yard);
  if (HY_IS_COMPARE_PAGE (page))
    return hy_compare_page_tables (pages->compare);
  return HY_IS_TABLE_BOOK (page) ? HY_TABLE_BOOK (page) : NULL;
}
