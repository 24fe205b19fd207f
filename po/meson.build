i18n.gettext('partita', preset: 'glib', args: ['--no-location', '--copyright-holder=The Partita developers'])
