#include "solve/yard/times/moments.h"

GArray *
hy_moments_new (const HySeconds *times, int n)
{
  return g_array_append_vals (g_array_new (FALSE, FALSE, sizeof (HySeconds)), times, n);
}

static int
compare_times (gconstpointer a, gconstpointer b)
{
  HySeconds first = *(const HySeconds *) a, second = *(const HySeconds *) b;

  return (first > second) - (first < second);
}

void
hy_moments_sort (GArray *moments)
{
  int kept = 0;

  g_array_sort (moments, compare_times);
  for (guint k = 0; k < moments->len; k++)
    if (kept == 0 || hy_moment (moments, k) != hy_moment (moments, kept - 1))
      g_array_index (moments, HySeconds, kept++) = hy_moment (moments, k);
  g_array_set_size (moments, kept);
}

int
hy_moments_floor (const GArray *moments, HySeconds time)
{
  int low = -1, high = (int) moments->len - 1;

  while (low < high) {
    int middle = (low + high + 1) / 2;

    if (hy_moment (moments, middle) <= time)
      low = middle;
    else
      high = middle - 1;
  }
  return low;
}
