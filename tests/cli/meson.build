# A parser that is not ours checks the JSON that the program writes.
json_glib = dependency('json-glib-1.0', include_type: 'system')

cli_env = {'QUADRILLE_CLI': cli.full_path(), 'LC_ALL': 'C.UTF-8', 'LANGUAGE': ''}
if get_option('b_sanitize') == 'none'
  # The sanitizers reserve terabytes of addresses.
  cli_env += {'CAP_MEMORY': 'yes'}
endif

foreach name : [
  'algebra',
  'classify-command',
  'cli',
  'endings',
  'export-command',
  'find-q-command',
  'full-rank',
  'limits',
  'locale',
  'reading',
  'slides-command',
  'values-commands',
]
  test(name,
    executable('test-' + name, 'test-' + name + '.c', 'program.c', dependencies: [model, json_glib]),
    depends: [cli, translations],
    env: cli_env,
    protocol: 'tap',
    suite: 'cli',
    timeout: 300,
  )
endforeach

benchmark('limits', find_program('python3'), args: [files('bench_limits.py'), cli], timeout: 1200)
