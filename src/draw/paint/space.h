/* Which parts of a drawing are taken, so that labels neither overlap nor cross its edge. */
#pragma once

#include "draw/paint/geometry.h"

typedef struct HySpace HySpace;

HySpace *hy_space_new (void);
void hy_space_free (HySpace *space);

/* Frees everything within `bounds`. */
void hy_space_reset (HySpace *space, HyBox bounds);
gboolean hy_space_is_free (const HySpace *space, HyBox box);
void hy_space_take (HySpace *space, HyBox box);
/* Takes the box if it is free. */
gboolean hy_space_claim (HySpace *space, HyBox box);
