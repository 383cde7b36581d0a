/* The licence, the report behind the model, and the sources of the data. */
#pragma once

#include <adwaita.h>

void hy_show_about (GtkWindow *parent);
