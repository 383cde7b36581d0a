foreach name : ['edits', 'journeys', 'sheets', 'shown', 'storage']
  unit_tests += {'app/' + name: [files('test-@0@.c'.format(name)), session_dep]}
endforeach
