test_env = environment(
  {
    'G_TEST_SRCDIR': meson.current_source_dir(),
    'G_DEBUG': 'fatal-warnings',
    'G_SLICE': 'always-malloc',
    'LC_ALL': 'C.UTF-8',
    'LANGUAGE': '',
    'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
    'TSAN_OPTIONS': 'halt_on_error=1:ignore_noninstrumented_modules=1',
    'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'leaks.supp',
  },
)
program_test_env = test_env
program_test_env.set('HUMPYARD_BUILD', meson.project_build_root())
# Debian's own, which has its Python modules.
python = find_program('/usr/bin/python3', 'python3')
test_root = include_directories('.')

# A folder adds 'suite/name': [sources, dependencies] for each of its GLib test programs.
unit_tests = {}

subdir('support')
subdir('model')
subdir('solve')
subdir('io')
subdir('fuzz')
subdir('draw')
subdir('cli')
subdir('app')
subdir('gui')
subdir('po')

# These start threads, and also run under ThreadSanitizer.
threaded_tests = [
  'app/edits',
  'heuristic/heuristic',
  'lp/lp',
  'model/engines',
  'night/delay',
  'night/studies',
  'night/whole',
  'price/tree',
  'routing/routing',
]
foreach name : threaded_tests
  assert(name in unit_tests, 'There is no test ' + name)
endforeach
# Slow there, and on one thread.
left_out = []
if get_option('b_sanitize').contains('thread')
  left_out = ['-s', '/whole/cheapest-equals-enumeration', '-s', '/whole/lowest-peak-equals-enumeration']
endif

foreach name, parts : unit_tests
  program = executable(
    name.underscorify(),
    parts[0],
    dependencies: [parts[1], support_dep],
    build_by_default: false,
  )
  suites = [name.split('/')[0]] + (name in threaded_tests ? ['threads'] : [])
  test(name, program, args: left_out, suite: suites, env: test_env, protocol: 'tap', timeout: 600)
endforeach
