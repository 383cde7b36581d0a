/* The elements of a Humpyard file, held to the grammar as they stream by and kept compactly.
 * Ids are resolved afterwards, so the order of the elements is free. */
#pragma once

#include "io/base/source.h"
#include "io/native/grammar.h"

typedef struct HyRecord HyRecord;

struct HyRecord {
  const HyRule *rule;
  HyRecord *first_child, *next;
  int line;
  guint32 given; /* a bit for each of the rule's fields */
  union {
    const char *text;
    double number;
  } values[]; /* those that are given */
};

typedef struct {
  const char *file;
  HyRecord *root;
  GStringChunk *texts;
} HyRecords;

/* The source must outlive them. */
HyRecords *hy_records_read (HySource *source, GError **error);
void hy_records_free (HyRecords *records);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyRecords, hy_records_free)

/* All of these take a NULL record as an element that was left out. */
gboolean hy_record_has (const HyRecord *record, const char *field);
const char *hy_record_text (const HyRecord *record, const char *field);
double hy_record_number (const HyRecord *record, const char *field, double absent);
/* A count, a keyword's index, or seconds. */
gint64 hy_record_whole (const HyRecord *record, const char *field, gint64 absent);
const HyRecord *hy_record_child (const HyRecord *record, const char *name);
const HyRecord *hy_record_next (const HyRecord *record);
int hy_record_count (const HyRecord *record, const char *name);

#define HY_FOR_EACH_CHILD(child, parent, name)                                                     \
  for (const HyRecord *(child) = hy_record_child (parent, name); (child) != NULL;                  \
       (child) = hy_record_next (child))

static inline HyPlace
hy_record_place (const HyRecords *records, const HyRecord *record)
{
  return (HyPlace){ records->file, record != NULL ? record->line : 0 };
}
