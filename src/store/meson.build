library_sources += files(
  'blobs.c',
  'rows.c',
  'schema.c',
  'sql.c',
  'store.c',
)
