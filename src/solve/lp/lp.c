/* Building and editing a program. */
#include "solve/lp/lp-private.h"

/* The arguments of an edit, on their way through the guard. */
typedef struct {
  int index; /* GLPK's, from 1 */
  int n;     /* staged entries */
  double cost, lower, upper;
} Edit;

HyLp *
hy_lp_new (void)
{
  HyLp *lp = g_new0 (HyLp, 1);

  lp->values = g_array_new (FALSE, TRUE, sizeof (double));
  lp->duals = g_array_new (FALSE, TRUE, sizeof (double));
  lp->reduced_costs = g_array_new (FALSE, TRUE, sizeof (double));
  lp->indices = g_array_new (FALSE, FALSE, sizeof (int));
  lp->coefficients = g_array_new (FALSE, FALSE, sizeof (double));
  hy_lp_attach (lp);
  return lp;
}

void
hy_lp_free (HyLp *lp)
{
  if (lp == NULL)
    return;
  hy_lp_detach (lp);
  g_array_unref (lp->values);
  g_array_unref (lp->duals);
  g_array_unref (lp->reduced_costs);
  g_array_unref (lp->indices);
  g_array_unref (lp->coefficients);
  g_free (lp);
}

int
hy_lp_n_rows (const HyLp *lp)
{
  return lp->n_rows;
}

int
hy_lp_n_columns (const HyLp *lp)
{
  return lp->n_columns;
}

int
hy_lp_bounds_type (double lower, double upper)
{
  if (isinf (lower))
    return isinf (upper) ? GLP_FR : GLP_UP;
  if (isinf (upper))
    return GLP_LO;
  return lower == upper ? GLP_FX : GLP_DB;
}

void
hy_lp_stage_entries (HyLp *lp, int n, const int *indices, const double *values)
{
  g_array_set_size (lp->indices, n + 1);
  g_array_set_size (lp->coefficients, n + 1);
  for (int k = 0; k < n; k++) {
    g_array_index (lp->indices, int, k + 1) = indices[k] + 1;
    g_array_index (lp->coefficients, double, k + 1) = values != NULL ? values[k] : 1;
  }
}

static void
set_row_bounds (HyLp *lp, gpointer data)
{
  const Edit *edit = data;

  glp_set_row_bnds (lp->problem, edit->index, hy_lp_bounds_type (edit->lower, edit->upper),
                    edit->lower, edit->upper);
}

static void
set_column_bounds (HyLp *lp, gpointer data)
{
  const Edit *edit = data;

  glp_set_col_bnds (lp->problem, edit->index, hy_lp_bounds_type (edit->lower, edit->upper),
                    edit->lower, edit->upper);
}

static void
set_cost (HyLp *lp, gpointer data)
{
  const Edit *edit = data;

  glp_set_obj_coef (lp->problem, edit->index, edit->cost);
}

static void
set_integer (HyLp *lp, gpointer data)
{
  const Edit *edit = data;

  glp_set_col_kind (lp->problem, edit->index, GLP_IV);
}

static void
add_row (HyLp *lp, gpointer data)
{
  Edit *edit = data;

  edit->index = glp_add_rows (lp->problem, 1);
  set_row_bounds (lp, edit);
  glp_set_mat_row (lp->problem, edit->index, edit->n, (int *) lp->indices->data,
                   (double *) lp->coefficients->data);
}

static void
add_column (HyLp *lp, gpointer data)
{
  Edit *edit = data;

  edit->index = glp_add_cols (lp->problem, 1);
  set_column_bounds (lp, edit);
  set_cost (lp, edit);
  glp_set_mat_col (lp->problem, edit->index, edit->n, (int *) lp->indices->data,
                   (double *) lp->coefficients->data);
}

static void
delete_rows (HyLp *lp, gpointer data)
{
  const Edit *edit = data;

  glp_del_rows (lp->problem, edit->n, (int *) lp->indices->data);
}

static void
delete_columns (HyLp *lp, gpointer data)
{
  const Edit *edit = data;

  glp_del_cols (lp->problem, edit->n, (int *) lp->indices->data);
}

int
hy_lp_add_row (HyLp *lp, double lower, double upper, int n, const int *columns,
               const double *values)
{
  hy_lp_stage_entries (lp, n, columns, values);
  hy_lp_guard (lp, add_row, &(Edit){ .n = n, .lower = lower, .upper = upper });
  return lp->n_rows++;
}

int
hy_lp_add_column (HyLp *lp, double cost, double lower, double upper, int n, const int *rows,
                  const double *values)
{
  hy_lp_stage_entries (lp, n, rows, values);
  hy_lp_guard (lp, add_column, &(Edit){ .n = n, .cost = cost, .lower = lower, .upper = upper });
  return lp->n_columns++;
}

void
hy_lp_set_row_bounds (HyLp *lp, int row, double lower, double upper)
{
  hy_lp_guard (lp, set_row_bounds, &(Edit){ .index = row + 1, .lower = lower, .upper = upper });
}

void
hy_lp_set_column_bounds (HyLp *lp, int column, double lower, double upper)
{
  hy_lp_guard (lp, set_column_bounds,
               &(Edit){ .index = column + 1, .lower = lower, .upper = upper });
}

void
hy_lp_set_cost (HyLp *lp, int column, double cost)
{
  hy_lp_guard (lp, set_cost, &(Edit){ .index = column + 1, .cost = cost });
}

void
hy_lp_set_integer (HyLp *lp, int column)
{
  hy_lp_guard (lp, set_integer, &(Edit){ .index = column + 1 });
}

/* Returns how many of the `n` items are left. */
static int
delete_flagged (HyLp *lp, const gboolean *doomed, int n, HyLpFunc delete_staged)
{
  Edit edit = { 0 };

  g_array_set_size (lp->indices, n + 1);
  for (int k = 0; k < n; k++) {
    if (doomed[k])
      g_array_index (lp->indices, int, ++edit.n) = k + 1;
  }
  if (edit.n > 0)
    hy_lp_guard (lp, delete_staged, &edit);
  return n - edit.n;
}

void
hy_lp_delete_rows (HyLp *lp, const gboolean *doomed)
{
  lp->n_rows = delete_flagged (lp, doomed, lp->n_rows, delete_rows);
}

void
hy_lp_delete_columns (HyLp *lp, const gboolean *doomed)
{
  lp->n_columns = delete_flagged (lp, doomed, lp->n_columns, delete_columns);
}
