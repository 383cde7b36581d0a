/* Writes indented XML, one element a line. Shared by the parts of the writer. */
#pragma once

#include "model/claim.h"
#include "model/plan.h"

typedef struct {
  GString *text;
  int depth;
  gboolean in_tag; /* attributes may still follow */
} HyWriter;

void hy_writer_open (HyWriter *writer, const char *element);
void hy_writer_close (HyWriter *writer, const char *element);
/* For an element that was opened with “?” before its name. */
void hy_writer_close_instruction (HyWriter *writer);
/* Nothing for NULL or blank text. What XML cannot hold becomes a space. */
void hy_writer_text (HyWriter *writer, const char *attribute, const char *text);
void hy_writer_number (HyWriter *writer, const char *attribute, double number);
void hy_writer_time (HyWriter *writer, const char *attribute, HySeconds time);
/* Nothing for FALSE. */
void hy_writer_flag (HyWriter *writer, const char *attribute, gboolean flag);
/* The id; nothing for HY_NONE. */
void hy_writer_point (HyWriter *writer, const char *attribute, const HyNetwork *network, int point);

typedef enum {
  HY_SECTION_NETWORK,
  HY_SECTION_HUB,
  HY_SECTION_TRAINS,
  HY_SECTION_SHIPMENTS,
  HY_SECTION_YARD,
} HySection;
#define HY_N_SECTIONS 5

/* The attributes of the root, or of a plan's <scenario>. */
void hy_write_heading (HyWriter *writer, const HyScenario *scenario);
/* Nothing if this kind of scenario has no such section. */
void hy_write_section (HyWriter *writer, const HyScenario *scenario, HySection section);
/* The children of <plan> or <variant>, but for its scenario. */
void hy_write_stages (HyWriter *writer, const HyPlan *plan, const HyClaims *claims);
