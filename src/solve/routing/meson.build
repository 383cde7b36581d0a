solve_sources += files('problem.c', 'search.c')

subdir('heuristic')
subdir('price')
subdir('cut')
