igraph = dependency('igraph', version: '>= 0.10', include_type: 'system')
yajl = dependency('yajl', version: '>= 2.1', include_type: 'system')

support_library = static_library('support',
  'support/any-input.c',
  'support/cli.c',
  'support/image-files.c',
  'support/peer.c',
  'support/pictures.c',
  'support/reading.c',
  'support/support.c',
  'support/workspace.c',
  dependencies: [partita, igraph, yajl],
)
support = declare_dependency(link_with: support_library, dependencies: [partita, igraph, yajl])

test_environment = {
  'PARTITA_CLI': cli.full_path(),
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'G_TEST_BUILDDIR': meson.current_build_dir(),
  'G_DEBUG': 'fatal-warnings',
  'G_SLICE': 'always-malloc',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions="@0@"'.format(meson.current_source_dir() / 'leaks.supp'),
  'ASAN_OPTIONS': 'abort_on_error=1',
  'UBSAN_OPTIONS': 'halt_on_error=1:abort_on_error=1:print_stacktrace=1',
}

# By folder. Those in "data" read the public data sets under PARTITA_TEST_DATA.
tests = {
  'core': ['core', 'scores', 'hierarchy', 'attributes', 'linalg'],
  'io': [
    'edge-list', 'formats', 'graph-formats', 'writing', 'writing-attributes', 'output', 'labels',
    'images', 'image-formats', 'masks', 'picture-sets', 'features',
  ],
  'model': ['borders', 'generators', 'models', 'min-cut', 'strokes'],
  'solvers': ['solvers', 'multilevel', 'mbo', 'mbo-operators', 'density', 'leading', 'regions'],
  'engine': ['engine', 'compare'],
  'store': ['store', 'history-faults'],
  'render': ['layout', 'render', 'quantise', 'cut-out'],
  'workspace': ['workspace', 'agreement', 'segments'],
  'cli': ['cli', 'cli-history', 'cli-json'],
  'data': [
    'data-awkward', 'data-density', 'data-formats', 'data-graphs', 'data-images', 'data-regions',
    'data-strokes',
  ],
}

foreach folder, names : tests
  foreach name : names
    program = executable('test-' + name, folder / 'test-@0@.c'.format(name), dependencies: support)
    test(name, program,
      depends: cli,
      env: test_environment,
      protocol: 'tap',
      suite: folder == 'data' ? 'data' : 'library',
      timeout: 600,
    )
  endforeach
endforeach

example_solver = custom_target('example-solver.c',
  input: '..' / 'docs' / 'architecture.md',
  command: ['sed', '-n', '/^```c$/,/^```$/{/^```/!p}', '@INPUT@'],
  capture: true,
  output: 'example-solver.c',
)
test('example', executable('test-example', 'solvers/test-example.c', example_solver, dependencies: support),
  env: test_environment,
  protocol: 'tap',
  suite: 'manual',
)

test('docs', find_program('test-docs.sh'),
  depends: cli,
  env: test_environment,
  protocol: 'tap',
  suite: 'manual',
  timeout: 600,
)

# Without the option it is still compiled, so that it stays in step with the library.
build_target('fuzz-reader', 'fuzz/fuzz-reader.c',
  dependencies: support,
  link_args: get_option('fuzzer') ? ['-fsanitize=fuzzer'] : [],
  target_type: get_option('fuzzer') ? 'executable' : 'static_library',
)

foreach name : ['graphs', 'reading', 'scale', 'images', 'drawing', 'engine', 'regions', 'strokes']
  program = executable('bench-' + name, 'benchmarks/bench-@0@.c'.format(name), 'benchmarks/measure.c',
    dependencies: support,
  )
  benchmark(name, program, depends: cli, env: test_environment, timeout: 3600, verbose: true)
endforeach

xvfb_run = find_program('xvfb-run', required: false)
if adwaita.found() and xvfb_run.found()
  window_support = static_library('window-support', 'support/window.c',
    dependencies: [support, partita_app],
  )
  window_environment = test_environment + {
    'GDK_BACKEND': 'x11',
    'GDK_DEBUG': 'gl-disable',
    'GIO_USE_VFS': 'local',
    'GSETTINGS_BACKEND': 'memory',
    'GSK_RENDERER': 'cairo',
    'GTK_A11Y': 'test',
  }

  # Two servers that start their search at the same number can pick the same display.
  foreach name, display : {'window': '100', 'window-images': '200', 'window-pages': '300'}
    program = executable('test-' + name, 'window/test-@0@.c'.format(name),
      dependencies: [support, partita_app],
      link_with: window_support,
    )
    test(name, xvfb_run,
      args: ['-a', '-n', display, '--server-args=-screen 0 1400x900x24', program],
      env: window_environment,
      priority: 1,
      protocol: 'tap',
      suite: 'window',
      timeout: 400,
    )
  endforeach

  program = executable('bench-window', 'benchmarks/bench-window.c', 'benchmarks/measure.c',
    dependencies: [support, partita_app],
    link_with: window_support,
  )
  benchmark('window', xvfb_run,
    args: ['-a', '--server-args=-screen 0 1400x900x24', program],
    env: window_environment,
    timeout: 3600,
    verbose: true,
  )
elif adwaita.found()
  warning('The window tests need xvfb-run, and are left out')
endif
