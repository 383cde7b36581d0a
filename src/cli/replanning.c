#include "cli/replanning.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "cli/job.h"
#include "io/base/place.h"
#include "io/text.h"
#include "solve/night/delay.h"

static gboolean
refuse (const HyArguments *arguments, const char *message, GError **error)
{
  g_set_error_literal (error, HY_IO_ERROR, HY_IO_ERROR_UNSUPPORTED, message);
  return hy_job_blame_file (arguments, error);
}

gboolean
hy_replanning_take_plan (const HyArguments *arguments, HyDocument *document, GError **error)
{
  HyArguments other = *arguments;
  g_autoptr (HyDocument) earlier = NULL;
  const HyResult *own = document->result;

  if (arguments->from == NULL)
    return TRUE;
  other.files = (char *[]){ arguments->from, NULL };
  earlier = hy_job_load (&other, NULL, error);
  if (earlier == NULL)
    return FALSE;
  if (earlier->result == NULL || hy_result_n_trains (earlier->result) == 0)
    return refuse (&other, _ ("The file has no plan to start from. Save one with “solve -o”."),
                   error);
  if ((earlier->result->scenario->yard == NULL) != (document->scenario->yard == NULL))
    return refuse (&other, _ ("A yard file and a network cannot start from each other’s plans."),
                   error);
  if (own != NULL && (hy_plan_has_bookings (own->plan, HY_INBOUND) ||
                      hy_plan_has_bookings (own->plan, HY_OUTBOUND)))
    g_printerr ("%s\n", _ ("The pins and train numbers of --from count, not those of this file."));
  hy_document_set_result (document, earlier->result);
  return TRUE;
}

static gboolean
parse_delay (const char *text, const HyPlan *plan, int *train, HySeconds *delay, GError **error)
{
  const char *equals = strrchr (text, '=');
  g_autofree char *name = equals != NULL ? g_strndup (text, equals - text) : NULL;
  double minutes;

  if (name == NULL || !hy_parse_number (equals + 1, &minutes) || minutes < 0 ||
      minutes > HY_MAX_MINUTES)
    return hy_usage_error (
        error, _ ("--delay needs a train and from 0 to %d minutes, such as I7=25, not “%s”."),
        HY_MAX_MINUTES, text);
  *train = hy_plan_find_train (plan, name);
  *delay = hy_seconds_from_minutes (minutes);
  return *train != HY_NONE || hy_usage_error (error, _ ("The plan has no train “%s”."), name);
}

gboolean
hy_replanning_delay (const HyArguments *arguments, HyDocument *document, GError **error)
{
  g_autoptr (HyPlan) plan = NULL;
  g_autofree gboolean *is_late = NULL;

  if (arguments->delays == NULL)
    return TRUE;
  if (document->result == NULL)
    return refuse (arguments, _ ("There is no plan to change. Solve the night first."), error);
  plan = hy_plan_ref (document->result->plan);
  is_late = g_new0 (gboolean, hy_plan_n_trains (plan) + 1);
  for (char **text = arguments->delays; *text != NULL; text++) {
    HySeconds delay = 0;
    int train = 0;

    if (!parse_delay (*text, plan, &train, &delay, error))
      return FALSE;
    if (is_late[train])
      return hy_usage_error (error, _ ("--delay names %s twice."),
                             hy_train_label (hy_plan_train (plan, train)));
    is_late[train] = TRUE;
    if (!hy_delay_train (document, train, hy_train_hub_time (hy_plan_train (plan, train)) + delay,
                         error))
      return hy_job_blame_file (arguments, error);
  }
  return TRUE;
}
