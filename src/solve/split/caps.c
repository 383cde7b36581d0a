#include "solve/split/caps.h"

#include "solve/split/counting.h"

#define GROWTH 1.03
#define GROWTH_IF_REACHED 1.08
#define MOST_RAISES 7
#define TOLERANCE 1e-7

HySplitCaps
hy_split_caps_add (HySplitProgram *program, gboolean has_car_rows)
{
  const HyRoutingProblem *problem = program->problem;
  HySplitCaps caps = { g_new0 (double, 2 * problem->n_nodes) };

  for (int v = 1; v < problem->n_nodes; v++) {
    /* Its share of a full train from there, and its stop. */
    double load = hy_split_share_of_train (problem, problem->loads[v]) *
                  hy_metres_to_km (problem->train_cost + hy_routing_distance (problem, 0, v));
    double stop = hy_metres_to_km (MAX (problem->stop_length, HY_KM)) + (has_car_rows ? 0 : load);

    for (int of_cars = has_car_rows; of_cars >= 0; of_cars--) {
      HySplitCount count = of_cars ? hy_split_count_cars (v) : hy_split_count_stops (v);
      double cost = of_cars ? load / problem->loads[v].cars : stop;

      hy_split_program_add_slack (program, hy_split_program_find_row (program, &count), cost);
      caps.costs[program->n_permanent_columns++] = cost;
    }
  }
  return caps;
}

void
hy_split_caps_relax (HySplitCaps *caps, HySplitProgram *program, double penalty)
{
  gboolean remain = FALSE;

  for (int c = 0; c < program->n_permanent_columns; c++) {
    gboolean is_reached = hy_lp_values (program->lp)[c] > TOLERANCE;

    caps->costs[c] *= is_reached ? GROWTH_IF_REACHED : GROWTH;
    remain |= is_reached && caps->n_raises < MOST_RAISES;
  }
  caps->n_raises++;
  for (int c = 0; c < program->n_permanent_columns; c++)
    hy_lp_set_cost (program->lp, c, remain ? caps->costs[c] : penalty);
  if (remain)
    return;
  g_clear_pointer (&caps->costs, g_free);
  program->n_permanent_columns = 0;
}
