unit_tests += {'lp/lp': [files('test-lp.c'), solve_dep]}
