/* Which parts of a drawing are taken, so that labels neither overlap nor cross its edge. */
#pragma once

#include "draw/paint/geometry.h"

typedef struct HyLabelSpace HyLabelSpace;

HyLabelSpace *hy_label_space_new (void);
void hy_label_space_free (HyLabelSpace *space);

/* Frees everything within `bounds`. */
void hy_label_space_reset (HyLabelSpace *space, HyBox bounds);
gboolean hy_label_space_is_free (const HyLabelSpace *space, HyBox box);
void hy_label_space_take (HyLabelSpace *space, HyBox box);
/* Takes the box if it is free. */
gboolean hy_label_space_claim (HyLabelSpace *space, HyBox box);
