# Debian's own Python is the one with the AT-SPI bindings.
gui_python = find_program('/usr/bin/python3', 'python3', required: false)

gui_tests = ['basics', 'dragging', 'files', 'importing', 'planning', 'studies']

foreach name : gui_python.found() ? gui_tests : []
  test(
    'gui/' + name,
    gui_python,
    args: ['-B', files('test_@0@.py'.format(name)), '-v'],
    env: test_env,
    depends: humpyard,
    workdir: meson.project_build_root(),
    suite: 'gui',
    timeout: 900,
  )
endforeach
