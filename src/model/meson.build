library_sources += files(
  'generator.c',
  'lfr.c',
  'ring-of-cliques.c',
  'sbm.c',
  'wiring.c',
)
