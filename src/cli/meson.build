cli_sources = files(
  'command-generate.c',
  'command-history.c',
  'command-info.c',
  'command-run.c',
  'command-score.c',
  'command-solvers.c',
  'describe.c',
  'main.c',
  'options.c',
  'picture.c',
  'print.c',
  'watch.c',
)
