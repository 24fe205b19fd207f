sample_resources = gnome.compile_resources('sample-resources', 'samples.gresource.xml',
                                           c_name: 'pt_samples')

if adwaita.found()
  install_data(app_id + '.gschema.xml', install_dir: get_option('datadir') / 'glib-2.0' / 'schemas')

  # For the window when it runs from the build folder.
  gnome.compile_schemas(build_by_default: true, depend_files: app_id + '.gschema.xml')
endif
