cli = executable(
  'humpyard-cli',
  files(
    'arguments.c',
    'columns.c',
    'command-check.c',
    'command-export.c',
    'command-import.c',
    'command-solve.c',
    'interrupt.c',
    'job.c',
    'main.c',
    'print-plan.c',
    'progress.c',
  ),
  dependencies: [solve_dep, io_dep, draw_dep],
  link_args: '-Wl,--allow-multiple-definition',
  install: true,
)
