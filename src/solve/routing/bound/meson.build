solve_sources += files('ascent.c', 'simple.c', 'spanning-tree.c', 'walks.c')
