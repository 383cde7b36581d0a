#include "io/native/records.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "io/base/limits.h"
#include "io/base/spelling.h"
#include "io/base/xml.h"
#include "io/text.h"

#define MAX_RECORDS 10000000
#define MAX_CHILD_RULES 8
#define TEXT_CHUNK_SIZE 65536

typedef struct {
  HyRecord *record, *last_child;
  int counts[MAX_CHILD_RULES];
} OpenRecord;

typedef struct {
  HyRecords *records;
  OpenRecord open[HY_MAX_XML_DEPTH];
  int n_records, version;
  GError *stray; /* about an element that does not belong; it waits for any nesting limit */
} Reader;

static int
find_field (const HyRule *rule, const char *name)
{
  for (int k = 0; rule->fields[k] != NULL; k++)
    if (rule->fields[k]->attribute[0] == name[0] && g_str_equal (rule->fields[k]->attribute, name))
      return k;
  return HY_NONE;
}

static int
value_index (guint32 given, int field)
{
  return __builtin_popcount (given & ((1U << field) - 1));
}

static gboolean
is_text (const HySetting *field)
{
  return field->type == HY_TEXT || field->type == HY_STATION;
}

static gboolean
parse_keyword (const HySetting *field, const char *text, double *index, GError **error)
{
  g_autoptr (GString) choices = g_string_new (NULL);

  for (int k = 0; field->choices[k].keyword != NULL; k++) {
    *index = k;
    if (g_ascii_strcasecmp (field->choices[k].keyword, text) == 0)
      return TRUE;
    g_string_append_printf (choices, "%s%s", k > 0 ? ", " : "", field->choices[k].keyword);
  }
  return hy_fail (error, (HyPlace){ 0 }, _ ("%s is “%s”, but must be one of: %s."),
                  field->attribute, text, choices->str);
}

static gboolean
parse_value (const HySetting *field, const char *text, double *number, GError **error)
{
  HySeconds time = 0;
  gboolean parsed;
  int count = 0;

  if (field->type == HY_REAL || field->type == HY_LENGTH)
    return hy_parse_number_in (text, field->attribute, field->least, field->most, number, error);
  if (field->type == HY_CHOICE)
    return parse_keyword (field, text, number, error);
  if (field->type == HY_COUNT) {
    parsed = hy_parse_count (text, field->attribute, (int) field->least, (int) field->most, &count,
                             error);
    *number = count;
    return parsed;
  }
  if (field->type == HY_CLOCK)
    parsed = hy_parse_clock (text, &time, error);
  else
    parsed =
        hy_parse_time (text, &time) ||
        hy_fail (error, (HyPlace){ 0 },
                 _ ("“%s” is not a time in a plan. Write 01:30 in the morning as 25:30."), text);
  *number = (double) time;
  return parsed;
}

static gboolean
refuse_attribute (const HyRule *rule, const HyXmlElement *element, const char *name, GError **error)
{
  g_auto (HyNearest) nearest = hy_nearest_start (name, FALSE);

  for (int k = 0; rule->fields[k] != NULL; k++)
    hy_nearest_offer (&nearest, rule->fields[k]->attribute);
  return hy_fail (error, element->place, _ ("<%s> has no attribute “%s”."), rule->name, name) ||
         hy_suggest (error, nearest.best);
}

static gboolean
find_given_fields (const HyRule *rule, const HyXmlElement *element, guint32 *given, GError **error)
{
  for (int k = 0; k < element->n_attributes; k++) {
    const HyXmlAttribute *attribute = &element->attributes[k];
    int field = find_field (rule, attribute->name);

    /* Such as xsi:noNamespaceSchemaLocation. */
    if (attribute->has_prefix && field == HY_NONE)
      continue;
    if (field == HY_NONE || attribute->has_prefix)
      return refuse_attribute (rule, element, attribute->name, error);
    if (attribute->value[0] != '\0')
      *given |= 1U << field;
  }
  return TRUE;
}

static gboolean
read_values (Reader *reader, HyRecord *record, const HyXmlElement *element, GError **error)
{
  int n = 0;

  for (int k = 0; record->rule->fields[k] != NULL; k++) {
    const HySetting *field = record->rule->fields[k];
    const char *text;

    if ((field->flags & HY_REQUIRED) == 0 && (record->given & (1U << k)) == 0)
      continue;
    if ((text = hy_xml_require (element, field->attribute, error)) == NULL)
      return FALSE;
    if ((field->flags & HY_FORMAT_2) && reader->version < 2)
      return hy_fail (error, element->place,
                      _ ("<%s %s> needs format version 2. Write <humpyard version=\"2\">."),
                      element->name, field->attribute);
    if (is_text (field))
      record->values[n++].text = g_string_chunk_insert (reader->records->texts, text);
    else if (!parse_value (field, text, &record->values[n++].number, error))
      return hy_place_error (error, element->place);
  }
  return TRUE;
}

static gboolean
check_root (Reader *reader, const HyXmlElement *element, GError **error)
{
  const char *version;
  double number;

  if (!hy_xml_is (element, hy_grammar_root ()->name))
    return hy_refuse (
        error, HY_IO_ERROR_UNSUPPORTED, element->place,
        _ ("XML that starts with <%s> is not read. Humpyard opens its own files, MATSim networks, railML and OpenStreetMap."),
        element->name);
  if ((version = hy_xml_require (element, "version", error)) == NULL)
    return FALSE;
  if (!hy_parse_number (version, &number) || number < 1 ||
      (number < HY_FILE_VERSION && number != floor (number)))
    return hy_fail (error, element->place, _ ("There is no format version “%s”. Write 1 or 2."),
                    version);
  reader->version = (int) MIN (number, HY_FILE_VERSION);
  return number <= HY_FILE_VERSION ||
         hy_refuse (
             error, HY_IO_ERROR_UNSUPPORTED, element->place,
             _ ("The file has format version %s and needs a newer Humpyard. This one reads version %d."),
             version, HY_FILE_VERSION);
}

static gboolean
find_rule (OpenRecord *parent, const HyXmlElement *element, const HyRule **rule, GError **error)
{
  const HyChildRule *children = parent->record->rule->children;
  g_auto (HyNearest) nearest = { 0 };

  for (int k = 0; children != NULL && children[k].rule != NULL; k++) {
    if (!hy_xml_is (element, children[k].rule->name))
      continue;
    *rule = children[k].rule;
    if (++parent->counts[k] <= children[k].most)
      return TRUE;
    if (children[k].most == 1)
      return hy_fail (error, element->place, _ ("<%s> is there twice. Keep one."), element->name);
    return hy_refuse (error, HY_IO_ERROR_LIMIT, element->place,
                      _ ("There are more <%s> elements than the limit of %d."), element->name,
                      children[k].most);
  }
  nearest = hy_nearest_start (element->name, FALSE);
  for (int k = 0; children != NULL && children[k].rule != NULL; k++)
    hy_nearest_offer (&nearest, children[k].rule->name);
  hy_place_set_error (error, HY_IO_ERROR_INVALID, element->place,
                      _ ("<%s> does not belong in <%s>."), element->name, element->parent);
  hy_suggest (error, nearest.best);
  return FALSE;
}

static gboolean
on_start (gpointer data, const HyXmlElement *element, GError **error)
{
  Reader *reader = data;
  OpenRecord *parent = element->depth > 0 ? &reader->open[element->depth - 1] : NULL;
  const HyRule *rule = hy_grammar_root ();
  HyRecord *record;
  guint32 given = 0;

  if (reader->stray != NULL || !(parent != NULL ? find_rule (parent, element, &rule, &reader->stray)
                                                : check_root (reader, element, &reader->stray)))
    return TRUE;
  if (!find_given_fields (rule, element, &given, error))
    return FALSE;
  if (++reader->n_records > MAX_RECORDS)
    return hy_refuse (error, HY_IO_ERROR_LIMIT, element->place,
                      _ ("The file has more elements than the limit of %d."), MAX_RECORDS);
  record = g_malloc (sizeof *record + __builtin_popcount (given) * sizeof record->values[0]);
  *record = (HyRecord){ .rule = rule, .line = element->place.line, .given = given };
  if (parent == NULL)
    reader->records->root = record;
  else if (parent->last_child == NULL)
    parent->last_child = parent->record->first_child = record;
  else
    parent->last_child = parent->last_child->next = record;
  reader->open[element->depth] = (OpenRecord){ .record = record };
  return read_values (reader, record, element, error);
}

static gboolean
on_end (gpointer data, const HyXmlElement *element, GError **error)
{
  return ((Reader *) data)->stray == NULL;
}

/* An element that has lost its “<” is text, and would go unnoticed. */
static gboolean
on_text (gpointer data, const HyXmlElement *element, const char *text, gsize length, GError **error)
{
  g_autofree char *stray = NULL;
  HyPlace place = element->place;
  gsize start = 0;

  while (start < length && g_ascii_isspace (text[start]))
    start++;
  if (start == length)
    return TRUE;
  stray = g_utf8_make_valid (text + start, (gssize) (length - start));
  for (gsize k = start; k < length; k++)
    place.line -= text[k] == '\n';
  return hy_trim (stray)[0] == '\0' ||
         hy_fail (error, place, _ ("The text “%s” does not belong in <%s>."), stray, element->name);
}

typedef struct {
  Reader *reader;
  HyXmlElement element;
  gboolean was_read;
  GError **error;
} Instruction;

static gboolean
start_instruction (gpointer data, const HyXmlElement *parsed, GError **error)
{
  Instruction *instruction = data;

  instruction->element.attributes = parsed->attributes;
  instruction->element.n_attributes = parsed->n_attributes;
  instruction->was_read = on_start (instruction->reader, &instruction->element, instruction->error);
  return FALSE;
}

/* Format 1 is closed to new elements, so there <night …/> is spelt <?night …?>, which earlier
 * releases pass over. */
static gboolean
on_instruction (gpointer data, const HyXmlElement *element, const char *text, GError **error)
{
  static const HyXmlHandler handler = { .start = start_instruction };
  g_autoptr (GError) failure = NULL;
  Instruction instruction = { data, *element, .error = &failure };
  g_autoptr (GBytes) bytes = NULL;
  g_autoptr (HySource) source = NULL;

  if (!hy_xml_is_in (element, "plan", "night") && !hy_xml_is_in (element, "variant", "night"))
    return TRUE;
  bytes = g_string_free_to_bytes (
      g_string_append (g_string_append (g_string_new ("<night "), text), "/>"));
  source = hy_source_new_for_bytes (bytes, "", NULL, NULL);
  if (source != NULL)
    hy_xml_read (source, &handler, &instruction, NULL);
  if (failure != NULL)
    g_propagate_error (error, g_steal_pointer (&failure));
  else if (!instruction.was_read)
    return hy_fail (error, element->place, _ ("This is not well-formed XML: %s"), "<?night …?>");
  return instruction.was_read;
}

HyRecords *
hy_records_read (HySource *source, GError **error)
{
  static const HyXmlHandler handler = { on_start, on_end, on_text, on_instruction };
  g_autoptr (GError) failure = NULL;
  g_autoptr (HyRecords) records = g_new0 (HyRecords, 1);
  Reader reader = { .records = records };

  records->file = hy_source_place (source).file;
  records->texts = g_string_chunk_new (TEXT_CHUNK_SIZE);
  if (hy_xml_read (source, &handler, &reader, &failure) && reader.stray == NULL)
    return g_steal_pointer (&records);
  if (g_error_matches (failure, HY_IO_ERROR, HY_IO_ERROR_LIMIT))
    g_clear_error (&reader.stray);
  g_propagate_error (error, reader.stray != NULL ? reader.stray : g_steal_pointer (&failure));
  return NULL;
}

static void
free_siblings (HyRecord *record)
{
  while (record != NULL) {
    HyRecord *next = record->next;

    free_siblings (record->first_child);
    g_free (record);
    record = next;
  }
}

void
hy_records_free (HyRecords *records)
{
  free_siblings (records->root);
  g_string_chunk_free (records->texts);
  g_free (records);
}

/* Where the field's value is, or HY_NONE. */
static int
find_value (const HyRecord *record, const char *name)
{
  int field = record != NULL ? find_field (record->rule, name) : HY_NONE;

  if (field == HY_NONE || (record->given & (1U << field)) == 0)
    return HY_NONE;
  return value_index (record->given, field);
}

gboolean
hy_record_has (const HyRecord *record, const char *field)
{
  return find_value (record, field) != HY_NONE;
}

const char *
hy_record_text (const HyRecord *record, const char *field)
{
  int value = find_value (record, field);

  return value != HY_NONE ? record->values[value].text : NULL;
}

double
hy_record_number (const HyRecord *record, const char *field, double absent)
{
  int value = find_value (record, field);

  return value != HY_NONE ? record->values[value].number : absent;
}

gint64
hy_record_whole (const HyRecord *record, const char *field, gint64 absent)
{
  int value = find_value (record, field);

  return value != HY_NONE ? (gint64) record->values[value].number : absent;
}

static const HyRecord *
first_named (const HyRecord *record, const char *name)
{
  while (record != NULL && !g_str_equal (record->rule->name, name))
    record = record->next;
  return record;
}

const HyRecord *
hy_record_child (const HyRecord *record, const char *name)
{
  return record != NULL ? first_named (record->first_child, name) : NULL;
}

const HyRecord *
hy_record_next (const HyRecord *record)
{
  return first_named (record->next, record->rule->name);
}

int
hy_record_count (const HyRecord *record, const char *name)
{
  int count = 0;

  HY_FOR_EACH_CHILD (child, record, name)
    count++;
  return count;
}
