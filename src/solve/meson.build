solve_sources = files('context.c')

subdir('lp')
subdir('routing')
subdir('split')
subdir('yard')
subdir('night')

solve_lib = static_library(
  'solve',
  solve_sources,
  c_args: '-Dhy_parts_new=hy_route_parts_new', # src/io has the same name
  dependencies: [model_dep, gio_dep, cc.find_library('glpk', has_headers: 'glpk.h')],
)
solve_dep = declare_dependency(link_with: solve_lib, dependencies: [model_dep, gio_dep])
