/* The importers of networks. Each fills a survey and projects it. */
#pragma once

#include "io/network/survey.h"
#include "io/table/table.h"

/* The transit schedule is optional. */
gboolean hy_matsim_read (HySurvey *survey, HySource *network, HySource *schedule, GError **error);
gboolean hy_osm_read (HySurvey *survey, HySource *source, GError **error);
gboolean hy_railml2_read (HySurvey *survey, HySource *source, GError **error);
gboolean hy_railml3_read (HySurvey *survey, HySource *source, GError **error);

/* Each gives the header's row, or HY_NONE if the table is not of that kind. */
int hy_line_list_find_header (const HyTable *table);
int hy_track_table_find_header (const HyTable *table);
int hy_station_table_find_header (const HyTable *table);

gboolean hy_line_list_read (HySurvey *survey, const HyTable *table, GError **error);
/* Either table may be NULL. This one also finishes the survey. */
HyScenario *hy_network_tables_read (HySurvey *survey, const HyTable *stations,
                                    const HyTable *tracks, GError **error);
