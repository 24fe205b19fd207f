datadir = get_option('datadir')

sample_resources = gnome.compile_resources('sample-resources', 'samples.gresource.xml',
                                           c_name: 'pt_samples')

install_man('partita-cli.1')
install_data('partita-cli.bash',
  install_dir: datadir / 'bash-completion' / 'completions',
  rename: 'partita-cli',
)

if not adwaita.found()
  subdir_done()
endif

install_man('partita.1')
install_subdir('lessons', install_dir: datadir / 'partita')
install_data(app_id + '.gschema.xml', install_dir: datadir / 'glib-2.0' / 'schemas')
install_data(app_id + '.mime.xml',
  install_dir: datadir / 'mime' / 'packages',
  rename: app_id + '.xml',
)
install_data('..' / 'resources' / 'icons' / 'scalable' / 'apps' / app_id + '.svg',
  install_dir: datadir / 'icons' / 'hicolor' / 'scalable' / 'apps',
)

foreach name, place : {'desktop': 'applications', 'metainfo.xml': 'metainfo'}
  i18n.merge_file(
    input: '@0@.@1@.in'.format(app_id, name),
    output: '@0@.@1@'.format(app_id, name),
    type: name == 'desktop' ? 'desktop' : 'xml',
    po_dir: '..' / 'po',
    install: true,
    install_dir: datadir / place,
  )
endforeach

# For the window when it runs from the build folder.
gnome.compile_schemas(build_by_default: true, depend_files: app_id + '.gschema.xml')

gnome.post_install(
  glib_compile_schemas: true,
  gtk_update_icon_cache: find_program('gtk4-update-icon-cache', 'gtk-update-icon-cache',
                                      required: false).found(),
  update_desktop_database: find_program('update-desktop-database', required: false).found(),
  update_mime_database: find_program('update-mime-database', required: false).found(),
)
