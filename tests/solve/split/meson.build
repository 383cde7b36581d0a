unit_tests += {'split/bound': [files('test-bound.c'), solve_dep]}
