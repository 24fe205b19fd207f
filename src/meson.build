# Each folder may include only those before it: docs/architecture.md has the table.
library_sources = []
foreach folder : ['core', 'linalg', 'io', 'solvers', 'model', 'engine', 'store', 'layout', 'render',
                  'export', 'workspace']
  subdir(folder)
endforeach

# Headers are named with their folder, and generated ones with theirs: "data/sample-resources.h".
includes = include_directories('.', '..')

library = static_library('partita', library_sources, sample_resources,
  c_args: strict_warnings,
  dependencies: library_deps,
  include_directories: includes,
)
partita = declare_dependency(
  link_with: library,
  dependencies: library_deps,
  include_directories: includes,
)

subdir('cli')
cli = executable('partita-cli', cli_sources,
  c_args: strict_warnings,
  dependencies: partita,
  install: true,
)

if adwaita.found()
  subdir('app')
  app_library = static_library('partita-app', app_sources, app_resources,
    c_args: strict_warnings,
    dependencies: [partita, adwaita],
  )
  partita_app = declare_dependency(link_with: app_library, dependencies: [partita, adwaita])

  executable('partita', 'app/main.c',
    c_args: strict_warnings,
    dependencies: partita_app,
    install: true,
  )
endif
