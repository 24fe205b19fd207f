library_sources += files(
  'blas.c',
  'eigenpairs.c',
  'kmeans.c',
  'lanczos.c',
  'neighbours.c',
  'nystrom.c',
  'pca.c',
  'power-sums.c',
  'subspace.c',
)
