/* Ctrl+C. */
#pragma once

#include <gio/gio.h>

/* Borrowed. The first Ctrl+C cancels it, so that the best result so far is printed; the second
 * ends the program. Call this before any other thread starts. */
GCancellable *hy_interrupt_watch (void);
