evaluate_lib = static_library(
  'evaluate',
  files(
    'cars.c',
    'changes.c',
    'circulation.c',
    'claims.c',
    'document.c',
    'engines.c',
    'evaluate.c',
    'loads.c',
    'replay-times.c',
    'replay.c',
    'result.c',
    'routes.c',
    'slack.c',
    'sorting.c',
    'study.c',
    'timetable.c',
  ),
  dependencies: model_dep,
)
evaluate_dep = declare_dependency(link_with: evaluate_lib, dependencies: model_dep)
