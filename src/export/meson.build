library_sources += files(
  'batch-pictures.c',
  'cut-out.c',
  'export.c',
  'exporters.c',
  'run-files.c',
  'run-pictures.c',
  'run-table.c',
)
