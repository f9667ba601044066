project('quadrille', 'c',
  version: '1.1.0',
  license: 'MIT',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=gnu11', 'warning_level=2', 'buildtype=debugoptimized'],
)

app_id = 'io.github.quadrille.Quadrille'

cc = meson.get_compiler('c')
fs = import('fs')
gnome = import('gnome')
i18n = import('i18n')

add_project_arguments(
  cc.get_supported_arguments(
    '-Wno-unused-parameter', # Callbacks have the signature that GLib gives them.
    '-Wno-missing-field-initializers',
    '-Wformat=2', '-Wmissing-prototypes', '-Wshadow', '-Wstrict-prototypes', '-Wundef',
    '-Wvla', '-Wwrite-strings',
  ),
  '-DGETTEXT_PACKAGE="quadrille"',
  '-DG_LOG_DOMAIN="Quadrille"',
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  language: 'c',
)
if get_option('fuzz')
  add_project_arguments('-fsanitize=fuzzer-no-link', language: 'c')
endif

prefix = get_option('prefix')
config = configuration_data()
config.set_quoted('QD_APP_ID', app_id)
config.set_quoted('QD_VERSION', meson.project_version())
config.set_quoted('QD_LOCALEDIR', prefix / get_option('localedir'))
config.set_quoted('QD_DATADIR', prefix / get_option('datadir'))
configure_file(output: 'config.h', configuration: config)

# With this the installed programs find the library under any prefix.
program_rpath = prefix / get_option('libdir')
source_includes = include_directories('.', 'src')

gio = dependency('gio-2.0', version: '>= 2.74', include_type: 'system')
gmp = dependency('gmp', include_type: 'system')
libm = cc.find_library('m', required: false)
# FLINT 2.9 has no pkg-config file.
flint = dependency('flint', required: false, include_type: 'system')
if not flint.found()
  flint = cc.find_library('flint', has_headers: 'flint/flint.h')
endif
# Calcium and Arb are part of FLINT from version 3 on.
calcium = []
if not cc.has_header('flint/qqbar.h', dependencies: flint)
  calcium += cc.find_library('calcium', has_headers: 'calcium/qqbar.h')
  arb = cc.find_library('flint-arb', required: false)
  calcium += arb.found() ? arb : cc.find_library('arb')
endif

subdir('src/model')
subdir('src/render')
subdir('src/cli')
subdir('ui')
subdir('src/app')
subdir('data')
subdir('po')
if get_option('tests')
  subdir('tests')
endif
