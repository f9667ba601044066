test('docs', find_program('python3'),
  args: [files('test_docs.py'), meson.project_source_root(), meson.project_build_root()],
  depends: cli,
  env: {'QUADRILLE_CLI': cli.full_path(), 'APP_ID': app_id, 'PYTHONDONTWRITEBYTECODE': '1'},
  protocol: 'tap',
  suite: 'docs',
  timeout: 300,
)
