/* Numbers and times as people type them and as files hold them, whatever the locale. */
#pragma once

#include "model/units.h"

/* A finite number, with a decimal point or comma. Thousands may be set off by spaces or
 * apostrophes, or by the mark that is not the decimal one: 1'234.5, 1.234,5. */
gboolean hy_parse_number (const char *text, double *number);
/* The same, within a range. The error names the setting `what`, and has no place. */
gboolean hy_parse_number_in (const char *text, const char *what, double least, double most,
                             double *number, GError **error);
/* A whole number: 3 or 3,00, but not 3,000, which may be three or three thousand. */
gboolean hy_parse_count (const char *text, const char *what, int least, int most, int *count,
                         GError **error);
/* Seconds after midnight, from 20:30, 20:30:15, 20.30, 20h30, 2030, 20.30 Uhr or 8:30 PM. */
gboolean hy_parse_clock (const char *text, HySeconds *clock, GError **error);

/* The shortest text that reads back as the same number. */
void hy_append_number (GString *text, double number);
/* HH:MM, with :SS if there are seconds. The hours go on past 24. */
void hy_append_time (GString *text, HySeconds time);
/* The reverse of hy_append_time(). */
gboolean hy_parse_time (const char *text, HySeconds *time);

/* Without the white space around it, in place. No-break and zero-width spaces count. */
char *hy_trim (char *text);
