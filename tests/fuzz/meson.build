unit_tests += {'io/seeds': [files('targets.c', 'test-seeds.c'), samples_dep]}

# tests/fuzz/run builds it, with clang.
executable(
  'fuzzer',
  files('main.c', 'targets.c'),
  dependencies: [samples_dep, support_dep],
  link_args: '-fsanitize=fuzzer',
  build_by_default: false,
)
