/* A row of the master beyond those that serve each pickup once: a cut or a branching decision. */
#pragma once

#include "solve/routing/price/master/column.h"

/* What a route's coefficient counts. */
typedef enum {
  HY_ROW_INSIDE, /* its arcs between two members */
  HY_ROW_STARTS, /* whether its first stop is a member */
  HY_ROW_ENDS,   /* whether its last stop is a member */
  /* Every second visit to a member; a stop outside `memory` forgets an odd one. */
  HY_ROW_SUBSET,
  /* Every visit to a member but the first; a stop outside `memory` forgets that one. */
  HY_ROW_SHARED,
} HyRowKind;

typedef struct {
  HyRowKind kind;
  gboolean is_cut; /* and so may be dropped */
  HyBits members;
  HyBits memory;       /* includes the members */
  double lower, upper; /* may be infinite */
} HyRow;

/* Such a row's price does not fall on arcs, so labels must keep track of it. */
static inline gboolean
hy_row_has_memory (const HyRow *row)
{
  return row->kind == HY_ROW_SUBSET || row->kind == HY_ROW_SHARED;
}

int hy_row_coefficient (const HyRow *row, const HyColumn *column);
/* Equal for rows of the same kind and members. */
guint64 hy_row_key (const HyRow *row);
