i18n.gettext('quadrille', preset: 'glib')
