# Each name stands for a file test_NAME.py.
window_tests = [
  'algebra',
  'catalogue',
  'diagram',
  'files',
  'grid',
  'isometry',
  'lecture',
  'search',
  'steps',
]

with_display = find_program('with-display')
# pyatspi belongs to the system's Python, which need not be the first on PATH.
system_python = find_program('/usr/bin/python3', 'python3')

foreach name : window_tests
  test(name, with_display,
    args: [system_python.full_path(), files('test_@0@.py'.format(name))],
    env: {'QUADRILLE': quadrille.full_path()},
    depends: quadrille,
    protocol: 'tap',
    suite: 'window',
    timeout: 600,
  )
endforeach
