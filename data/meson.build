datadir = get_option('datadir')
names = {
  'APP_ID': app_id,
  'APP_PATH': '/' + app_id.replace('.', '/') + '/',
  'MIME_TYPE': 'application/x-quadrille+json',
  'VERSION': meson.project_version(),
}

schema = configure_file(
  input: 'gschema.xml.in',
  output: app_id + '.gschema.xml',
  configuration: names,
  install_dir: datadir / 'glib-2.0' / 'schemas',
)
# For the program in the build folder.
custom_target(
  input: schema,
  output: 'gschemas.compiled',
  command: [find_program('glib-compile-schemas'), '--strict', '@OUTDIR@'],
  build_by_default: true,
)

desktop_files = []
foreach template, file : {
  'app.desktop.in': {'suffix': '.desktop', 'type': 'desktop', 'folder': 'applications'},
  'app.metainfo.xml.in': {'suffix': '.metainfo.xml', 'type': 'xml', 'folder': 'metainfo'},
  'mime.xml.in': {'suffix': '.xml', 'type': 'xml', 'folder': 'mime/packages'},
}
  desktop_files += i18n.merge_file(
    input: configure_file(input: template, output: template, configuration: names),
    output: app_id + file['suffix'],
    type: file['type'],
    po_dir: meson.project_source_root() / 'po',
    install: true,
    install_dir: datadir / file['folder'],
  )
endforeach

install_data('icons/app.svg', 'icons/app-symbolic.svg',
  rename: [f'scalable/apps/@app_id@.svg', f'symbolic/apps/@app_id@-symbolic.svg'],
  install_dir: datadir / 'icons' / 'hicolor',
)

configure_file(
  input: 'quadrille.1.in',
  output: 'quadrille.1',
  configuration: names,
  install_dir: get_option('mandir') / 'man1',
)
cli_manual = custom_target(
  input: 'help-to-manual.py',
  output: 'quadrille-cli.1',
  command: [find_program('python3'), '@INPUT@', cli],
  capture: true,
  install: true,
  install_dir: get_option('mandir') / 'man1',
)
install_data('completion.bash',
  rename: 'quadrille-cli',
  install_dir: datadir / 'bash-completion' / 'completions',
)

# Building does not depend on the tools that refresh the caches of a desktop.
gnome.post_install(
  glib_compile_schemas: true,
  gtk_update_icon_cache: find_program('gtk4-update-icon-cache', 'gtk-update-icon-cache', required: false).found(),
  update_desktop_database: find_program('update-desktop-database', required: false).found(),
  update_mime_database: find_program('update-mime-database', required: false).found(),
)
