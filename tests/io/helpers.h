/* Loading text, and asserting on what comes of it. */
#pragma once

#include "io/samples.h"

HyDocument *load_text (const char *text, HyReport **report);
/* The text is refused with a message that matches the glob pattern. */
void assert_refused (const char *text, const char *pattern);
void assert_matches (const char *text, const char *pattern);
/* The report's description matches the glob pattern. */
void assert_reported (const HyReport *report, const char *pattern);
/* A sample's text with `old`, which must be in it, replaced once. */
char *edit_sample (const char *name, const char *old, const char *replacement);
char *text_of (GBytes *bytes);
const HyPoint *point_of (const HyDocument *document, const char *id);
HyMetres distance_between (const HyDocument *document, const char *from, const char *to);
