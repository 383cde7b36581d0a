#include <glib/gi18n-lib.h>

#include "cli/columns.h"
#include "cli/commands.h"
#include "cli/job.h"
#include "io/export/json.h"
#include "present/comparison-sheets.h"
#include "present/limit-text.h"

static void
print_sheet (const HySheetType *type, const HyComparison *comparison)
{
  g_autoptr (HySheet) sheet = hy_comparison_sheet_new (type, comparison);
  g_autoptr (GString) alignments = g_string_new (NULL);
  HyColumns *columns;

  if (hy_sheet_n_rows (sheet) == 0)
    return;
  for (const HySheetColumn *column = type->columns; column->title != NULL; column++)
    g_string_append_c (alignments, column->kind == HY_CELLS_NUMBER ? 'r' : 'l');
  columns = hy_columns_new (alignments->str);
  for (const HySheetColumn *column = type->columns; column->title != NULL; column++)
    hy_columns_add (columns, "%s", _ (column->title));
  for (int row = 0; row < hy_sheet_n_rows (sheet); row++)
    for (int column = 0; column < (int) alignments->len; column++)
      hy_columns_add (columns, "%s", hy_sheet_cell (sheet, row, column)->text);
  g_print ("\n%s\n", _ (type->title));
  hy_columns_print_and_free (columns);
}

static void
print_comparison (const HyComparison *comparison)
{
  HyRouteLimit before = hy_comparison_route_limit (comparison, HY_BEFORE);
  HyRouteLimit after = hy_comparison_route_limit (comparison, HY_AFTER);
  g_autofree char *summary = hy_comparison_summarise (comparison);
  g_autofree char *move = hy_route_limit_describe_move (&before, &after);
  HyColumns *verdicts = hy_columns_new ("ll");

  g_print ("%s\n", summary);
  for (int side = 0; side < HY_N_SIDES; side++) {
    hy_columns_add (verdicts, "%s", side == HY_BEFORE ? _ ("Before") : _ ("After"));
    hy_columns_take (verdicts, hy_comparison_verdict (comparison, side));
  }
  hy_columns_print_and_free (verdicts);
  if (move != NULL)
    g_print ("! %s %s\n", move, _ ("To hold it, give max-km in place of max-km-factor."));
  for (const HySheetType *type = hy_comparison_sheets (); type->name != NULL; type++)
    print_sheet (type, comparison);
}

/* The file, or a document that is one of its variants. */
static HyDocument *
load_side (const HyArguments *arguments, HyWhen side, GError **error)
{
  const char *variant = side == HY_BEFORE ? arguments->compare : arguments->variant;
  HyArguments own = *arguments;
  g_autoptr (HyDocument) document = NULL;
  HyResult *result;

  own.files += side == HY_AFTER && arguments->files[1] != NULL;
  document = hy_job_load (&own, NULL, error);
  if (document == NULL || variant == NULL)
    return g_steal_pointer (&document);
  return hy_job_find_variant (document, variant, &result, error)
             ? hy_document_new (result->scenario, result)
             : NULL;
}

static gboolean
check_files (const HyArguments *arguments, GError **error)
{
  guint n = g_strv_length (arguments->files);

  if (n == HY_N_SIDES || (n == 1 && (arguments->compare != NULL || arguments->variant != NULL)))
    return TRUE;
  return hy_usage_error (error, _ ("Name two files, or one file and a variant of it."));
}

HyExit
hy_command_compare (const HyArguments *arguments, GError **error)
{
  g_autoptr (HyDocument) old =
      check_files (arguments, error) ? load_side (arguments, HY_BEFORE, error) : NULL;
  g_autoptr (HyDocument) new = old != NULL ? load_side (arguments, HY_AFTER, error) : NULL;
  g_autoptr (HyComparison) comparison = NULL;

  if (old == NULL || new == NULL)
    return HY_EXIT_FILE;
  comparison = hy_comparison_new ((HyScenario *[]){ old->scenario, new->scenario },
                                  (HyResult *[]){ old->result, new->result });
  if (arguments->json)
    hy_job_print_json (hy_comparison_to_json (comparison));
  else
    print_comparison (comparison);
  return HY_EXIT_SUCCESS;
}
