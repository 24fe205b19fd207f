project('partita', 'c',
  version: '0.2.0',
  license: 'GPL-3.0-or-later',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c11', 'buildtype=debugoptimized', 'optimization=3', 'warning_level=1'],
)

gnome = import('gnome')
i18n = import('i18n')
cc = meson.get_compiler('c')

app_id = 'org.partita.Partita'

add_project_arguments(
  '-D_DEFAULT_SOURCE',
  '-DG_LOG_DOMAIN="Partita"',
  '-DGETTEXT_PACKAGE="partita"',
  '-DPT_APP_ID="@0@"'.format(app_id),
  '-DPT_VERSION="@0@"'.format(meson.project_version()),
  '-DPT_LOCALE_DIR="@0@"'.format(get_option('prefix') / get_option('localedir')),
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
  # Fused multiply-adds would make a seed's result depend on the processor.
  cc.get_supported_arguments('-ffp-contract=off', '-fno-math-errno'),
  language: 'c',
)

# For src/ alone. CI makes them errors.
strict_warnings = cc.get_supported_arguments(
  '-Wextra',
  '-Wconversion',
  '-Wformat=2',
  '-Wmissing-prototypes',
  '-Wold-style-definition',
  '-Wpointer-arith',
  '-Wshadow',
  '-Wstrict-prototypes',
  '-Wundef',
  '-Wvla',
  # Callbacks have fixed signatures, sizes are ints, and omitted fields are zero by design.
  '-Wno-unused-parameter',
  '-Wno-sign-conversion',
  '-Wno-missing-field-initializers',
)

library_deps = [
  cc.find_library('m', required: false),
  cc.find_library('glpk', has_headers: 'glpk.h'),
  cc.find_library('gif', has_headers: 'gif_lib.h'),
]
foreach name, version : {
  'gio-2.0': '>= 2.74',
  'cairo': '>= 1.16',
  'pangocairo': '>= 1.50',
  'cglm': '>= 0.8',
  'json-glib-1.0': '>= 1.6',
  'libxml-2.0': '>= 2.9',
  'sqlite3': '>= 3.35',
  'gdk-pixbuf-2.0': '>= 2.42',
  'libpng': '>= 1.6',
  'libtiff-4': '>= 4.5',
  'libarchive': '>= 3.6',
  'arpack': '>= 3.8',
  'zlib': '>= 1.2',
}
  library_deps += dependency(name, version: version, include_type: 'system')
endforeach

# Not every system gives OpenBLAS a pkg-config file. The second name is that of its CMake package.
openblas = dependency('openblas', 'OpenBLAS', version: '>= 0.3', include_type: 'system',
                      required: false)
if not openblas.found()
  openblas = cc.find_library('openblas')
endif
blas_deps = [openblas]

# LAPACKE may have a pkg-config file, be a part of OpenBLAS, or be a bare library.
lapacke = dependency('lapacke', version: '>= 3.9', include_type: 'system', required: false)
if lapacke.found()
  blas_deps += lapacke
elif not cc.has_function('LAPACKE_dsyevd', dependencies: openblas)
  blas_deps += cc.find_library('lapacke')
endif

# The headers may be in a subfolder, and a cblas.h outside it may be that of another BLAS. A header
# in the build folder, which is searched first, then leads to the right one.
foreach header, symbol : {'cblas.h': 'openblas_set_num_threads', 'lapacke.h': 'LAPACKE_dsyevd'}
  if not cc.has_header_symbol(header, symbol, dependencies: blas_deps)
    cc.has_header_symbol('openblas' / header, symbol, dependencies: blas_deps, required: true)
    configure_file(output: header, command: ['echo', '#include <openblas/@0@>'.format(header)],
                   capture: true)
  endif
endforeach
library_deps += blas_deps

adwaita = dependency('libadwaita-1', version: '>= 1.2', include_type: 'system',
                     required: get_option('gui'))

subdir('data')
subdir('resources')
subdir('src')
subdir('po')
if get_option('tests')
  subdir('tests')
endif

install_data('README.md', install_dir: datadir / 'doc' / 'partita')
install_subdir('docs', install_dir: datadir / 'doc' / 'partita')
