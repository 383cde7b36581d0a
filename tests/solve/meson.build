subdir('lp')
subdir('routing')
subdir('yard')
subdir('night')
