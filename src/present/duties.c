#include "present/duties.h"

#include <glib/gi18n-lib.h>

#include "evaluate/engines.h"
#include "present/shown.h"

char *
hy_train_describe_next (const HyResult *result, int train)
{
  const HyEngineLink *link = &hy_result_engines (result)->links[train];
  const char *id = hy_result_train_label (result, link->next);

  if (link->nights == 0)
    return g_strdup (id);
  if (link->nights == 1)
    return g_strdup_printf (_ ("%s in the next night"), id);
  /* Translators: a train, and how many nights later or earlier its plan began: "I2 of night +2". */
  return g_strdup_printf (_ ("%s of night %+d"), id, link->nights);
}

static void
clear_summary (gpointer data)
{
  g_free (((HyDutySummary *) data)->trains);
}

GArray *
hy_result_summarise_duties (const HyResult *result)
{
  const HyEngines *engines = hy_result_engines (result);
  GArray *duties = g_array_new (FALSE, FALSE, sizeof (HyDutySummary));

  g_array_set_clear_func (duties, clear_summary);
  for (int d = 0, k = 0; engines != NULL && d < engines->n_duties; d++) {
    GString *ids = g_string_new (NULL);
    HyDutySummary duty = {
      .start = hy_train_call (hy_result_train (result, engines->order[k]), 0)->arrive
    };

    for (; k < hy_result_n_trains (result) && engines->links[engines->order[k]].duty == d; k++) {
      const HyTrain *train = hy_result_train (result, engines->order[k]);

      g_string_append_printf (ids, "%s%s", ids->len > 0 ? " → " : "", hy_train_label (train));
      duty.end = hy_train_last_call (train)->depart;
      duty.light += hy_shown_light_km (result, engines->order[k]);
      duty.last_train = engines->order[k];
    }
    duty.trains = g_string_free (ids, FALSE);
    g_array_append_val (duties, duty);
  }
  return duties;
}

const HySheetColumn hy_duty_columns[] = {
  { N_ ("Duty"), HY_CELLS_NUMBER },
  { N_ ("Train"), HY_CELLS_TRAIN },
  { N_ ("From"), HY_CELLS_NAME },
  { N_ ("Starts"), HY_CELLS_NUMBER },
  { N_ ("To"), HY_CELLS_NAME },
  { N_ ("Ends"), HY_CELLS_NUMBER },
  { N_ ("Runs light"), HY_CELLS_NUMBER, NULL, N_ ("km"), HY_KM },
  { N_ ("Next train"), HY_CELLS_LONG_TEXT },
  { NULL },
};

void
hy_fill_duties (HySheet *sheet, const HyScene *scene)
{
  const HyResult *result = scene->result;
  const HyEngines *engines = result != NULL ? hy_result_engines (result) : NULL;

  for (int k = 0; engines != NULL && k < hy_result_n_trains (result); k++) {
    int number = engines->order[k];
    const HyEngineLink *link = &engines->links[number];
    HyMetres light = hy_shown_light_km (result, number);
    const HyTrain *train = hy_result_train (result, number);
    const HyCall *first = hy_train_call (train, 0), *last = hy_train_last_call (train);

    hy_sheet_add_row (sheet, (HyPick){ HY_PICK_TRAIN, number }, number);
    hy_sheet_add_count (sheet, link->duty + 1);
    hy_sheet_add_cell (sheet, g_strdup (hy_train_label (train)), number);
    hy_sheet_add_text (sheet, hy_network_label (result->scenario->network, first->station));
    hy_sheet_add_time (sheet, result, first->arrive);
    hy_sheet_add_text (sheet, hy_network_label (result->scenario->network, last->station));
    hy_sheet_add_time (sheet, result, last->depart);
    hy_sheet_add_cell (sheet, link->light > 0 ? hy_format_km (light) : g_strdup (""), light);
    hy_sheet_add_cell (sheet, hy_train_describe_next (result, number), HY_NONE);
  }
}
