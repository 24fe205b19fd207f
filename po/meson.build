i18n.gettext('partita', preset: 'glib')
