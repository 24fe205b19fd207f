library_sources += files(
  'blas.c',
  'eigenpairs.c',
  'kmeans.c',
  'lanczos.c',
  'subspace.c',
)
