/* Each direction alone takes all the time that the other's quickest trains would leave it. So this
 * branches on a station's arrival at the hub: either its train is there by some time, or all trains
 * that take its cars on must wait until then. Given such times the directions are independent, so a
 * branch has a tree for each, and shares it with its relatives until it must narrow it. */
#include "solve/night/bound/coupling.h"

#include <math.h>

#include "solve/split/haste.h"
#include "solve/split/tree.h"

/* It ends after so many steps without a gain. */
#define PATIENCE 400
/* Seconds. A smaller conflict waits until the routes are whole, as it often goes with a fraction.
 */
#define LARGE_CONFLICT 400
#define LEAST_STEP 120
#define INBOUND_SHARE 0.25
/* Of equally good nodes, it branches on the one that arrives last. */
#define LATENESS_WEIGHT 1e-3
#define WORK_PER_PAIR_OF_ROUTES 20

/* Cars between an inbound and an outbound node. */
typedef struct {
  int from, to;
  int lead; /* from their arrival to the time that the outbound clock's deadlines are about */
} Link;

typedef struct {
  HySplitTree *trees[HY_N_DIRECTIONS];
  int *floors; /* by inbound node: its train arrives no sooner */
  HyDirection last_grown;
  gboolean is_whole; /* so that only its times are left to branch on */
} Branch;

typedef struct {
  const HyTimedSide *sides;
  GArray *links;   /* Link */
  GPtrArray *open; /* Branch */
} Coupling;

static int
count_nodes (const Coupling *coupling, HyDirection direction)
{
  return coupling->sides[direction].problem->n_nodes;
}

static void
branch_free (gpointer data)
{
  Branch *branch = data;

  for (int d = 0; d < HY_N_DIRECTIONS; d++)
    hy_split_tree_unref (branch->trees[d]);
  g_free (branch->floors);
  g_free (branch);
}

static HyMetres
bound_of (const Branch *branch)
{
  return MIN (hy_split_tree_bound (branch->trees[HY_INBOUND]) +
                  hy_split_tree_bound (branch->trees[HY_OUTBOUND]),
              HY_UNLIMITED);
}

/* Among equals, the newest. */
static Branch *
least_branch (const Coupling *coupling)
{
  Branch *least = coupling->open->pdata[0];

  for (guint k = 1; k < coupling->open->len; k++)
    least =
        bound_of (coupling->open->pdata[k]) <= bound_of (least) ? coupling->open->pdata[k] : least;
  return least;
}

/* Also gives each linked node's earliest arrival. */
static GArray *
list_links (const HyTimedSide *sides, const HyPassages *passages, int *floors)
{
  GArray *links = g_array_new (FALSE, FALSE, sizeof (Link));

  for (const HyPassage *passage = passages->of; passage < passages->of + passages->n; passage++) {
    HySeconds lead = hy_scenario_sorts (passages->scenario) ? passage->before + passage->after : 0;
    Link link = { .lead = (int) MIN (lead, HY_SPLIT_LONGEST) };

    if (!hy_passages_share_train (passages, HY_INBOUND, passage->ends[HY_INBOUND]) ||
        !hy_passages_share_train (passages, HY_OUTBOUND, passage->ends[HY_OUTBOUND]))
      continue;
    link.from = sides[HY_INBOUND].node_of[passage->ends[HY_INBOUND]];
    link.to = sides[HY_OUTBOUND].node_of[passage->ends[HY_OUTBOUND]];
    floors[link.from] = hy_timed_side_time (passage->arrives);
    if (link.from != 0 && link.to != 0)
      g_array_append_val (links, link);
  }
  return links;
}

/* By node, a time before which at most half of the solution's trains from there have arrived. */
static int *
find_arrivals (const GArray *solution, int n_nodes)
{
  int *arrivals = g_new0 (int, n_nodes);

  HY_FOR_EACH_SHARE (each, solution)
    for (int k = 0; k < each->route->n_stops; k++) {
      HySplitCount stops = hy_split_count_stops (each->route->stops[k].node);
      int *arrival = &arrivals[each->route->stops[k].node];
      double later = 0;

      HY_FOR_EACH_SHARE (other, solution)
        if (other->route->times.arrival >= each->route->times.arrival)
          later += other->share * hy_split_count_on_route (&stops, other->route);
      *arrival = later > 0.49 ? MAX (*arrival, each->route->times.arrival) : *arrival;
    }
  return arrivals;
}

static int *
copy_deadlines (const Coupling *coupling, const Branch *branch, HyDirection direction)
{
  const int *own = hy_split_tree_deadlines (branch->trees[direction]);
  int *deadlines = g_new0 (int, count_nodes (coupling, direction));

  for (int v = 0; v < count_nodes (coupling, direction); v++)
    deadlines[v] = own != NULL ? own[v] : HY_SPLIT_NEVER;
  return deadlines;
}

/* The outbound clock's deadlines, if the inbound trains came at these times. */
static int *
wait_for (const Coupling *coupling, const Branch *branch, const int *arrivals)
{
  int *deadlines = copy_deadlines (coupling, branch, HY_OUTBOUND);

  for (guint k = 0; k < coupling->links->len; k++) {
    const Link *link = &g_array_index (coupling->links, Link, k);

    deadlines[link->to] = MIN (deadlines[link->to], -(arrivals[link->from] + link->lead));
  }
  return deadlines;
}

/* The seconds by which the outbound solution would then be late. */
static double
measure_conflict (const Coupling *coupling, const Branch *branch, const int *arrivals)
{
  const HySplitClock *clock = coupling->sides[HY_OUTBOUND].clock;
  g_autofree int *deadlines = wait_for (coupling, branch, arrivals);
  g_autoptr (GArray) held = hy_split_shares_new ();

  HY_FOR_EACH_SHARE (each, hy_split_tree_solution (branch->trees[HY_OUTBOUND])) {
    HySplitShare share = { hy_split_route_copy (each->route), each->share };

    hy_split_route_time (share.route, clock, deadlines);
    g_array_append_val (held, share);
  }
  hy_work_done += (gint64) WORK_PER_PAIR_OF_ROUTES * held->len * held->len;
  return hy_split_overload (clock, held);
}

/* Before the arrival, and so that some of the conflict is left to the outbound trains. */
static int
choose_time (int floor, int arrival, double conflict)
{
  int step = (int) (INBOUND_SHARE * conflict);

  return arrival - 1 - (step >= LEAST_STEP && arrival - step > floor + LEAST_STEP ? step : 0);
}

/* Picks the node that does most to the conflict, alone and among the others. HY_NONE if that is no
 * more than `least` seconds. */
static int
choose_arrival (const Coupling *coupling, const Branch *branch, int least, int *time)
{
  int n = count_nodes (coupling, HY_INBOUND), chosen = HY_NONE;
  g_autofree int *all = find_arrivals (hy_split_tree_solution (branch->trees[HY_INBOUND]), n);
  g_autofree int *none = g_memdup2 (branch->floors, sizeof (int) * n);
  double together = measure_conflict (coupling, branch, all), best = -INFINITY;
  double before = measure_conflict (coupling, branch, none);

  for (int v = 1; v < n && together > MAX (before, 0) + least; v++) {
    int arrival = all[v];
    double alone, rating;

    if (arrival <= branch->floors[v])
      continue;
    none[v] = arrival;
    all[v] = branch->floors[v];
    alone = measure_conflict (coupling, branch, none);
    rating = alone - measure_conflict (coupling, branch, all) + LATENESS_WEIGHT * arrival;
    none[v] = branch->floors[v];
    all[v] = arrival;
    if (rating > best) {
      best = rating;
      chosen = v;
      *time = choose_time (branch->floors[v], arrival, alone > 0 ? alone : together);
    }
  }
  return chosen;
}

static void
narrow (Branch *branch, HyDirection direction, const int *deadlines)
{
  g_autoptr (HySplitTree) wide = branch->trees[direction];

  branch->trees[direction] = hy_split_tree_narrow (wide, deadlines);
}

/* The branch itself becomes the one in which the train comes later than `time`. */
static void
divide (Coupling *coupling, Branch *branch, int node, int time)
{
  Branch *early = g_memdup2 (branch, sizeof *branch);
  g_autofree int *inbound = copy_deadlines (coupling, branch, HY_INBOUND), *outbound = NULL;

  early->is_whole = branch->is_whole = FALSE;
  early->floors = g_memdup2 (branch->floors, sizeof (int) * count_nodes (coupling, HY_INBOUND));
  for (int d = 0; d < HY_N_DIRECTIONS; d++)
    hy_split_tree_ref (early->trees[d]);
  g_ptr_array_add (coupling->open, early);
  inbound[node] = time;
  narrow (early, HY_INBOUND, inbound);
  branch->floors[node] = time + 1;
  outbound = wait_for (coupling, branch, branch->floors);
  narrow (branch, HY_OUTBOUND, outbound);
}

static gboolean
grow (Branch *branch, HyDirection direction, HyMetres enough, const HySolveContext *context)
{
  HyMetres other = hy_split_tree_bound (branch->trees[!direction]);

  return hy_split_tree_grow (branch->trees[direction],
                             enough < HY_UNLIMITED ? enough - other : enough, context);
}

/* FALSE if nothing can be done about the branch. */
static gboolean
advance (Coupling *coupling, Branch *branch, HyMetres enough, const HySolveContext *context)
{
  int node, time = 0;

  for (HyDirection d = 0; d < HY_N_DIRECTIONS; d++)
    if (hy_split_tree_solution (branch->trees[d]) == NULL)
      return grow (branch, d, enough, context);
  node = choose_arrival (coupling, branch, branch->is_whole ? 0 : LARGE_CONFLICT, &time);
  if (node != HY_NONE) {
    divide (coupling, branch, node, time);
    return TRUE;
  }
  branch->last_grown = !branch->last_grown;
  if (grow (branch, branch->last_grown, enough, context) ||
      grow (branch, !branch->last_grown, enough, context))
    return TRUE;
  branch->is_whole = !branch->is_whole;
  return branch->is_whole;
}

HyMetres
hy_couple_sides (const HyTimedSide *sides, const HyPassages *passages, HyMetres enough,
                 const HySolveContext *context)
{
  g_autoptr (HySplitForest) inbound =
      hy_split_forest_new (sides[HY_INBOUND].problem, sides[HY_INBOUND].clock, enough);
  g_autoptr (HySplitForest) outbound =
      hy_split_forest_new (sides[HY_OUTBOUND].problem, sides[HY_OUTBOUND].clock, enough);
  Branch root = { { hy_split_tree_new (inbound, sides[HY_INBOUND].bound),
                    hy_split_tree_new (outbound, sides[HY_OUTBOUND].bound) },
                  g_new0 (int, sides[HY_INBOUND].problem->n_nodes) };
  g_autoptr (GArray) links = list_links (sides, passages, root.floors);
  g_autoptr (GPtrArray) open = g_ptr_array_new_with_free_func (branch_free);
  Coupling coupling = { sides, links, open };
  HyMetres bound = bound_of (&root);

  g_ptr_array_add (open, g_memdup2 (&root, sizeof root));
  for (int idle = 0; idle < PATIENCE && bound < enough && !hy_solve_context_should_stop (context);
       idle++) {
    HyMetres before = bound;

    idle += advance (&coupling, least_branch (&coupling), enough, context) ? 0 : PATIENCE;
    bound = bound_of (least_branch (&coupling));
    idle = bound > before ? 0 : idle;
  }
  return MIN (bound, enough);
}
