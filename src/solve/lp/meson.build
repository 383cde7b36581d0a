solve_sources += files('guard.c', 'lp.c', 'mip.c', 'simplex.c')

subdir('tree')
