# solve, io and draw see the model and not each other; cli and app join them.
source_root = include_directories('.')

subdir('model')
subdir('solve')
subdir('io')
subdir('draw')
subdir('cli')
subdir('app')
