# Each name stands for a file test_NAME.py.
window_tests = [
  'algebra',
  'catalogue',
  'diagram',
  'files',
  'formula',
  'grid',
  'isometry',
  'keys',
  'layout',
  'lecture',
  'recovery',
  'scripting',
  'search',
  'slides',
  'steps',
  'values',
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

# These run the window within their own process.
frames = declare_dependency(
  link_with: static_library('frames', 'frames.c', dependencies: toolkit),
  link_args: '-Wl,--wrap=g_task_run_in_thread',
  dependencies: toolkit,
)
schema_environment = {'GSETTINGS_SCHEMA_DIR': meson.project_build_root() / 'data'}

random_actions = executable('test-random-actions',
  'test-random-actions.c', 'random-actions.c', 'staleness.c',
  dependencies: [app, frames, test_support],
)
test('wayland', with_display,
  args: [files('with-wayland'), random_actions],
  env: schema_environment + {'QD_TEST_ACTIONS': '100'},
  protocol: 'tap',
  suite: 'window',
  timeout: 600,
)
test('random-actions', with_display,
  args: random_actions,
  env: schema_environment,
  protocol: 'tap',
  suite: 'window',
  timeout: 1800,
)

test('closing', with_display,
  args: executable('test-closing', 'test-closing.c', 'random-actions.c', dependencies: [app, frames]),
  env: schema_environment,
  protocol: 'tap',
  suite: 'window',
  timeout: 600,
)

benchmark('click', with_display,
  args: executable('bench-click', 'bench-click.c', dependencies: [app, bench_support, frames]),
  env: schema_environment,
  timeout: 600,
)
benchmark('slides', with_display,
  args: executable('bench-slides', 'bench-slides.c', dependencies: [app, bench_support, frames]),
  env: schema_environment,
  timeout: 600,
)
benchmark('start', with_display,
  args: [
    executable('bench-start', 'bench-start.c', dependencies: bench_support),
    executable('start-quadrille', 'start-quadrille.c', dependencies: [app, frames]),
    executable('start-empty', 'start-empty.c', dependencies: frames),
  ],
  env: schema_environment,
  timeout: 600,
)
benchmark('slider', with_display,
  args: executable('bench-slider', 'bench-slider.c', dependencies: [app, bench_support, frames]),
  env: schema_environment,
  timeout: 600,
)
