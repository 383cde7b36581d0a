draw_deps = [model_dep, gio_dep, dependency('pangocairo', include_type: 'system')]
draw_lib = static_library('draw', files('pending.c', 'scene.c'), dependencies: draw_deps)
draw_dep = declare_dependency(link_with: draw_lib, dependencies: draw_deps)
