library_sources += files(
  'export.c',
  'input-json.c',
  'input.c',
  'job.c',
  'json.c',
  'lift.c',
  'lineage.c',
  'request.c',
  'run-json.c',
  'run.c',
  'samples.c',
  'trace.c',
)
