solve_sources += files('ascent.c', 'districts.c', 'lagrange.c', 'simple.c', 'spanning-tree.c', 'walk-fill.c', 'walk-table.c', 'walks.c', 'weights.c')
