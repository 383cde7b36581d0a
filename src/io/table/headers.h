/* What the words of a column's header mean, in English, German, French and Italian. */
#pragma once

#include "io/table/table.h"

typedef enum {
  HY_WORD_ORIGIN = 1 << 0,      /* where cars start, how many start, or when */
  HY_WORD_DESTINATION = 1 << 1, /* the same for their end */
  HY_WORD_CARS = 1 << 2,
  HY_WORD_AMOUNT = 1 << 3,
  HY_WORD_TOTAL = 1 << 4,
  HY_WORD_STATION = 1 << 5,
  HY_WORD_ID = 1 << 6,
  HY_WORD_ABBREVIATION = 1 << 7,
  HY_WORD_NAME = 1 << 8,
  HY_WORD_READY = 1 << 9,
  HY_WORD_DUE = 1 << 10,
  HY_WORD_HUB = 1 << 11,
  HY_WORD_KIND = 1 << 12,
  HY_WORD_LINE = 1 << 13,
  HY_WORD_KM = 1 << 14,
  HY_WORD_METRES = 1 << 15,
  HY_WORD_LENGTH = 1 << 16,
  HY_WORD_CLOSED = 1 << 17,
  HY_WORD_LATITUDE = 1 << 18,
  HY_WORD_LONGITUDE = 1 << 19,
  HY_WORD_EAST = 1 << 20,
  HY_WORD_NORTH = 1 << 21,
  HY_WORD_POSITION = 1 << 22,
} HyWords;

/* A title may stand above the header, but not further up than this. */
#define HY_HEADER_SEARCH_ROWS 30

HyWords hy_header_words (const char *text);
/* Whether a destination is named before an origin, as in “To \ From”. */
gboolean hy_header_is_reversed (const char *text);
/* The first column whose header has one of `wanted` and none of `unwanted`, or HY_NONE. */
int hy_header_find (const HyTable *table, int row, HyWords wanted, HyWords unwanted);
