library_sources += files(
  'batch-pictures.c',
  'export.c',
  'exporters.c',
  'run-files.c',
  'run-pictures.c',
  'run-table.c',
)
