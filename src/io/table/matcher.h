/* Finds stations by id or name, whatever the case, spacing or accents. */
#pragma once

#include "model/network.h"

/* The network must outlive it, unchanged. One thread at a time. */
typedef struct HyMatcher HyMatcher;

HyMatcher *hy_matcher_new (const HyNetwork *network);
void hy_matcher_free (HyMatcher *matcher);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyMatcher, hy_matcher_free)

/* The station, or HY_NONE with an error that gives the nearest name or the candidates. */
int hy_matcher_find (HyMatcher *matcher, const char *text, GError **error);
