solve_sources += files(
  'bound.c',
  'clock.c',
  'haste.c',
  'inspect.c',
  'master.c',
  'pricer.c',
  'program.c',
  'quick.c',
  'route.c',
  'row.c',
  'tariff.c',
  'tree.c',
)
