foreach name : ['override', 'pins', 'routes', 'search', 'shunting', 'studies', 'whole']
  unit_tests += {
    'night/' + name: [files('test-@0@.c'.format(name), 'enumerate.c', 'nights.c'), solve_dep],
  }
endforeach
