foreach name : ['cut', 'inequalities', 'tree']
  unit_tests += {'cut/' + name: [files('test-@0@.c'.format(name)), routing_problems_dep]}
endforeach
