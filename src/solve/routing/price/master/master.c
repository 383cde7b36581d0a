#include "solve/routing/price/master/master.h"

/* The linear program counts costs so that the dearest direct train is this. */
#define DIRECT_TRAIN_COST 100.0
#define FIRST_PENALTY (3 * DIRECT_TRAIN_COST)
#define PENALTY_GROWTH 8
/* As a multiple of the ceiling. */
#define LAST_PENALTY 1e4
#define ROWS_PER_PROBE_PIVOT 5
#define LEAST_PROBE_PIVOTS 30
#define EFFORT_PER_COEFFICIENT 8

/* The program's rows are the pickups, then `rows`. Its columns are one artificial column for all
 * rows with a lower bound, one that serves each pickup, one that undoes that, then `columns`. */
struct HyMaster {
  const HyFormulation *formulation;
  HyWorkClock *clock;
  HyLp *lp;
  double unit; /* metres */
  double penalty;
  gboolean holds_artificials; /* at 0, until the program is infeasible without them */
  GArray *rows;
  GPtrArray *columns;
  GByteArray *banned; /* by column */
  GHashTable *known;  /* the columns, as a set */
  HyLpSimplex next_simplex;
  GArray *indices, *values; /* scratch: int and double */
};

struct HyMasterState {
  GArray *rows;
  GPtrArray *columns;
  GByteArray *banned;
  GBytes *basis;
  guint n_basis_rows; /* later rows are not in the basis */
};

static int
lp_row (const HyMaster *master, guint row)
{
  return master->formulation->n_nodes - 1 + (int) row;
}

static int
lp_column (const HyMaster *master, guint column)
{
  return 2 * master->formulation->n_nodes - 1 + (int) column;
}

static void
stage (HyMaster *master, int index, double value)
{
  if (value != 0) {
    g_array_append_val (master->indices, index);
    g_array_append_val (master->values, value);
  }
}

static void
clear_stage (HyMaster *master)
{
  g_array_set_size (master->indices, 0);
  g_array_set_size (master->values, 0);
}

static HyMaster *
new_empty (const HyFormulation *formulation, HyWorkClock *clock)
{
  HyMaster *master = g_new0 (HyMaster, 1);
  HyMetres dearest = 1;

  for (int node = 1; node < formulation->n_nodes; node++)
    dearest = MAX (dearest, hy_formulation_cost (formulation, 0, node));
  master->formulation = formulation;
  master->clock = clock;
  master->lp = hy_lp_new ();
  master->unit = (double) dearest / DIRECT_TRAIN_COST;
  master->penalty = FIRST_PENALTY;
  master->rows = g_array_new (FALSE, FALSE, sizeof (HyRow));
  master->columns = hy_column_array_new ();
  master->banned = g_byte_array_new ();
  master->known = g_hash_table_new (hy_column_hash, hy_column_equal);
  master->indices = g_array_new (FALSE, FALSE, sizeof (int));
  master->values = g_array_new (FALSE, FALSE, sizeof (double));
  hy_lp_add_column (master->lp, master->penalty, 0, INFINITY, 0, NULL, NULL);
  for (int node = 1; node < formulation->n_nodes; node++) {
    int row = hy_lp_add_row (master->lp, 1, 1, 0, NULL, NULL);

    hy_lp_add_column (master->lp, master->penalty, 0, INFINITY, 1, &row, NULL);
  }
  for (int row = 0; row < formulation->n_nodes - 1; row++)
    hy_lp_add_column (master->lp, 0, 0, 0, 1, &row, (double[]){ -1 });
  return master;
}

void
hy_master_free (HyMaster *master)
{
  hy_lp_free (master->lp);
  g_array_unref (master->rows);
  g_hash_table_unref (master->known);
  g_ptr_array_unref (master->columns);
  g_byte_array_unref (master->banned);
  g_array_unref (master->indices);
  g_array_unref (master->values);
  g_free (master);
}

const GArray *
hy_master_rows (const HyMaster *master)
{
  return master->rows;
}

int
hy_master_n_columns (const HyMaster *master)
{
  return (int) master->columns->len;
}

static int
add_lp_row (HyMaster *master, const HyRow *row)
{
  clear_stage (master);
  stage (master, 0, row->lower > 0);
  for (guint c = 0; c < master->columns->len; c++)
    stage (master, lp_column (master, c), hy_row_coefficient (row, master->columns->pdata[c]));
  hy_work_clock_spend (master->clock, (gint64) master->columns->len * EFFORT_PER_COEFFICIENT);
  return hy_lp_add_row (master->lp, row->lower, row->upper, (int) master->indices->len,
                        (int *) master->indices->data, (double *) master->values->data);
}

void
hy_master_add_row (HyMaster *master, const HyRow *row)
{
  add_lp_row (master, row);
  g_array_append_vals (master->rows, row, 1);
  master->next_simplex = HY_LP_DUAL;
}

static void
add_column (HyMaster *master, HyColumn *column, guint8 banned)
{
  int visits[HY_PRICE_MAX_NODES] = { 0 };

  clear_stage (master);
  for (int k = 0; k < column->n_stops; k++)
    visits[column->stops[k]]++;
  for (int k = 0; k < column->n_stops; k++) {
    stage (master, column->stops[k] - 1, visits[column->stops[k]]);
    visits[column->stops[k]] = 0;
  }
  for (guint r = 0; r < master->rows->len; r++)
    stage (master, lp_row (master, r),
           hy_row_coefficient (&g_array_index (master->rows, HyRow, r), column));
  hy_lp_add_column (master->lp, (double) column->cost / master->unit, 0, banned ? 0 : INFINITY,
                    (int) master->indices->len, (int *) master->indices->data,
                    (double *) master->values->data);
  hy_work_clock_spend (master->clock, (gint64) hy_lp_n_rows (master->lp) * EFFORT_PER_COEFFICIENT);
  g_ptr_array_add (master->columns, hy_column_ref (column));
  g_byte_array_append (master->banned, &banned, 1);
  g_hash_table_add (master->known, column);
}

int
hy_master_add_columns (HyMaster *master, const GPtrArray *columns)
{
  guint n_before = master->columns->len;

  for (guint c = 0; c < columns->len; c++) {
    if (!g_hash_table_contains (master->known, columns->pdata[c]))
      add_column (master, columns->pdata[c], FALSE);
  }
  return (int) (master->columns->len - n_before);
}

HyMaster *
hy_master_new (const HyFormulation *formulation, HyWorkClock *clock)
{
  HyMaster *master = new_empty (formulation, clock);
  HyRow fleet = { HY_ROW_STARTS, .lower = formulation->min_trains,
                  .upper = formulation->max_trains };

  for (int node = 1; node < formulation->n_nodes; node++)
    hy_bits_add (&fleet.members, node);
  hy_master_add_row (master, &fleet);
  return master;
}

HyMaster *
hy_master_new_from_state (const HyFormulation *formulation, HyWorkClock *clock,
                          const HyMasterState *state)
{
  HyMaster *master = new_empty (formulation, clock);

  for (guint r = 0; r < state->n_basis_rows; r++)
    hy_master_add_row (master, &g_array_index (state->rows, HyRow, r));
  for (guint c = 0; c < state->columns->len; c++)
    add_column (master, state->columns->pdata[c], state->banned->data[c]);
  hy_lp_restore_basis (master->lp, state->basis);
  for (guint r = state->n_basis_rows; r < state->rows->len; r++)
    hy_master_add_row (master, &g_array_index (state->rows, HyRow, r));
  return master;
}

HyMasterState *
hy_master_save (const HyMaster *master)
{
  HyMasterState *state = g_new0 (HyMasterState, 1);

  state->rows = g_array_copy (master->rows);
  state->columns = hy_column_array_new ();
  for (guint c = 0; c < master->columns->len; c++)
    g_ptr_array_add (state->columns, hy_column_ref (master->columns->pdata[c]));
  state->banned =
      g_byte_array_append (g_byte_array_new (), master->banned->data, master->banned->len);
  state->basis = hy_lp_save_basis (master->lp);
  state->n_basis_rows = master->rows->len;
  return state;
}

void
hy_master_state_free (HyMasterState *state)
{
  g_array_unref (state->rows);
  g_ptr_array_unref (state->columns);
  g_byte_array_unref (state->banned);
  g_bytes_unref (state->basis);
  g_free (state);
}

gsize
hy_master_state_size (const HyMasterState *state)
{
  return state->rows->len * sizeof (HyRow) + state->columns->len * sizeof (HyColumn);
}

void
hy_master_state_add_row (HyMasterState *state, const HyRow *row)
{
  g_array_append_vals (state->rows, row, 1);
}

void
hy_master_state_restrict (HyMasterState *state, HyColumnFilter allows, gconstpointer data)
{
  for (guint c = 0; c < state->columns->len; c++)
    state->banned->data[c] |= !allows (state->columns->pdata[c], data);
}

void
hy_master_restrict (HyMaster *master, HyColumnFilter allows, gconstpointer data)
{
  for (guint c = 0; c < master->columns->len; c++) {
    if (!master->banned->data[c] && !allows (master->columns->pdata[c], data)) {
      master->banned->data[c] = TRUE;
      hy_lp_set_column_bounds (master->lp, lp_column (master, c), 0, 0);
      master->next_simplex = HY_LP_DUAL;
    }
  }
}

static void
restore_artificials (HyMaster *master)
{
  master->holds_artificials = FALSE;
  for (int column = 0; column < lp_column (master, 0); column++) {
    gboolean serves = column < master->formulation->n_nodes;

    hy_lp_set_cost (master->lp, column, serves ? master->penalty : 0);
    hy_lp_set_column_bounds (master->lp, column, 0, serves ? INFINITY : 0);
  }
}

gboolean
hy_master_raise_penalty (HyMaster *master)
{
  if (master->penalty * master->unit > LAST_PENALTY * (double) master->formulation->ceiling)
    return FALSE;
  master->penalty *= PENALTY_GROWTH;
  restore_artificials (master);
  return TRUE;
}

void
hy_master_confine_dual (HyMaster *master, int node, double lowest, double highest)
{
  int undoing = master->formulation->n_nodes - 1 + node;

  hy_lp_set_cost (master->lp, node, highest / master->unit);
  hy_lp_set_cost (master->lp, undoing, -lowest / master->unit);
  hy_lp_set_column_bounds (master->lp, node, 0, INFINITY);
  hy_lp_set_column_bounds (master->lp, undoing, 0, INFINITY);
}

/* An artificial column that is basic at 0 would force its penalty on a dual. So while none is in
 * use, they keep their prices and are held at 0. */
void
hy_master_free_duals (HyMaster *master)
{
  master->holds_artificials = !hy_master_is_artificial (master);
  if (!master->holds_artificials)
    restore_artificials (master);
  for (int column = 1; master->holds_artificials && column < lp_column (master, 0); column++)
    hy_lp_set_column_bounds (master->lp, column, 0, 0);
}

gboolean
hy_master_solve (HyMaster *master)
{
  HyLpStatus status = hy_lp_solve (master->lp, master->next_simplex, master->clock->context);

  if (status == HY_LP_INFEASIBLE && master->holds_artificials) {
    restore_artificials (master);
    status = hy_lp_solve (master->lp, HY_LP_PRIMAL, master->clock->context);
  }
  master->next_simplex = HY_LP_PRIMAL;
  return hy_work_clock_spend (master->clock, 0) && status == HY_LP_OPTIMAL;
}

void
hy_master_probe (HyMaster *master, const HyRow *row, double split, double objectives[2])
{
  HyRow raised = *row;
  g_autoptr (GBytes) basis = NULL;
  g_autofree gboolean *doomed = g_new0 (gboolean, hy_lp_n_rows (master->lp) + 1);
  int pivots = MAX (hy_lp_n_rows (master->lp) / ROWS_PER_PROBE_PIVOT, LEAST_PROBE_PIVOTS), index;

  raised.lower = split + 1;
  raised.upper = INFINITY;
  index = add_lp_row (master, &raised);
  basis = hy_lp_save_basis (master->lp);
  for (int side = 1; side >= 0; side--) {
    hy_lp_solve_limited (master->lp, HY_LP_DUAL, pivots, master->clock->context);
    objectives[side] = hy_master_objective (master);
    hy_lp_restore_basis (master->lp, basis);
    hy_lp_set_row_bounds (master->lp, index, -INFINITY, split);
  }
  doomed[index] = TRUE;
  hy_lp_delete_rows (master->lp, doomed);
  hy_work_clock_spend (master->clock, 0);
}

double
hy_master_objective (const HyMaster *master)
{
  return hy_lp_objective (master->lp) * master->unit;
}

gboolean
hy_master_is_artificial (const HyMaster *master)
{
  for (int column = 0; column < lp_column (master, 0); column++) {
    if (hy_lp_values (master->lp)[column] > HY_NEGLIGIBLE_VALUE)
      return TRUE;
  }
  return FALSE;
}

HySolution *
hy_master_solution (const HyMaster *master)
{
  return hy_solution_new (master->formulation, master->columns,
                          hy_lp_values (master->lp) + lp_column (master, 0));
}

GArray *
hy_master_duals (const HyMaster *master)
{
  int n_rows = hy_lp_n_rows (master->lp);
  GArray *values = g_array_set_size (g_array_new (FALSE, FALSE, sizeof (double)), n_rows);

  for (int row = 0; row < n_rows; row++)
    g_array_index (values, double, row) = hy_lp_duals (master->lp)[row] * master->unit;
  return values;
}

static void
drop_columns (HyMaster *master, int n_spare, double max_reduced_cost)
{
  int n = hy_master_n_columns (master);
  g_autoptr (GPtrArray) columns = master->columns;
  int rank = n_spare + hy_lp_n_rows (master->lp);
  const double *reduced_costs = hy_lp_reduced_costs (master->lp) + lp_column (master, 0);
  g_autofree gboolean *doomed = g_new0 (gboolean, hy_lp_n_columns (master->lp));
  double ranked = hy_lp_ranked_reduced_cost (master->lp, lp_column (master, 0), rank);
  double threshold = MIN (max_reduced_cost / master->unit, ranked);

  master->columns = hy_column_array_new ();
  for (int c = 0; c < n; c++) {
    HyColumn *column = columns->pdata[c];

    if ((master->banned->data[c] || reduced_costs[c] > threshold) &&
        !hy_lp_column_is_basic (master->lp, lp_column (master, c))) {
      doomed[lp_column (master, c)] = TRUE;
      g_hash_table_remove (master->known, column);
    } else {
      master->banned->data[master->columns->len] = master->banned->data[c];
      g_ptr_array_add (master->columns, hy_column_ref (column));
    }
  }
  g_byte_array_set_size (master->banned, master->columns->len);
  hy_lp_delete_columns (master->lp, doomed);
}

static void
drop_cuts (HyMaster *master)
{
  g_autofree gboolean *doomed = g_new0 (gboolean, hy_lp_n_rows (master->lp));

  for (guint r = master->rows->len; r-- > 0;) {
    if (g_array_index (master->rows, HyRow, r).is_cut &&
        hy_lp_row_is_basic (master->lp, lp_row (master, r))) {
      doomed[lp_row (master, r)] = TRUE;
      g_array_remove_index (master->rows, r);
    }
  }
  hy_lp_delete_rows (master->lp, doomed);
}

gboolean
hy_master_shrink (HyMaster *master, int n_spare, double max_reduced_cost, gboolean drop_slack_cuts)
{
  if (drop_slack_cuts)
    drop_cuts (master);
  drop_columns (master, n_spare, max_reduced_cost);
  return hy_master_solve (master);
}
