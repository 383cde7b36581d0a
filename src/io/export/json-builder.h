/* Short forms of JsonBuilder's calls. A NULL member adds to the open array. */
#pragma once

#include <json-glib/json-glib.h>

#include "model/units.h"

void hy_json_begin_object (JsonBuilder *builder, const char *member);
void hy_json_begin_array (JsonBuilder *builder, const char *member);
/* null for NULL. */
void hy_json_text (JsonBuilder *builder, const char *member, const char *text);
void hy_json_whole (JsonBuilder *builder, const char *member, gint64 number);
void hy_json_decimal (JsonBuilder *builder, const char *member, double number, int decimals);
void hy_json_flag (JsonBuilder *builder, const char *member, gboolean flag);
void hy_json_null (JsonBuilder *builder, const char *member);
void hy_json_km (JsonBuilder *builder, const char *member, HyMetres metres);
void hy_json_minutes (JsonBuilder *builder, const char *member, HySeconds time);

/* Ends the root object. */
char *hy_json_finish (JsonBuilder *builder, gboolean indented);
