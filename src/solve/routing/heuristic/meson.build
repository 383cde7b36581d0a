solve_sources += files(
  'annealer.c',
  'draft.c',
  'heuristic.c',
  'neighbours.c',
  'reconnect.c',
  'recreate.c',
  'ruin.c',
)
