solve_sources += files('bound.c', 'inspect.c', 'master.c', 'pricer.c', 'quick.c', 'row.c')
