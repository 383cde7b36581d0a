#include "io/load.h"

#include <glib/gi18n-lib.h>

#include "io/base/xml.h"
#include "io/native/native.h"
#include "io/vrplib/vrplib.h"

static HyDocument *
read_source (HySource *source, const HyLoadOptions *options, HyReport **result, GError **error)
{
  static const HyLoadOptions defaults = { 0 };
  g_autoptr (HyReport) report = hy_report_new ();
  g_autoptr (HyScenario) scenario = NULL;
  HyDocument *document = NULL;

  options = options != NULL ? options : &defaults;
  if (hy_xml_is_likely (source) || !hy_vrplib_is_likely (source)) {
    document = hy_native_read (source, options, report, error);
  } else if ((scenario = hy_vrplib_read (source, options, report, error)) != NULL) {
    report->format = HY_FORMAT_VRPLIB;
    document = hy_document_new (scenario, NULL);
  }
  if (document != NULL && result != NULL) {
    report->kept = hy_summary_of (document->scenario);
    *result = g_steal_pointer (&report);
  }
  return document;
}

HyDocument *
hy_document_load (GFile *file, const HyLoadOptions *options, HyReport **report, GError **error)
{
  g_autoptr (HySource) source = hy_source_open (file, options, error);

  return source != NULL ? read_source (source, options, report, error) : NULL;
}

HyDocument *
hy_document_load_bytes (GBytes *bytes, const char *name, const HyLoadOptions *options,
                        HyReport **report, GError **error)
{
  g_autoptr (HySource) source = hy_source_new_for_bytes (bytes, name, options, error);

  return source != NULL ? read_source (source, options, report, error) : NULL;
}

HyDocument *
hy_document_import (GFile *const *files, GFile *const *shipment_tables,
                    const HyLoadOptions *options, HyReport **report, GError **error)
{
  if (files[1] == NULL && (shipment_tables == NULL || shipment_tables[0] == NULL))
    return hy_document_load (files[0], options, report, error);
  g_set_error_literal (error, HY_IO_ERROR, HY_IO_ERROR_UNSUPPORTED,
                       _ ("Only one file can be read at a time."));
  return NULL;
}
