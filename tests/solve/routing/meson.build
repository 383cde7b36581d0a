subdir('heuristic')
subdir('price')
subdir('cut')
