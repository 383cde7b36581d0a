/* The commands. With an error set, the exit status follows from the error. */
#pragma once

#include "cli/arguments.h"

HyExit hy_command_solve (const HyArguments *arguments, GError **error);
HyExit hy_command_route (const HyArguments *arguments, GError **error);
HyExit hy_command_sequence (const HyArguments *arguments, GError **error);
HyExit hy_command_group (const HyArguments *arguments, GError **error);
HyExit hy_command_study (const HyArguments *arguments, GError **error);
HyExit hy_command_check (const HyArguments *arguments, GError **error);
HyExit hy_command_compare (const HyArguments *arguments, GError **error);
HyExit hy_command_import (const HyArguments *arguments, GError **error);
HyExit hy_command_export (const HyArguments *arguments, GError **error);
