foreach name : ['check']
  unit_tests += {'model/' + name: [files('test-@0@.c'.format(name)), model_dep]}
endforeach
