# Debian's own Python is the one with the AT-SPI bindings.
gui_python = find_program('/usr/bin/python3', 'python3', required: false)

gui_tests = ['answers', 'background', 'basics', 'comparing', 'dragging', 'files', 'importing', 'maps', 'planning', 'replanning', 'studies', 'tables', 'typing', 'yard']

leaking_window = []
if get_option('b_sanitize').contains('address')
  gui_tests += 'leaks'
  leaking_window = executable(
    'humpyard',
    'planted-leak.c',
    objects: humpyard.extract_all_objects(recursive: true),
    link_args: '-Wl,--wrap=hy_window_new',
    dependencies: window_deps,
    build_by_default: false,
  )
endif

executable(
  'frame-benchmark',
  'frame-benchmark.c',
  objects: humpyard.extract_all_objects(recursive: true),
  link_args: '-Wl,--wrap=main',
  dependencies: [window_deps, draw_test_dep, support_dep],
  build_by_default: false,
)

displays = {'gui': 'x11'}
if get_option('wayland_tests')
  displays += {'wayland': 'wayland'}
endif

foreach suite, display : gui_python.found() ? displays : {}
  display_env = test_env
  display_env.set('HUMPYARD_TEST_DISPLAY', display)
  foreach name : gui_tests
    test(
      suite / name,
      gui_python,
      args: ['-B', files('test_@0@.py'.format(name)), '--verbose', '--failfast'],
      env: display_env,
      depends: [humpyard, leaking_window],
      workdir: meson.project_build_root(),
      suite: suite,
      timeout: 900,
    )
  endforeach
endforeach
