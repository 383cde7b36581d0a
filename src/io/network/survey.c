#include "io/network/survey.h"

#define TEXT_CHUNK_SIZE 65536

HySurvey *
hy_survey_new (HyPlace place, HyReport *report, GCancellable *cancellable)
{
  HySurvey *survey = g_new0 (HySurvey, 1);

  survey->place = place;
  survey->report = report;
  survey->cancellable = cancellable;
  survey->nodes = g_array_new (FALSE, FALSE, sizeof (HyNode));
  survey->edges = g_array_new (FALSE, FALSE, sizeof (HySurveyEdge));
  survey->texts = g_string_chunk_new (TEXT_CHUNK_SIZE);
  return survey;
}

void
hy_survey_free (HySurvey *survey)
{
  g_array_unref (survey->nodes);
  g_array_unref (survey->edges);
  g_string_chunk_free (survey->texts);
  g_free (survey);
}

const char *
hy_survey_keep (HySurvey *survey, const char *text)
{
  return text != NULL && text[0] != '\0' ? g_string_chunk_insert (survey->texts, text) : NULL;
}

int
hy_survey_add_node (HySurvey *survey, const char *id, HyPosition at)
{
  HyNode node = { .id = hy_survey_keep (survey, id),
                  .at = at,
                  .same_as = (int) survey->nodes->len };

  g_array_append_val (survey->nodes, node);
  return node.same_as;
}

void
hy_survey_add_edge (HySurvey *survey, int from, int to, double metres)
{
  HySurveyEdge edge = { from, to, metres };

  g_array_append_val (survey->edges, edge);
}

static int
compare_marks (gconstpointer a, gconstpointer b)
{
  const HyMark *first = a, *second = b;

  if (first->line != second->line)
    return first->line - second->line;
  return (first->metres > second->metres) - (first->metres < second->metres);
}

void
hy_survey_add_marks (HySurvey *survey, GArray *marks)
{
  g_array_sort (marks, compare_marks);
  for (guint k = 1; k < marks->len; k++) {
    const HyMark *mark = &g_array_index (marks, HyMark, k), *before = mark - 1;
    HySurveyEdge edge = { before->node, mark->node, mark->metres - before->metres };

    if (before->line == mark->line && before->node != mark->node)
      g_array_append_val (survey->edges, edge);
  }
}

int
hy_survey_resolve (HySurvey *survey, int node)
{
  HyNode *nodes = hy_survey_node (survey, 0);

  while (nodes[node].same_as != node)
    node = nodes[node].same_as = nodes[nodes[node].same_as].same_as;
  return node;
}

void
hy_survey_join (HySurvey *survey, int a, int b)
{
  HyNode *first = hy_survey_node (survey, hy_survey_resolve (survey, a));
  HyNode *second = hy_survey_node (survey, hy_survey_resolve (survey, b));
  HyNode *kept = second->role > first->role ? second : first;
  HyNode *gone = kept == first ? second : first;

  /* Two stations at one spot both stay. */
  if (first != second && gone->role != HY_NODE_PLAIN) {
    hy_survey_add_edge (survey, first->same_as, second->same_as, 0);
    return;
  }
  if (!hy_is_position (kept->at))
    kept->at = gone->at;
  gone->same_as = kept->same_as;
}

double
hy_survey_straight_metres (const HySurvey *survey, int a, int b)
{
  HyPosition first = hy_survey_node (survey, a)->at, second = hy_survey_node (survey, b)->at;

  if (!hy_is_position (first) || !hy_is_position (second))
    return NAN;
  return hy_surface_km (survey->surface, first, second) * HY_KM;
}
