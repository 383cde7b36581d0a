cli = executable(
  'humpyard-cli',
  files(
    'arguments.c',
    'columns.c',
    'command-check.c',
    'command-compare.c',
    'command-export.c',
    'command-import.c',
    'command-solve.c',
    'command-study.c',
    'import-flags.c',
    'interrupt.c',
    'job.c',
    'main.c',
    'output.c',
    'print-plan.c',
    'progress.c',
  ),
  dependencies: [solve_dep, io_dep, draw_dep, gio_unix_dep],
  # Linked whole, a name that two libraries define is an error and not a silent choice.
  link_whole: [solve_lib, io_lib, draw_lib],
  install: true,
)
