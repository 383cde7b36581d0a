/* The parts that the JSON of several commands shares. Each writes into the open object. */
#pragma once

#include "io/export/json-writer.h"
#include "io/export/json.h"

/* With `format` and `version`. */
HyJson hy_json_start_result (GOutputStream *stream);

/* NULL for HY_NONE. */
const char *hy_json_point_id (const HyResult *result, int point);
const char *hy_json_train_id (const HyResult *result, int number);

void hy_json_add_claim (HyJson *json, const HyClaim *claim);
/* What is claimed of whole plans without violations, if anything. */
void hy_json_add_night_claim (HyJson *json, const HyResult *result);
/* Leaves the direction's object open. */
void hy_json_begin_routing (HyJson *json, const HyResult *result, HyDirection direction);
void hy_json_add_stops (HyJson *json, const HyResult *result, const HyTrain *train, gboolean timed);
void hy_json_add_engines (HyJson *json, const HyResult *result, gboolean with_links);
void hy_json_add_hub_times (HyJson *json, const HyResult *result);
/* The result may be NULL. */
void hy_json_add_violations (HyJson *json, const HyResult *result);

void hy_json_add_sequence (HyJson *json, const HyResult *result);
void hy_json_add_schedule (HyJson *json, const HyResult *result);
void hy_json_add_grouping (HyJson *json, const HyResult *result);
void hy_json_add_work (HyJson *json, const HyResult *result, gboolean with_moves);

/* A plan in brief. */
void hy_json_add_figures (HyJson *json, const HyResult *result);
void hy_json_add_changes (HyJson *json, const HyChanges *changes);
