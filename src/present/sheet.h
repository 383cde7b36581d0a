/* The text of a table, made from a scene. It knows nothing of widgets. */
#pragma once

#include "present/scene.h"

typedef enum {
  HY_CELLS_TEXT,
  HY_CELLS_NAME,
  HY_CELLS_LONG_TEXT, /* takes the spare width */
  HY_CELLS_NUMBER,    /* also times; sorted by value */
  HY_CELLS_TRAIN,     /* with the train's colour */
} HyCellKind;

typedef struct {
  const char *title; /* untranslated */
  HyCellKind kind;
  const char *field; /* the key of the setting that typing in a cell sets; or NULL */
  const char *unit;  /* untranslated, if the cells' texts have one */
  double per_unit;   /* how much of their values makes one */
} HySheetColumn;

typedef struct {
  char *text;
  char *sort_key;  /* made when first needed */
  gint64 value;    /* of a number; a train's number, or HY_NONE */
  gboolean faint;  /* a default, where the row has no value of its own */
  gboolean good;   /* better than before */
  gboolean urgent; /* something is wrong */
} HyCell;

typedef struct {
  HyPick pick;  /* what the row stands for in the drawn views */
  int index;    /* the record that its fields belong to */
  HyPick whole; /* something larger that it is part of, and is selected with */
} HySheetRow;

typedef struct HySheet HySheet;

typedef struct {
  const char *name, *title;     /* the title is untranslated */
  const HySheetColumn *columns; /* ends with a NULL title */
  void (*fill) (HySheet *sheet, const HyScene *scene);
  const char *when_empty; /* untranslated */
  gboolean shows_plan;
} HySheetType;

/* Both lists end with a NULL name. Together the second says all that the drawn views say. */
const HySheetType *hy_scenario_sheets (void);
const HySheetType *hy_plan_sheets (void);
/* A yard file's, in place of the first. */
const HySheetType *hy_yard_sheets (void);

HySheet *hy_sheet_new (const HySheetType *type, const HyScene *scene);
/* For a type without `fill`: the caller adds the rows. */
HySheet *hy_sheet_new_empty (const HySheetType *type, gboolean is_stale);
void hy_sheet_free (HySheet *sheet);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HySheet, hy_sheet_free)

const HySheetType *hy_sheet_type (const HySheet *sheet);
/* It shows a plan that is out of date. */
gboolean hy_sheet_is_stale (const HySheet *sheet);
int hy_sheet_n_rows (const HySheet *sheet);
const HySheetRow *hy_sheet_row (const HySheet *sheet, int row);
HyCell *hy_sheet_cell (const HySheet *sheet, int row, int column);
int hy_sheet_compare (HySheet *sheet, int column, int row_a, int row_b);
/* Each word of `search` starts a word of the row, whatever the case and accents. */
gboolean hy_sheet_matches (const HySheet *sheet, int row, const char *search);
/* A cell of plain text, such as an id, is just that. */
gboolean hy_sheet_is_named (const HySheet *sheet, int row, const char *search);

/* For filling: a row, then one cell for each column. A cell takes its text, and the pointer to it
 * holds until the next is added. */
HySheetRow *hy_sheet_add_row (HySheet *sheet, HyPick pick, int index);
HyCell *hy_sheet_add_cell (HySheet *sheet, char *text, gint64 value);
HyCell *hy_sheet_add_text (HySheet *sheet, const char *text);
HyCell *hy_sheet_add_count (HySheet *sheet, int count);
/* Empty for HY_NONE and HY_UNLIMITED. */
HyCell *hy_sheet_add_clock (HySheet *sheet, HySeconds time);
/* The same for a time in a plan, with its day if that is in doubt. */
HyCell *hy_sheet_add_time (HySheet *sheet, const HyResult *result, HySeconds time);
