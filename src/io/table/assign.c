/* Gives each role to the column with the best evidence, and notes where another is as good. */
#include <math.h>

#include "io/base/spelling.h"
#include "io/table/cell-text.h"
#include "io/table/evidence.h"

#define W HY_WORD

/* The column that a choice of the role names; HY_NONE if it says “none” or is for another table. */
static int
chosen_column (const HyTableLayout *layout, const char *choice, int *role, gboolean *is_none)
{
  const char *header;
  g_autofree char *keyword = hy_choice_split (choice, &header);

  *role = hy_column_role_find (keyword);
  *is_none = header[0] == '\0';
  return hy_layout_find_column (layout, header);
}

gboolean
hy_layout_role_is_settled (const HyTableLayout *layout, HyColumnRole wanted)
{
  for (const char *const *choice = hy_choices_list (layout->choices, HY_CHOICE_COLUMN);
       *choice != NULL; choice++) {
    gboolean is_none;
    int role, column = chosen_column (layout, *choice, &role, &is_none);

    if (role == (int) wanted && (is_none || column != HY_NONE))
      return TRUE;
  }
  return FALSE;
}

static void
give_chosen_roles (HyTableLayout *layout)
{
  for (const char *const *choice = hy_choices_list (layout->choices, HY_CHOICE_COLUMN);
       *choice != NULL; choice++) {
    gboolean is_none;
    int role, column = chosen_column (layout, *choice, &role, &is_none);

    if (column == HY_NONE || !hy_table_shape_uses (layout->shape, role))
      continue;
    if (hy_layout_has (layout, role) && !hy_column_role_adds_up (role))
      hy_layout_give_role (layout, layout->column_of[role], HY_NONE);
    hy_layout_give_role (layout, column, role);
    layout->columns[column].is_chosen = TRUE;
  }
}

static gboolean
numbers_agree (const HyLayoutColumn *first, const char *a, const HyLayoutColumn *second,
               const char *b)
{
  /* Miles beside kilometres are rounded. */
  const double share = 0.01, metres = 100;
  const HyUnit *units[] = { first->heading.unit, second->heading.unit };
  HyAmount one, other;

  if (!hy_parse_measure (a, 0, &one) || !hy_parse_measure (b, 0, &other))
    return FALSE;
  if (units[0] == NULL || units[1] == NULL || units[0] == units[1])
    return one.number == other.number;
  one.number *= units[0]->factor;
  other.number *= units[1]->factor;
  return fabs (one.number - other.number) <= share * fabs (one.number) + metres;
}

/* Whether it makes no difference which of the two is taken, as with a station's id and its name. */
static gboolean
columns_agree (const HyTableLayout *layout, int a, int b, HyColumnRole role, HyMatcher *matcher)
{
  g_autoptr (GHashTable) partners = g_hash_table_new (g_str_hash, g_str_equal);

  for (int k = 0, row; (row = hy_layout_sampled_row (layout, k)) != HY_NONE; k++) {
    const char *first = hy_table_cell (layout->table, row, a), *partner;
    const char *second = hy_table_cell (layout->table, row, b);

    if (g_str_equal (first, second))
      continue;
    if (role > HY_COLUMN_STATION) {
      if (!numbers_agree (&layout->columns[a], first, &layout->columns[b], second))
        return FALSE;
    } else if (matcher != NULL && layout->columns[a].sample.stations > 0) {
      int one = hy_matcher_find (matcher, first, NULL),
          other = hy_matcher_find (matcher, second, NULL);

      if (one != other && one != HY_NONE && other != HY_NONE)
        return FALSE;
    } else if ((partner = g_hash_table_lookup (partners, first)) != NULL &&
               !hy_are_alike (partner, second)) {
      return FALSE;
    }
    g_hash_table_insert (partners, (gpointer) first, (gpointer) second);
  }
  return TRUE;
}

static int
count_accented (const HyTableLayout *layout, int column)
{
  int count = 0;

  for (int k = 0, row; (row = hy_layout_sampled_row (layout, k)) != HY_NONE; k++)
    count += !g_str_is_ascii (hy_table_cell (layout->table, row, column));
  return count;
}

/* Of two that say the same. SBB's list has each name twice, the second time with its accents. */
static gboolean
is_better_spelt (const HyTableLayout *layout, HyColumnRole role, int later, int earlier)
{
  if (role == HY_COLUMN_NAME && layout->shape == HY_SHAPE_LINES)
    return count_accented (layout, later) >= count_accented (layout, earlier);
  return role == HY_COLUMN_LENGTH && layout->columns[later].heading.unit == hy_unit_find ("km");
}

static void
give_role (HyTableLayout *layout, HyColumnRole role, HyMatcher *matcher)
{
  HyEvidence best = { 0 };
  int taken = HY_NONE, rival = HY_NONE;

  for (int c = 0; c < layout->n_columns; c++) {
    HyEvidence own = layout->columns[c].role == HY_NONE
                         ? hy_column_evidence (layout, c, role, matcher != NULL)
                         : (HyEvidence){ 0 };

    if (own.score > best.score) {
      best = own;
      taken = c;
      rival = HY_NONE;
    } else if (own.score > 0 && own.score == best.score) {
      if (hy_column_role_is_critical (role) && !columns_agree (layout, taken, c, role, matcher))
        rival = rival == HY_NONE ? c : rival;
      else if (is_better_spelt (layout, role, c, taken))
        taken = c;
    }
  }
  if (taken == HY_NONE)
    return;
  hy_layout_give_role (layout, taken, role);
  layout->columns[taken].rival = rival;
  layout->columns[taken].is_doubtful = best.is_doubtful;
}

static int
find_free (const HyTableLayout *layout, HyColumnRole role, HyWords word)
{
  for (int c = 0; c < layout->n_columns; c++)
    if (layout->columns[c].role == HY_NONE && (layout->columns[c].heading.words & word) &&
        hy_column_evidence (layout, c, role, TRUE).score > 0)
      return c;
  return HY_NONE;
}

/* Loaded and empty cars both travel. Beside plain “Cars”, empty ones may be more or among them. */
static void
add_empty_cars (HyTableLayout *layout, HyColumnRole role)
{
  HyLayoutColumn *column = hy_layout_column (layout, role);
  int loaded = find_free (layout, role, W (LOADED)), empty = find_free (layout, role, W (EMPTY));
  HyWords words = column != NULL && !column->is_chosen ? column->heading.words : W (TOTAL);
  int other = words & W (EMPTY) ? loaded : empty;

  if ((words & W (TOTAL)) || other == HY_NONE)
    return;
  if (words & (W (LOADED) | W (EMPTY))) {
    hy_layout_give_role (layout, other, role);
    column->rival =
        column->rival != other ? column->rival : find_free (layout, role, W (LOADED) | W (EMPTY));
  } else if (loaded == HY_NONE) {
    column->rival = empty;
  }
}

/* With a column for each day, a total is that of several nights. */
static void
choose_day_column (HyTableLayout *layout)
{
  const char *date = hy_choices_get (layout->choices, HY_CHOICE_DATE);
  HyLayoutColumn *cars = hy_layout_column (layout, HY_COLUMN_CARS);
  int chosen = HY_NONE;

  if (layout->columns == NULL)
    return;
  for (int c = 0; c < layout->n_columns && (cars == NULL || !cars->is_chosen); c++) {
    const char *header = layout->columns[c].header;
    guint32 day = hy_parse_date (header, HY_DAY_FIRST, NULL);

    if (layout->columns[c].role != HY_NONE || (day == 0 && !hy_is_weekday (header)) ||
        layout->columns[c].sample.numbers < layout->columns[c].sample.filled)
      continue;
    g_ptr_array_add (layout->days, g_strdup (header));
    if (date != NULL && (hy_are_alike (header, date) ||
                         (day != 0 && day == hy_parse_date (date, HY_DAY_FIRST, NULL))))
      chosen = c;
  }
  if (layout->days->len < 2 ||
      (cars != NULL && (cars->heading.words & W (CARS)) && !(cars->heading.words & W (TOTAL)))) {
    g_ptr_array_set_size (layout->days, 0);
    return;
  }
  if (cars != NULL)
    hy_layout_give_role (layout, layout->column_of[HY_COLUMN_CARS], HY_NONE);
  if (chosen != HY_NONE)
    hy_layout_give_role (layout, chosen, HY_COLUMN_CARS);
}

static void
drop (HyTableLayout *layout, HyColumnRole role)
{
  if (hy_layout_has (layout, role) && !hy_layout_column (layout, role)->is_chosen)
    hy_layout_give_role (layout, layout->column_of[role], HY_NONE);
}

/* The roles from `first` to `last` are of use only together. Gives whether they are all there. */
static gboolean
keep_all_or_none (HyTableLayout *layout, HyColumnRole first, HyColumnRole last)
{
  gboolean has_all = TRUE;

  for (HyColumnRole role = first; role <= last; role++)
    has_all &= hy_layout_has (layout, role);
  for (HyColumnRole role = first; role <= last && !has_all; role++)
    drop (layout, role);
  return has_all;
}

static void
drop_spare_roles (HyTableLayout *layout)
{
  const HyLayoutColumn *length = hy_layout_column (layout, HY_COLUMN_LENGTH);
  const HyLayoutColumn *east = hy_layout_column (layout, HY_COLUMN_X);

  keep_all_or_none (layout, HY_COLUMN_FROM_LAT, HY_COLUMN_TO_LON);
  if (east != NULL && east->is_chosen)
    drop (layout, HY_COLUMN_LAT);
  if (keep_all_or_none (layout, HY_COLUMN_LAT, HY_COLUMN_LON))
    drop (layout, HY_COLUMN_X);
  if (keep_all_or_none (layout, HY_COLUMN_X, HY_COLUMN_Y) || hy_layout_has (layout, HY_COLUMN_LAT))
    drop (layout, HY_COLUMN_POSITION);
  if (keep_all_or_none (layout, HY_COLUMN_KM_FROM, HY_COLUMN_KM_TO) && length != NULL &&
      (length->is_doubtful || length->rival != HY_NONE || length->sample.distinct <= 1 ||
       hy_layout_column (layout, HY_COLUMN_KM_FROM)->is_chosen))
    drop (layout, HY_COLUMN_LENGTH);
  if (hy_layout_has (layout, HY_COLUMN_LENGTH)) {
    drop (layout, HY_COLUMN_KM_FROM);
    drop (layout, HY_COLUMN_KM_TO);
  }
  if (hy_layout_has (layout, HY_COLUMN_WAGON) &&
      hy_layout_column (layout, HY_COLUMN_WAGON)->is_chosen)
    drop (layout, HY_COLUMN_CARS);
  if (hy_layout_has (layout, HY_COLUMN_CARS) && hy_layout_has (layout, HY_COLUMN_WAGON))
    drop (layout, hy_layout_column (layout, HY_COLUMN_CARS)->is_doubtful ? HY_COLUMN_CARS
                                                                         : HY_COLUMN_WAGON);
}

void
hy_layout_assign_roles (HyTableLayout *layout, HyTableShape shape, HyMatcher *matcher)
{
  hy_layout_clear_roles (layout, shape);
  g_ptr_array_set_size (layout->days, 0);
  give_chosen_roles (layout);
  for (HyColumnRole role = 0; role < HY_N_COLUMN_ROLES; role++)
    if (hy_table_shape_uses (shape, role) && !hy_layout_role_is_settled (layout, role))
      give_role (layout, role, matcher);
  if (shape == HY_SHAPE_SHIPMENTS)
    choose_day_column (layout);
  add_empty_cars (layout, HY_COLUMN_CARS);
  add_empty_cars (layout, HY_COLUMN_SENT);
  add_empty_cars (layout, HY_COLUMN_RECEIVED);
  drop_spare_roles (layout);
  hy_layout_settle_sizes (layout);
}
