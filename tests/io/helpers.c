#include "io/helpers.h"

#include <string.h>

#include "model/paths.h"

static HyDocument *
try_text (const char *text, HyReport **report, GError **error)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (text, strlen (text));

  return hy_document_load_bytes (bytes, "file", NULL, report, error);
}

HyDocument *
load_text (const char *text, HyReport **report)
{
  g_autoptr (GError) error = NULL;
  HyDocument *document = try_text (text, report, &error);

  g_assert_no_error (error);
  return document;
}

void
assert_matches (const char *text, const char *pattern)
{
  if (!g_pattern_match_simple (pattern, text))
    g_error ("expected %s\nbut got %s", pattern, text);
}

void
assert_refused (const char *text, const char *pattern)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (HyDocument) document = try_text (text, NULL, &error);

  assert_matches (error != NULL ? error->message : "a document", pattern);
  g_assert_null (document);
}

void
assert_reported (const HyReport *report, const char *pattern)
{
  g_autofree char *text = hy_report_describe (report);

  assert_matches (text, pattern);
}

char *
text_of (GBytes *bytes)
{
  return g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
}

char *
edit_sample (const char *name, const char *old, const char *replacement)
{
  g_autoptr (GBytes) bytes = sample_bytes (name);
  g_autofree char *original = text_of (bytes);
  GString *text = g_string_new (original);

  g_assert_cmpuint (g_string_replace (text, old, replacement, 1), ==, 1);
  return g_string_free (text, FALSE);
}

static int
index_of (const HyDocument *document, const char *id)
{
  int point = hy_network_find (document->scenario->network, id);

  g_assert_cmpint (point, !=, HY_NONE);
  return point;
}

const HyPoint *
point_of (const HyDocument *document, const char *id)
{
  return hy_network_point (document->scenario->network, index_of (document, id));
}

HyMetres
distance_between (const HyDocument *document, const char *from, const char *to)
{
  g_autoptr (HyPaths) paths = hy_paths_new (document->scenario->network);

  return hy_paths_between (paths, index_of (document, from), index_of (document, to), NULL, NULL);
}
