solve_sources += files('tree.c')
