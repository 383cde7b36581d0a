#include "solve/split/program.h"

#define TOLERANCE 1e-7
#define COLUMNS_PER_ROW 2
#define SPARE_COLUMNS 100
#define MOST_SLACK_SOLVES 2
#define WORK_PER_COUNT 8

typedef struct {
  double lower, upper;
  int n_slack_solves; /* in a row */
} Lasting;

static Lasting *
lasting_at (const HySplitProgram *program, int index)
{
  return &g_array_index (program->lasting, Lasting, index);
}

void
hy_split_program_init (HySplitProgram *program, const HyRoutingProblem *problem)
{
  *program = (HySplitProgram){ problem,
                               hy_lp_new (),
                               g_array_new (FALSE, FALSE, sizeof (HySplitRow)),
                               g_array_new (FALSE, FALSE, sizeof (Lasting)),
                               0,
                               g_ptr_array_new_with_free_func (g_free),
                               g_array_new (FALSE, TRUE, sizeof (gboolean)) };
}

void
hy_split_program_clear (HySplitProgram *program)
{
  hy_lp_free (program->lp);
  g_array_unref (program->rows);
  g_array_unref (program->lasting);
  g_ptr_array_unref (program->routes);
  g_array_unref (program->is_banned);
}

static void
add_column (HySplitProgram *program, HySplitRoute *route, double cost)
{
  g_autofree int *rows = g_new (int, program->rows->len);
  g_autofree double *values = g_new (double, program->rows->len);
  int n = 0;

  for (guint r = 0; r < program->rows->len; r++) {
    const HySplitRow *row = hy_split_program_row (program, r);

    rows[n] = r;
    values[n] = route->n_stops > 0 ? hy_split_count_on_route (&row->count, route) : row->lower;
    n += values[n] > 0;
  }
  hy_work_done += WORK_PER_COUNT * (gint64) program->rows->len;
  hy_lp_add_column (program->lp, cost, 0, INFINITY, n, rows, values);
  g_ptr_array_add (program->routes, route);
  g_array_set_size (program->is_banned, program->routes->len);
}

void
hy_split_program_add_route (HySplitProgram *program, HySplitRoute *route)
{
  add_column (program, route, hy_split_route_km (route, program->problem));
}

void
hy_split_program_add_filler (HySplitProgram *program, double penalty)
{
  add_column (program, hy_split_route_new (0), penalty);
}

void
hy_split_program_add_slack (HySplitProgram *program, int row, double cost)
{
  hy_lp_add_column (program->lp, cost, 0, INFINITY, 1, &row, NULL);
  g_ptr_array_add (program->routes, hy_split_route_new (0));
  g_array_set_size (program->is_banned, program->routes->len);
}

void
hy_split_program_ban (HySplitProgram *program, int column, gboolean is_banned)
{
  if (g_array_index (program->is_banned, gboolean, column) != is_banned)
    hy_lp_set_column_bounds (program->lp, column, 0, is_banned ? 0 : INFINITY);
  g_array_index (program->is_banned, gboolean, column) = is_banned;
}

int
hy_split_program_find_row (HySplitProgram *program, const HySplitCount *count)
{
  g_autofree int *columns = NULL;
  g_autofree double *values = NULL;
  int n = 0;

  for (guint r = 0; r < program->rows->len; r++)
    if (hy_split_count_equal (count, &hy_split_program_row (program, r)->count))
      return r;
  columns = g_new (int, program->routes->len + 1);
  values = g_new (double, program->routes->len + 1);
  for (guint c = 0; c < program->routes->len; c++) {
    columns[n] = c;
    values[n] = hy_split_count_on_route (count, program->routes->pdata[c]);
    n += values[n] != 0;
  }
  hy_work_done += WORK_PER_COUNT * (gint64) (program->routes->len + program->rows->len);
  g_array_append_vals (program->rows, &((HySplitRow){ *count, -INFINITY, INFINITY }), 1);
  g_array_append_vals (program->lasting, &((Lasting){ -INFINITY, INFINITY }), 1);
  return hy_lp_add_row (program->lp, -INFINITY, INFINITY, n, columns, values);
}

void
hy_split_program_set_bounds (HySplitProgram *program, int index, double lower, double upper)
{
  HySplitRow *row = hy_split_program_row (program, index);

  if (row->lower == lower && row->upper == upper)
    return;
  row->lower = lower;
  row->upper = upper;
  hy_lp_set_row_bounds (program->lp, index, lower, upper);
}

static int
tighten (HySplitProgram *program, const HySplitRow *bounds)
{
  int index = hy_split_program_find_row (program, &bounds->count);
  const HySplitRow *row = hy_split_program_row (program, index);
  double upper = MIN (row->upper, bounds->upper);

  /* Bounds that cross leave no plan, so anything may be claimed. */
  hy_split_program_set_bounds (program, index, MIN (MAX (row->lower, bounds->lower), upper), upper);
  return index;
}

void
hy_split_program_tighten (HySplitProgram *program, const HySplitRow *bounds)
{
  tighten (program, bounds);
}

void
hy_split_program_add_cut (HySplitProgram *program, const HySplitRow *cut)
{
  Lasting *lasting = lasting_at (program, tighten (program, cut));

  *lasting = (Lasting){ MAX (lasting->lower, cut->lower), MIN (lasting->upper, cut->upper) };
}

void
hy_split_program_leave_branch (HySplitProgram *program)
{
  for (guint r = 0; r < program->rows->len; r++)
    hy_split_program_set_bounds (program, r, lasting_at (program, r)->lower,
                                 lasting_at (program, r)->upper);
}

void
hy_split_program_drop_columns (HySplitProgram *program)
{
  int n = program->routes->len, first = program->n_permanent_columns;
  int keep = program->rows->len * COLUMNS_PER_ROW + SPARE_COLUMNS;
  const double *costs = hy_lp_reduced_costs (program->lp);
  g_autofree gboolean *doomed = NULL;
  double threshold;

  if (n - first < 2 * keep)
    return;
  threshold = MAX (hy_lp_ranked_reduced_cost (program->lp, first, keep), TOLERANCE);
  doomed = g_new0 (gboolean, n);
  for (int c = n - 1; c >= first; c--) {
    doomed[c] = (costs[c] > threshold || g_array_index (program->is_banned, gboolean, c)) &&
                !hy_lp_column_is_basic (program->lp, c);
    if (doomed[c]) {
      g_ptr_array_remove_index (program->routes, c);
      g_array_remove_index (program->is_banned, c);
    }
  }
  hy_lp_delete_columns (program->lp, doomed);
}

static void
drop_rows (HySplitProgram *program, const gboolean *doomed)
{
  for (int r = (int) program->rows->len - 1; r >= 0; r--)
    if (doomed[r]) {
      g_array_remove_index (program->rows, r);
      g_array_remove_index (program->lasting, r);
    }
  hy_lp_delete_rows (program->lp, doomed);
}

void
hy_split_program_drop_slack_rows (HySplitProgram *program)
{
  g_autofree gboolean *doomed = g_new0 (gboolean, program->rows->len);

  for (guint r = program->n_permanent; r < program->rows->len; r++) {
    const HySplitRow *row = hy_split_program_row (program, r);
    Lasting *lasting = lasting_at (program, r);
    gboolean is_decision = row->lower != lasting->lower || row->upper != lasting->upper;

    lasting->n_slack_solves = hy_lp_row_is_basic (program->lp, r) ? lasting->n_slack_solves + 1 : 0;
    doomed[r] = !is_decision && lasting->n_slack_solves > MOST_SLACK_SOLVES;
  }
  drop_rows (program, doomed);
}

void
hy_split_program_drop_last_row (HySplitProgram *program)
{
  g_autofree gboolean *doomed = g_new0 (gboolean, program->rows->len);

  doomed[program->rows->len - 1] = TRUE;
  drop_rows (program, doomed);
}
