/* The user's language and number format. */
#pragma once

/* Both programs call this first. */
void hy_language_init (void);
