solve_sources += files(
  'assembly.c',
  'instance.c',
  'night.c',
  'progress.c',
  'routes/direction.c',
  'routes/obstacles.c',
  'routes/pins.c',
  'routes/stage.c',
  'timetable/cars.c',
  'timetable/timetable.c',
  'workers.c',
)
