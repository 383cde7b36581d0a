foreach name : ['pricing', 'cuts', 'tree']
  unit_tests += {'price/' + name: [files('test-@0@.c'.format(name)), routing_problems_dep]}
endforeach
