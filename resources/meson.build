if adwaita.found()
  app_resources = gnome.compile_resources('app-resources', 'app.gresource.xml',
    c_name: 'pt_app',
    source_dir: ['.', '..' / 'ui'],
  )
endif
