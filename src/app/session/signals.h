/* The two signal idioms that the whole window uses. */
#pragma once

#include <glib-object.h>

/* A signal without arguments. */
static inline guint
hy_plain_signal_new (const char *name, GType type)
{
  return g_signal_new (name, type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

/* Calls `method (object, arguments..., instance)` for as long as the object lives. */
#define hy_connect(instance, signal, method, object)                                               \
  g_signal_connect_object (instance, signal, G_CALLBACK (method), object, G_CONNECT_SWAPPED)
