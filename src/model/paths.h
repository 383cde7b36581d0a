/* Shortest paths in a network, by its metric. */
#pragma once

#include "model/network.h"

/* The distance between points that no open track joins. Two of them add up within 32 bits. */
#define HY_UNREACHABLE 1000000000

/* Holds scratch space: one thread at a time. The network must outlive it. */
typedef struct HyPaths HyPaths;

HyPaths *hy_paths_new (const HyNetwork *network);
void hy_paths_free (HyPaths *paths);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyPaths, hy_paths_free)

/* Searches once from `centre`, which makes every later path to or from it a look-up. */
void hy_paths_set_centre (HyPaths *paths, int centre);

/* The distance from `source` to every point. */
HyMetres *hy_paths_from (HyPaths *paths, int source);

/* The distance. Appends to `points` those after `from`, and to `tracks` the track that leads to
 * each (HY_NONE for a straight line); either may be NULL. Appends nothing if unreachable. */
HyMetres hy_paths_between (HyPaths *paths, int from, int to, GArray *points, GArray *tracks);

typedef gboolean (*HyStopFunc) (gconstpointer data);

/* The symmetric n x n distances among distinct `points`, or NULL if `stop` (optional, called from
 * any thread) ended the work. Only HY_METRIC_TRACKS promises the triangle inequality. */
gint32 *hy_paths_matrix (const HyNetwork *network, const int *points, int n, int threads,
                         HyStopFunc stop, gconstpointer stop_data);
