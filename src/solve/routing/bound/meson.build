solve_sources += files('simple.c')
