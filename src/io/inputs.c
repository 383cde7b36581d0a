#include "io/inputs.h"

#include <glib/gi18n-lib.h>

#include "io/base/xml.h"
#include "io/network/formats.h"
#include "io/table/headers.h"
#include "io/vrplib/vrplib.h"

static void
clear_input (gpointer data)
{
  HyInput *input = data;

  g_clear_pointer (&input->table, hy_table_free);
  hy_source_free (input->source);
}

GArray *
hy_inputs_new (void)
{
  GArray *inputs = g_array_new (FALSE, FALSE, sizeof (HyInput));

  g_array_set_clear_func (inputs, clear_input);
  return inputs;
}

/* Humpyard's own reader explains whatever XML is none of these. */
static HyInputKind
recognise_xml (const HySource *source)
{
  static const struct {
    const char *root;
    HyInputKind kind;
  } roots[] = {
    { "network", HY_INPUT_MATSIM }, { "transitSchedule", HY_INPUT_SCHEDULE },
    { "osm", HY_INPUT_OSM },        { "railml", HY_INPUT_RAILML2 },
    { "railML", HY_INPUT_RAILML3 }, { "infrastructure", HY_INPUT_RAILML2 },
  };
  g_autofree char *root = hy_xml_peek_root (source);

  for (gsize k = 0; k < G_N_ELEMENTS (roots); k++)
    if (g_strcmp0 (root, roots[k].root) == 0)
      return roots[k].kind;
  return HY_INPUT_HUMPYARD;
}

static gboolean
has_several_columns (const HyTable *table)
{
  for (int row = 0; row < HY_HEADER_SEARCH_ROWS; row++)
    if (hy_table_n_filled (table, row) > 1)
      return TRUE;
  return FALSE;
}

static gboolean
recognise_table (HyInput *input, GError **error)
{
  const char *first = hy_table_cell (input->table, 0, 0);

  if (!has_several_columns (input->table) || first[0] == '{' || g_str_has_prefix (first, "%PDF"))
    return hy_refuse (
        error, HY_IO_ERROR_UNSUPPORTED, hy_source_place (input->source),
        _ ("The format is not recognised. Humpyard opens its own files, VRPLIB, MATSim, railML, OpenStreetMap XML, and tables as CSV or .xlsx."));
  if (hy_line_list_find_header (input->table) != HY_NONE)
    input->kind = HY_INPUT_LINE_LIST;
  else if (hy_track_table_find_header (input->table) != HY_NONE)
    input->kind = HY_INPUT_TRACKS;
  else if (hy_station_table_find_header (input->table) != HY_NONE)
    input->kind = HY_INPUT_STATIONS;
  return TRUE;
}

gboolean
hy_inputs_add (GArray *inputs, HySource *source, gboolean is_traffic, GError **error)
{
  HyInput *input;

  if (source == NULL)
    return FALSE;
  g_array_append_vals (inputs, &(HyInput){ HY_INPUT_TRAFFIC, source }, 1);
  input = &g_array_index (inputs, HyInput, inputs->len - 1);
  if (!is_traffic && !hy_source_is_archive (source)) {
    if (hy_xml_is_likely (source))
      input->kind = recognise_xml (source);
    else if (hy_vrplib_is_likely (source))
      input->kind = HY_INPUT_VRPLIB;
  }
  if (input->kind != HY_INPUT_TRAFFIC)
    return TRUE;
  input->table = hy_table_read (source, error);
  return input->table != NULL && (is_traffic || recognise_table (input, error));
}
