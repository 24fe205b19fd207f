library_sources += files(
  'common-params.c',
  'multilevel/embedding.c',
  'multilevel/frame.c',
  'multilevel/leiden-locale.c',
  'multilevel/leiden.c',
  'multilevel/level.c',
  'multilevel/locale.c',
  'multilevel/louvain.c',
  'multilevel/moves.c',
  'multilevel/narration.c',
  'registry.c',
  'solve.c',
)
