solve_sources = files('context.c')

subdir('lp')
subdir('routing')
subdir('split')
subdir('yard')
subdir('night')

solve_lib = static_library(
  'solve',
  solve_sources,
  dependencies: [model_dep, gio_dep, cc.find_library('glpk', has_headers: 'glpk.h')],
)
solve_dep = declare_dependency(link_with: solve_lib, dependencies: [model_dep, gio_dep])
