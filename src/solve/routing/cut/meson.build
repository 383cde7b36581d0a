solve_sources += files(
  'branching.c',
  'circuits.c',
  'cut.c',
  'inequality.c',
  'pool.c',
  'prices.c',
  'program.c',
  'root.c',
  'separate-paths.c',
  'separate-sets.c',
  'support.c',
  'trains-needed.c',
)
