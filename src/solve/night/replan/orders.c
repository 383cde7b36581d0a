#include "solve/night/replan/orders.h"

typedef struct {
  const HyScenario *scenario;
  GArray *left;   /* HyCarGroup: tonight's, by their stations */
  GArray *traced; /* HyCarGroup */
} Tracing;

static gboolean
is_same_order (const HyShipment *a, const HyShipment *b)
{
  return a->id == b->id && a->car_metres == b->car_metres && a->car_tonnes == b->car_tonnes &&
         a->ready == b->ready && a->due == b->due;
}

static int
compare_stations (gconstpointer a, gconstpointer b)
{
  const HyCarGroup *first = a, *second = b;

  return first->from != second->from ? first->from - second->from : first->to - second->to;
}

/* Takes cars off `group`, and as many between its stations off tonight's: of that `order`, or with
 * NULL of any. */
static void
trace (Tracing *tracing, HyCarGroup *group, const HyShipment *order)
{
  HyCarGroup *left = (HyCarGroup *) tracing->left->data;
  guint k;

  if (!g_array_binary_search (tracing->left, group, compare_stations, &k))
    return;
  while (k > 0 && compare_stations (&left[k - 1], group) == 0)
    k--;
  for (; group->cars > 0 && k < tracing->left->len && compare_stations (&left[k], group) == 0;
       k++) {
    HyCarGroup part = *group;

    part.cars = MIN (group->cars, left[k].cars);
    part.shipment = left[k].shipment;
    if (part.cars == 0 ||
        (order != NULL &&
         !is_same_order (order, hy_scenario_shipment (tracing->scenario, part.shipment))))
      continue;
    group->cars -= part.cars;
    left[k].cars -= part.cars;
    g_array_append_val (tracing->traced, part);
  }
}

GArray *
hy_orders_trace (const HyInstance *instance, const HyPlan *earlier, const int *point_of)
{
  g_autoptr (GArray) left = g_array_copy (instance->traffic->groups);
  g_autoptr (GArray) carried = earlier->cars != NULL ? g_array_copy (earlier->cars) : NULL;
  Tracing tracing = { instance->scenario, left, g_array_new (FALSE, FALSE, sizeof (HyCarGroup)) };

  g_array_sort (left, compare_stations);
  for (guint k = 0; carried != NULL && k < carried->len; k++) {
    HyCarGroup *group = &g_array_index (carried, HyCarGroup, k);

    group->from = point_of[group->from];
    group->to = point_of[group->to];
    if (group->shipment != HY_NONE)
      trace (&tracing, group, hy_scenario_shipment (earlier->scenario, group->shipment));
  }
  for (guint k = 0; carried != NULL && k < carried->len; k++)
    trace (&tracing, &g_array_index (carried, HyCarGroup, k), NULL);
  for (guint k = 0; k < left->len; k++)
    if (g_array_index (left, HyCarGroup, k).cars > 0)
      g_array_append_val (tracing.traced, g_array_index (left, HyCarGroup, k));
  return tracing.traced;
}
