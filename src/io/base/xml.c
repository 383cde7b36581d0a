#include "io/base/xml.h"

#include <glib/gi18n-lib.h>
#include <libxml/SAX2.h>
#include <libxml/parser.h>
#include <math.h>
#include <string.h>

#include "io/base/limits.h"
#include "io/text.h"

#define WHITE_SPACE " \t\r\n"
/* libxml2 compares each attribute of a tag with each other one. */
#define MAX_ATTRIBUTES 256
/* Just below libxml2's own limit, whose message does not name it. */
#define MAX_RUN_MIB 9

#if LIBXML_VERSION >= 21200
typedef const xmlError ParserError;
#else
typedef xmlError ParserError;
#endif

/* How SAX2 hands over an attribute. */
typedef struct {
  const xmlChar *name, *prefix, *uri, *value, *end;
} SaxAttribute;

typedef struct {
  HySource *source;
  const HyXmlHandler *handler;
  gpointer data;
  xmlParserCtxt *parser;
  GError *error;
  gboolean has_stopped;

  const GString *block;
  gsize offset, run_length; /* in the block; since the last “<” */
  gboolean has_begun;
  int skipped_lines, quotes_in_tag;

  const xmlChar *root_namespace;
  HyXmlElement open[HY_MAX_XML_DEPTH];
  int depth;
  HyXmlAttribute attributes[MAX_ATTRIBUTES];
  GString *values;
} Reader;

static HyPlace
current_place (const Reader *reader)
{
  return (HyPlace){ hy_source_place (reader->source).file,
                    xmlSAX2GetLineNumber (reader->parser) + reader->skipped_lines };
}

static void
stop_unless (Reader *reader, gboolean goes_on)
{
  if (goes_on)
    return;
  reader->has_stopped = TRUE;
  xmlStopParser (reader->parser);
}

static gboolean
refuse_attributes (Reader *reader)
{
  return hy_refuse (&reader->error, HY_IO_ERROR_LIMIT, current_place (reader),
                    _ ("An element has more than the limit of %d attributes."), MAX_ATTRIBUTES);
}

/* If the file as a whole is too large, that is the better reason. */
static gboolean
refuse_long_run (Reader *reader)
{
  const GString *block;

  while ((block = hy_source_next (reader->source, &reader->error)) != NULL && block->len > 0)
    continue;
  return block != NULL &&
         hy_refuse (&reader->error, HY_IO_ERROR_LIMIT, current_place (reader),
                    _ ("A tag or a text is longer than the limit of %d MiB."), MAX_RUN_MIB);
}

/* Ends an endless tag or blank before libxml2 has spent time and memory on it. */
static gboolean
watch_tag (Reader *reader, const char *text, gsize length)
{
  const int generous_quotes = 8 * MAX_ATTRIBUTES;

  if (memchr (text, '<', length) != NULL) {
    reader->quotes_in_tag = 0;
    reader->run_length = 0;
    return TRUE;
  }
  for (gsize k = 0; k < length; k++)
    reader->quotes_in_tag += text[k] == '"' || text[k] == '\'';
  reader->run_length += length;
  if (reader->run_length > (gsize) MAX_RUN_MIB << 20)
    return refuse_long_run (reader);
  return reader->quotes_in_tag <= generous_quotes || refuse_attributes (reader);
}

static gboolean
next_block (Reader *reader)
{
  reader->offset = 0;
  reader->block = hy_source_next (reader->source, &reader->error);
  if (reader->block == NULL)
    return FALSE;
  /* XML forbids space before the declaration, and people paste it there. */
  for (; !reader->has_begun && g_ascii_isspace (reader->block->str[reader->offset]);
       reader->offset++)
    reader->skipped_lines += reader->block->str[reader->offset] == '\n';
  reader->has_begun = TRUE;
  return TRUE;
}

static int
on_read (void *data, char *buffer, int size)
{
  Reader *reader = data;
  gsize length;

  if (reader->has_stopped)
    return 0;
  if ((reader->block == NULL || reader->offset == reader->block->len) && !next_block (reader)) {
    reader->has_stopped = TRUE;
    return 0;
  }
  length = MIN ((gsize) size, reader->block->len - reader->offset);
  memcpy (buffer, reader->block->str + reader->offset, length);
  reader->offset += length;
  reader->has_stopped = !watch_tag (reader, buffer, length);
  return reader->has_stopped ? 0 : (int) length;
}

/* While entities are left alone, libxml2 hands an ampersand over as a character reference. */
static char *
copy_value (char *to, const SaxAttribute *attribute)
{
  static const char ampersand[] = "&#38;";
  const gsize length = strlen (ampersand);

  for (const xmlChar *at = attribute->value; at < attribute->end; at++) {
    *to++ = (char) *at;
    if (*at == '&' && (gsize) (attribute->end - at) >= length &&
        memcmp (at, ampersand, length) == 0)
      at += length - 1;
  }
  *to++ = '\0';
  return to;
}

static void
copy_attributes (Reader *reader, const SaxAttribute *attributes, int n)
{
  gsize size = 0;
  char *next;

  for (int k = 0; k < n; k++)
    size += attributes[k].end - attributes[k].value + 1;
  next = g_string_set_size (reader->values, size)->str;
  for (int k = 0; k < n; k++) {
    char *value = next;

    next = copy_value (value, &attributes[k]);
    reader->attributes[k] = (HyXmlAttribute){ (const char *) attributes[k].name, hy_trim (value),
                                              attributes[k].prefix != NULL };
  }
}

static void
on_start (void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri,
          int n_namespaces, const xmlChar **namespaces, int n_attributes, int n_defaulted,
          const xmlChar **attributes)
{
  Reader *reader = data;
  HyXmlElement *element;

  if (reader->has_stopped)
    return;
  if (n_attributes > MAX_ATTRIBUTES) {
    stop_unless (reader, refuse_attributes (reader));
    return;
  }
  if (reader->depth == HY_MAX_XML_DEPTH) {
    stop_unless (reader, hy_refuse (&reader->error, HY_IO_ERROR_LIMIT, current_place (reader),
                                    _ ("Elements are nested deeper than the limit of %d."),
                                    HY_MAX_XML_DEPTH));
    return;
  }
  if (reader->depth == 0)
    reader->root_namespace = uri;
  copy_attributes (reader, (const SaxAttribute *) attributes, n_attributes);
  element = &reader->open[reader->depth];
  /* Names and namespaces are in the parser's dictionary, so they stay. */
  *element = (HyXmlElement){
    .name = (const char *) name,
    .parent = reader->depth > 0 ? element[-1].name : "",
    .depth = reader->depth,
    .is_foreign = !xmlStrEqual (uri, reader->root_namespace),
    .place = current_place (reader),
    .attributes = reader->attributes,
    .n_attributes = n_attributes,
  };
  reader->depth++;
  stop_unless (reader, reader->handler->start (reader->data, element, &reader->error));
  element->n_attributes = 0;
}

static void
on_end (void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
  Reader *reader = data;

  if (reader->has_stopped)
    return;
  reader->depth--;
  if (reader->handler->end != NULL)
    stop_unless (reader,
                 reader->handler->end (reader->data, &reader->open[reader->depth], &reader->error));
}

static void
on_text (void *data, const xmlChar *text, int length)
{
  Reader *reader = data;
  HyXmlElement element;

  if (reader->has_stopped || reader->depth == 0 || reader->handler->text == NULL)
    return;
  element = reader->open[reader->depth - 1];
  element.place = current_place (reader);
  /* libxml2 goes on using its buffer after this callback, so it is left to run dry. */
  reader->has_stopped =
      !reader->handler->text (reader->data, &element, (const char *) text, length, &reader->error);
}

static void
on_instruction (void *data, const xmlChar *target, const xmlChar *text)
{
  Reader *reader = data;
  HyXmlElement element = { (const char *) target, .depth = reader->depth };

  if (reader->has_stopped || reader->depth == 0 || reader->handler->instruction == NULL)
    return;
  element.parent = reader->open[reader->depth - 1].name;
  element.place = current_place (reader);
  reader->has_stopped = !reader->handler->instruction (
      reader->data, &element, text != NULL ? (const char *) text : "", &reader->error);
}

static void
refuse_declaration (Reader *reader)
{
  if (!reader->has_stopped)
    stop_unless (
        reader,
        hy_refuse (
            &reader->error, HY_IO_ERROR_UNSUPPORTED, current_place (reader),
            _ ("Entity and attribute declarations are not read. Remove them from the DOCTYPE.")));
}

static void
on_entity (void *data, const xmlChar *name, int type, const xmlChar *public_id,
           const xmlChar *system_id, xmlChar *content)
{
  refuse_declaration (data);
}

static void
on_unparsed_entity (void *data, const xmlChar *name, const xmlChar *public_id,
                    const xmlChar *system_id, const xmlChar *notation)
{
  refuse_declaration (data);
}

static void
on_attribute_declaration (void *data, const xmlChar *element, const xmlChar *name, int type,
                          int presence, const xmlChar *default_value, xmlEnumeration *values)
{
  xmlFreeEnumeration (values);
  refuse_declaration (data);
}

static void
on_error (void *data, ParserError *problem)
{
  Reader *reader = data;
  g_autofree char *detail = NULL;

  /* With a DOCTYPE, an unknown entity is no fatal error, and its text would be lost. */
  if (reader->has_stopped ||
      (problem->level != XML_ERR_FATAL && problem->code != XML_WAR_UNDECLARED_ENTITY))
    return;
  detail = g_strstrip (g_strdup (problem->message != NULL ? problem->message : ""));
  if (problem->code == XML_ERR_NAME_REQUIRED && strstr (detail, "Entity") != NULL)
    hy_place_set_error (&reader->error, HY_IO_ERROR_INVALID, current_place (reader),
                        _ ("In XML, “&” is written “&amp;”."));
  else
    hy_place_set_error (&reader->error, HY_IO_ERROR_INVALID, current_place (reader),
                        _ ("This is not well-formed XML: %s"), detail);
  reader->has_stopped = TRUE;
}

static void
set_up_library (void)
{
  static gsize done;

  if (g_once_init_enter (&done)) {
    xmlInitParser ();
    g_once_init_leave (&done, TRUE);
  }
}

gboolean
hy_xml_read (HySource *source, const HyXmlHandler *handler, gpointer data, GError **error)
{
  xmlSAXHandler sax = {
    .initialized = XML_SAX2_MAGIC,
    .startElementNs = on_start,
    .endElementNs = on_end,
    .characters = on_text,
    .ignorableWhitespace = on_text,
    .cdataBlock = on_text,
    .processingInstruction = on_instruction,
    .entityDecl = on_entity,
    .unparsedEntityDecl = on_unparsed_entity,
    .attributeDecl = on_attribute_declaration,
    .serror = on_error,
  };
  g_autoptr (GString) values = g_string_new (NULL);
  Reader reader = { .source = source, .handler = handler, .data = data, .values = values };

  set_up_library ();
  reader.parser =
      xmlCreateIOParserCtxt (&sax, &reader, on_read, NULL, &reader, XML_CHAR_ENCODING_NONE);
  xmlCtxtUseOptions (reader.parser, XML_PARSE_NONET | XML_PARSE_IGNORE_ENC);
  xmlParseDocument (reader.parser);
  /* It makes a document of its own to hold an entity declaration. */
  xmlFreeDoc (reader.parser->myDoc);
  xmlFreeParserCtxt (reader.parser);
  if (reader.error == NULL)
    return TRUE;
  g_propagate_error (error, reader.error);
  return FALSE;
}

gboolean
hy_xml_is_likely (const HySource *source)
{
  const char *head = hy_source_head (source);

  return head[strspn (head, WHITE_SPACE)] == '<';
}

static gboolean
note_root (gpointer data, const HyXmlElement *element, GError **error)
{
  *(char **) data = g_strdup (element->name);
  return FALSE;
}

char *
hy_xml_peek_root (const HySource *source)
{
  static const HyXmlHandler handler = { .start = note_root };
  /* The mark overrules a declared encoding, from which the head has been decoded already. */
  char *marked = g_strconcat ("\xEF\xBB\xBF", hy_source_head (source), NULL), *root = NULL;
  g_autoptr (GBytes) bytes = g_bytes_new_take (marked, strlen (marked));
  g_autoptr (HySource) head = hy_source_new_for_bytes (bytes, "", NULL, NULL);

  if (head != NULL)
    hy_xml_read (head, &handler, &root, NULL);
  return root;
}

const char *
hy_xml_get (const HyXmlElement *element, const char *name)
{
  for (int k = 0; k < element->n_attributes; k++) {
    const HyXmlAttribute *attribute = &element->attributes[k];

    if (attribute->name[0] == name[0] && g_str_equal (attribute->name, name))
      return attribute->value[0] != '\0' ? attribute->value : NULL;
  }
  return NULL;
}

gboolean
hy_xml_is_true (const HyXmlElement *element, const char *name)
{
  const char *value = hy_xml_get (element, name);

  return g_strcmp0 (value, "true") == 0 || g_strcmp0 (value, "1") == 0;
}

const char *
hy_xml_require (const HyXmlElement *element, const char *name, GError **error)
{
  const char *value = hy_xml_get (element, name);

  if (value == NULL)
    hy_place_set_error (error, HY_IO_ERROR_INVALID, element->place,
                        _ ("<%s> needs the attribute “%s”."), element->name, name);
  return value;
}

gboolean
hy_xml_get_number (const HyXmlElement *element, const char *name, double least, double most,
                   double *number, GError **error)
{
  const char *value = hy_xml_get (element, name);

  *number = NAN;
  return value == NULL || hy_parse_number_in (value, name, least, most, number, error) ||
         hy_place_error (error, element->place);
}
