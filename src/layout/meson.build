library_sources += files(
  'arrange.c',
  'forces.c',
  'layout.c',
  'positions.c',
  'repulsion.c',
  'simulation.c',
  'springs.c',
)
