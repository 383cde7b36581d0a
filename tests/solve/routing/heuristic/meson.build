routing_problems_dep = declare_dependency(
  link_with: static_library(
    'routing-problems',
    'problems.c',
    include_directories: test_root,
    dependencies: [solve_dep, math_dep],
    build_by_default: false,
  ),
  dependencies: [solve_dep, math_dep],
)

foreach name : ['heuristic']
  unit_tests += {'heuristic/' + name: [files('test-@0@.c'.format(name)), routing_problems_dep]}
endforeach
