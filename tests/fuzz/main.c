/* libFuzzer's entry points. It passes on arguments that start with two dashes: --target=NAME. */
#include <locale.h>
#include <stdint.h>
#include <string.h>

#include "fuzz/targets.h"

#define TARGET_OPTION "--target="

int LLVMFuzzerInitialize (int *argc, char ***argv);
int LLVMFuzzerTestOneInput (const uint8_t *data, size_t size);

static const char *target = "scenario";

int
LLVMFuzzerInitialize (int *argc, char ***argv)
{
  setlocale (LC_ALL, "C.UTF-8");
  g_log_set_always_fatal (G_LOG_LEVEL_WARNING | G_LOG_LEVEL_CRITICAL);
  for (int k = 1; k < *argc; k++)
    if (g_str_has_prefix ((*argv)[k], TARGET_OPTION))
      target = (*argv)[k] + strlen (TARGET_OPTION);
  return 0;
}

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autoptr (GBytes) input = g_bytes_new (data, size);

  fuzz_run (target, input);
  return 0;
}
