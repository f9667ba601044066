resources = gnome.compile_resources('resources',
  configure_file(
    input: 'quadrille.gresource.xml',
    output: 'resources.xml',
    configuration: {'APP_ID': app_id},
  ),
  c_name: 'quadrille',
)
