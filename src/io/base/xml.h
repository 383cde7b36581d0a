/* The one XML reader: streamed, with exact line numbers. It loads nothing that a file refers to,
 * and refuses entity declarations. Names are local ones, without their namespace. */
#pragma once

#include "io/base/source.h"

typedef struct {
  const char *name;
  const char *value; /* trimmed */
  gboolean has_prefix;
} HyXmlAttribute;

/* Valid during a callback. */
typedef struct {
  const char *name;
  const char *parent;  /* "" for the root */
  int depth;           /* 0 for the root */
  gboolean is_foreign; /* its namespace is not the root's */
  HyPlace place;
  const HyXmlAttribute *attributes; /* at the start only */
  int n_attributes;
} HyXmlElement;

/* `end` and `text` are optional. A callback that gives FALSE ends the reading; without an error,
 * that is a success. Text may come in pieces, which do not end in a zero. */
typedef struct {
  gboolean (*start) (gpointer data, const HyXmlElement *element, GError **error);
  gboolean (*end) (gpointer data, const HyXmlElement *element, GError **error);
  gboolean (*text) (gpointer data, const HyXmlElement *element, const char *text, gsize length,
                    GError **error);
  /* A processing instruction inside the root, as an element without attributes. Optional. */
  gboolean (*instruction) (gpointer data, const HyXmlElement *element, const char *text,
                           GError **error);
} HyXmlHandler;

gboolean hy_xml_read (HySource *source, const HyXmlHandler *handler, gpointer data, GError **error);

gboolean hy_xml_is_likely (const HySource *source);
/* The root's name, from the head alone; NULL if that cannot be made out. */
char *hy_xml_peek_root (const HySource *source);

static inline gboolean
hy_xml_is (const HyXmlElement *element, const char *name)
{
  return g_str_equal (element->name, name);
}

static inline gboolean
hy_xml_is_in (const HyXmlElement *element, const char *parent, const char *name)
{
  return g_str_equal (element->name, name) && g_str_equal (element->parent, parent);
}

/* NULL if it is absent or empty. */
const char *hy_xml_get (const HyXmlElement *element, const char *name);
/* Whether it is “true” or “1”. */
gboolean hy_xml_is_true (const HyXmlElement *element, const char *name);
const char *hy_xml_require (const HyXmlElement *element, const char *name, GError **error);
/* NAN if it is absent. */
gboolean hy_xml_get_number (const HyXmlElement *element, const char *name, double least,
                            double most, double *number, GError **error);
