#include "solve/night/routes/stage.h"

#include "solve/night/assembly.h"
#include "solve/night/routes/direction.h"
#include "solve/night/workers.h"

/* Of the time, for one direction when the other makes the night impossible anyway. */
#define FUTILE_SHARE 0.1

struct HyRoutingStage {
  const HyInstance *instance;
  const HyNightRequest *request;
  HyDirectionJob *jobs[HY_N_DIRECTIONS]; /* NULL if not asked for */
  HyDirectionJob *open[HY_N_DIRECTIONS];
  int n_open;
  HySolveContext context;
  HyMetres shown_cost;
};

HyRoutingStage *
hy_routing_stage_new (const HyInstance *instance, const HyNightRequest *request)
{
  HyRoutingStage *stage = g_new0 (HyRoutingStage, 1);

  stage->instance = instance;
  stage->request = request;
  stage->shown_cost = HY_UNLIMITED;
  for (int d = 0; d < HY_N_DIRECTIONS; d++)
    if (instance->wanted[d])
      stage->jobs[d] = hy_direction_job_new (instance, d, request->pins);
  return stage;
}

void
hy_routing_stage_free (HyRoutingStage *stage)
{
  for (int d = 0; d < HY_N_DIRECTIONS; d++)
    g_clear_pointer (&stage->jobs[d], hy_direction_job_free);
  g_free (stage);
}

gboolean
hy_routing_stage_is_open (HyRoutingStage *stage)
{
  stage->n_open = 0;
  for (int d = 0; d < HY_N_DIRECTIONS; d++)
    if (stage->jobs[d] != NULL && hy_direction_job_is_open (stage->jobs[d]))
      stage->open[stage->n_open++] = stage->jobs[d];
  return stage->n_open > 0;
}

static void
run_side_by_side (int job, gpointer data)
{
  HyRoutingStage *stage = data;
  HySolveContext context = stage->context;

  context.threads = MAX (1, (context.threads + job) / stage->n_open);
  hy_direction_job_run (stage->open[job], &context);
}

static void
run_in_turn (int job, gpointer data)
{
  HyRoutingStage *stage = data;
  HySolveContext half = hy_solve_context_share (&stage->context, 0.5);

  hy_direction_job_run (stage->open[0], &half);
  hy_direction_job_run (stage->open[1], &stage->context);
  if (hy_direction_job_is_open (stage->open[0]) && !hy_solve_context_should_stop (&stage->context))
    hy_direction_job_run (stage->open[0], &stage->context);
}

static void
report_progress (gpointer data)
{
  HyRoutingStage *stage = data;
  HyProgress progress = { .stage = HY_STAGE_ROUTING };
  g_autoptr (HyPlan) preview = NULL;

  for (int d = 0; d < HY_N_DIRECTIONS; d++)
    if (stage->jobs[d] != NULL) {
      progress.bound += hy_direction_job_bound (stage->jobs[d]);
      progress.cost += hy_direction_job_cost (stage->jobs[d]);
    }
  progress.cost = MIN (progress.cost, HY_UNLIMITED);
  if (progress.cost < stage->shown_cost && hy_solve_context_seconds_left (&stage->context) >
                                               hy_instance_check_seconds (stage->instance)) {
    stage->shown_cost = progress.cost;
    progress.plan = preview = hy_routing_stage_draft (stage);
    hy_assembly_check (preview);
  }
  stage->request->on_progress (&progress, stage->request->data);
}

void
hy_routing_stage_run (HyRoutingStage *stage, const HySolveContext *context)
{
  HyWatchFunc watch = stage->request->on_progress != NULL ? report_progress : NULL;

  if (!hy_routing_stage_is_open (stage))
    return;
  stage->context = *context;
  for (int d = 0; d < HY_N_DIRECTIONS; d++)
    if (stage->jobs[d] != NULL && hy_direction_job_is_impossible (stage->jobs[d]))
      stage->context = hy_solve_context_share (context, FUTILE_SHARE);
  if (stage->n_open > MAX (context->threads, 1))
    hy_workers_run (1, run_in_turn, watch, stage);
  else
    hy_workers_run (stage->n_open, run_side_by_side, watch, stage);
}

static HyPlan *
write_draft (HyRoutingStage *stage, gboolean rough)
{
  HyPlan *plan = hy_plan_new (stage->instance->scenario);

  for (int d = 0; d < HY_N_DIRECTIONS; d++) {
    if (stage->jobs[d] == NULL)
      continue;
    hy_direction_job_write (stage->jobs[d], plan);
    if (rough && plan->routing[d].status == HY_STATUS_UNKNOWN)
      hy_direction_job_write_rough (stage->jobs[d], plan);
  }
  hy_assembly_name_trains (plan);
  return plan;
}

HyPlan *
hy_routing_stage_draft (HyRoutingStage *stage)
{
  return write_draft (stage, FALSE);
}

HyPlan *
hy_routing_stage_rough_draft (HyRoutingStage *stage)
{
  return write_draft (stage, stage->instance->distance != NULL);
}
