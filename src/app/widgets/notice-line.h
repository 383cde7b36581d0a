/* A line of its own for passing notices. Unlike a toast it covers nothing, and since it is always
 * there, a notice of one line moves nothing either. */
#pragma once

#include <adwaita.h>

#define HY_TYPE_NOTICE_LINE (hy_notice_line_get_type ())
G_DECLARE_FINAL_TYPE (HyNoticeLine, hy_notice_line, HY, NOTICE_LINE, AdwBin)

/* It takes the place of the last one, stands out long enough to be read, and then fades. */
void hy_notice_line_show (HyNoticeLine *self, const char *text);

/* Removes a notice that has faded. */
void hy_notice_line_forget (HyNoticeLine *self);
