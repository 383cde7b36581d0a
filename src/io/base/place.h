/* Messages that name a file and a line. */
#pragma once

#include "io/error.h"

typedef struct {
  const char *file;
  int line; /* 0: the file as a whole */
} HyPlace;

/* "file:line: message". Long text between “ and ” is shortened, as it comes from the file. */
char *hy_place_message (HyPlace place, const char *format, ...) G_GNUC_PRINTF (2, 3);
void hy_place_set_error (GError **error, HyIoError code, HyPlace place, const char *format, ...)
    G_GNUC_PRINTF (4, 5);

/* Set the error and give FALSE. */
#define hy_refuse(error, code, place, ...)                                                         \
  (hy_place_set_error (error, code, place, __VA_ARGS__), FALSE)
#define hy_fail(error, place, ...) hy_refuse (error, HY_IO_ERROR_INVALID, place, __VA_ARGS__)

/* Puts the place before the message of an error that has none. Gives FALSE. */
gboolean hy_place_error (GError **error, HyPlace place);
