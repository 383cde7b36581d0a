foreach name : ['delay', 'override', 'pins', 'railway', 'replan', 'routes', 'search', 'shunting', 'slack', 'studies', 'whole']
  unit_tests += {
    'night/' + name: [files('test-@0@.c'.format(name), 'enumerate.c', 'enumerate-timings.c', 'nights.c'), solve_dep],
  }
endforeach

foreach name : ['bound', 'impossible']
  unit_tests += {
    'night/' + name: [
      files('test-@0@.c'.format(name), 'deadlines.c', 'enumerate.c', 'enumerate-timings.c', 'nights.c'),
      solve_dep,
    ],
  }
endforeach
