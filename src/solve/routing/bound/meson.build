solve_sources += files('ascent.c', 'lagrange.c', 'simple.c', 'spanning-tree.c', 'walks.c')
