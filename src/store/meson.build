library_sources += files(
  'blobs.c',
  'connection.c',
  'data-blobs.c',
  'datasets.c',
  'packing.c',
  'recall.c',
  'rows-read.c',
  'rows.c',
  'schema.c',
  'sql.c',
  'store.c',
  'upkeep.c',
)
