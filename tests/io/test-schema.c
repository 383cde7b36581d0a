/* Holds data/schema/humpyard.xsd against the reader's grammar and the writer's output. */
#include <libxml/xmlschemas.h>

#include "io/helpers.h"
#include "io/native/records.h"
#include "io/save.h"
#include "io/text.h"

static xmlSchemaValidCtxt *validator;

static void
keep_quiet (void *data, const char *format, ...)
{
}

static gboolean
schema_accepts (GBytes *bytes)
{
  xmlDoc *tree = xmlReadMemory (g_bytes_get_data (bytes, NULL), (int) g_bytes_get_size (bytes),
                                NULL, NULL, XML_PARSE_NONET);
  gboolean accepted = xmlSchemaValidateDoc (validator, tree) == 0;

  xmlFreeDoc (tree);
  return accepted;
}

static void
test_saved_files_are_valid (void)
{
  static const char *const names[] = { "scenario/version-1.xml", "scenario/yard.xml",
                                       "vrplib/matrix.vrp", "osm/double-line.xml" };

  for (gsize k = 0; k < G_N_ELEMENTS (names); k++) {
    g_autoptr (HyDocument) document = sample_document (names[k]);
    g_autoptr (GBytes) saved = hy_document_to_bytes (document);

    g_assert_true (schema_accepts (saved));
  }
}

/* The rule's start tag with its required attributes, but with `value` for the one named. */
static char *
start_tag (const HyRule *rule, const char *name, const char *value)
{
  GString *tag = g_string_new (NULL);

  g_string_printf (tag, "<%s", rule->name);
  for (const HyField *field = rule->fields; field->name != NULL; field++)
    if (field->required && g_strcmp0 (field->name, name) != 0)
      g_string_append_printf (tag, " %s='%s'", field->name,
                              field->type == HY_FIELD_KEYWORD ? field->keywords[0]
                              : field->type == HY_FIELD_TIME  ? "25:00"
                                                              : "1");
  if (value != NULL)
    g_string_append_printf (tag, " %s='%s'", name, value);
  return g_string_free (g_string_append_c (tag, '>'), FALSE);
}

typedef struct {
  const HyRule *rule;
  const char *before, *after;
} Setting;

static void
assert_agreement (const Setting *setting, const char *name, const char *value)
{
  g_autofree char *tag = start_tag (setting->rule, name, value);
  g_autofree char *text = g_strconcat (setting->before, tag, setting->after, NULL);
  g_autoptr (GBytes) bytes = g_bytes_new_static (text, strlen (text));
  g_autoptr (HySource) source = hy_source_new_for_bytes (bytes, "file", NULL, NULL);
  g_autoptr (HyRecords) records = hy_records_read (source, NULL);

  if ((records != NULL) != schema_accepts (bytes))
    g_error ("the schema and the reader disagree on %s", text);
}

static void
try_field (const Setting *setting, const HyField *field)
{
  const double numbers[] = { field->least - 1, field->least, field->most, field->most + 1, 1.5 };
  const gboolean is_number = field->type == HY_FIELD_NUMBER || field->type == HY_FIELD_COUNT;
  g_autoptr (GString) number = g_string_new (NULL);

  assert_agreement (setting, field->name, NULL);
  assert_agreement (setting, field->name, "word");
  assert_agreement (setting, field->name, "23:59");
  assert_agreement (setting, field->name, "25:00");
  for (gsize k = 0; is_number && k < G_N_ELEMENTS (numbers); k++) {
    hy_append_number (g_string_truncate (number, 0), numbers[k]);
    assert_agreement (setting, field->name, number->str);
  }
  for (int k = 0; field->keywords != NULL && field->keywords[k] != NULL; k++)
    assert_agreement (setting, field->name, field->keywords[k]);
}

static void
try_rule (const HyRule *rule, const char *before, const char *after)
{
  g_autofree char *tag = start_tag (rule, NULL, NULL);
  g_autofree char *opened = g_strconcat (before, tag, NULL);
  g_autofree char *closing = g_strdup_printf ("</%s>%s", rule->name, after);
  Setting setting = { rule, before, closing };

  assert_agreement (&setting, "unheard-of", "1");
  for (const HyField *field = rule->fields; field->name != NULL; field++)
    try_field (&setting, field);
  for (int k = 0; rule->children != NULL && rule->children[k].rule != NULL; k++)
    try_rule (rule->children[k].rule, opened, closing);
}

static void
test_agrees_with_reader (void)
{
  try_rule (&hy_grammar_root, "", "");
}

int
main (int argc, char **argv)
{
  xmlSchemaParserCtxt *parser = xmlSchemaNewParserCtxt (FILE_SCHEMA);
  xmlSchema *schema = xmlSchemaParse (parser);
  int status;

  validator = xmlSchemaNewValidCtxt (schema);
  xmlSchemaSetValidErrors (validator, keep_quiet, keep_quiet, NULL);
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/schema/saved-files-are-valid", test_saved_files_are_valid);
  g_test_add_func ("/schema/agrees-with-reader", test_agrees_with_reader);
  status = g_test_run ();
  xmlSchemaFreeValidCtxt (validator);
  xmlSchemaFree (schema);
  xmlSchemaFreeParserCtxt (parser);
  return status;
}
