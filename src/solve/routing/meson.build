solve_sources += files('problem.c', 'routing.c', 'search.c')

subdir('bound')
subdir('heuristic')
subdir('price')
subdir('cut')
