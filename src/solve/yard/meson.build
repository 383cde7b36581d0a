solve_sources += files('grouping.c', 'schedule.c', 'sequence.c')
