/* The parts of an .xlsx workbook that hold cells (ECMA-376, part 1, chapter 18). */
#pragma once

#include "io/table/cells.h"
#include "io/table/zip.h"

typedef struct HySheetReader HySheetReader;

/* Reads what the sheets share. Either path may be NULL. */
HySheetReader *hy_sheet_reader_new (HyTable *table, HyZip *zip, const char *strings_path,
                                    const char *styles_path, GError **error);
void hy_sheet_reader_free (HySheetReader *reader);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HySheetReader, hy_sheet_reader_free)

/* Replaces the table's rows. */
gboolean hy_sheet_reader_read (HySheetReader *reader, const char *path, GError **error);
