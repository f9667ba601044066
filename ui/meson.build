resources = gnome.compile_resources('resources', 'quadrille.gresource.xml',
  c_name: 'quadrille',
)
