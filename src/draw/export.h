/* Views, studies and the report as SVG, PDF and PNG files. */
#pragma once

#include <gio/gio.h>

#include "draw/monitor.h"
#include "draw/view.h"
#include "evaluate/study.h"

typedef enum {
  HY_PICTURE_SVG,
  HY_PICTURE_PDF,
  HY_PICTURE_PNG,
} HyPictureFormat;

typedef enum {
  HY_PAPER_A4,
  HY_PAPER_A3,
  HY_PAPER_SLIDE, /* 16:9, with type for a projector */
  HY_PAPER_SLIDE_4_3,
  HY_PAPER_PIXELS, /* 96 to the inch */
} HyPaper;

/* As --size spells them, by HyPaper. It ends with NULL, at HY_PAPER_PIXELS. */
extern const char *const hy_paper_keywords[];

#define HY_EXPORT_MIN_PIXELS 200
#define HY_EXPORT_MAX_PIXELS 10000

/* All zero is the whole drawing as SVG on A4 landscape, with title and legend. The map always
 * has its scale and the data's credit. */
typedef struct {
  HyPictureFormat format;
  HyPaper paper;
  gboolean portrait; /* for all but pixels */
  int width, height; /* for HY_PAPER_PIXELS */
  const char *title; /* NULL: the scenario's name, or else the view's; "": no heading */
  gboolean no_legend;
  gboolean is_stale;     /* of a study: the night has changed since. A scene says so itself */
  const HyView *visible; /* only what this view has in sight; NULL: the whole drawing */
  HyMonitor monitor;     /* for the report, page by page */
  char **advice;         /* optional: set if the names came out too small for the page */
} HyExportOptions;

/* By the name's extension. FALSE if that is none of the three. */
gboolean hy_picture_format_for_name (const char *name, HyPictureFormat *format);

/* Fails if the scene has nothing for this view. */
gboolean hy_export_check_view (const HyScene *scene, HyViewKind kind, GError **error);

/* These return the whole file, or NULL with a G_IO_ERROR: a size out of range, or a view for
 * which the scene has nothing to show. */
GBytes *hy_export_view (const HyScene *scene, HyViewKind kind, const HyExportOptions *options,
                        GError **error);
GBytes *hy_export_study (const HyStudy *study, const HyExportOptions *options, GError **error);
/* Always a PDF. Of the options it takes the paper, its orientation and the title. */
GBytes *hy_export_report (const HyScene *scene, const HyExportOptions *options, GError **error);
