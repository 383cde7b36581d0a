project(
  'humpyard',
  'c',
  version: '0.1.0',
  license: 'GPL-3.0-or-later',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=gnu17', 'warning_level=2', 'buildtype=release', 'b_ndebug=if-release'],
)

application_id = 'org.humpyard.Humpyard'
cc = meson.get_compiler('c')
gnome = import('gnome')
i18n = import('i18n')

add_project_arguments(
  cc.get_supported_arguments(
    '-Wformat=2',
    '-Wmissing-prototypes',
    '-Wpointer-arith',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wundef',
    '-Wvla',
    '-Wwrite-strings',
    # Callbacks have fixed signatures.
    '-Wno-unused-parameter',
    '-Wno-missing-field-initializers',
  ),
  '-DGETTEXT_PACKAGE="humpyard"',
  '-DHY_APPLICATION_ID="@0@"'.format(application_id),
  '-DHY_VERSION="@0@"'.format(meson.project_version()),
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  language: 'c',
)

math_dep = cc.find_library('m')
glib_dep = dependency('glib-2.0', version: '>= 2.74', include_type: 'system')
gio_dep = dependency('gio-2.0', version: '>= 2.74', include_type: 'system')

subdir('data')
subdir('resources')
subdir('src')
subdir('po')
if get_option('tests')
  subdir('tests')
endif

alias_target('programs', humpyard, cli, compiled_translations)
install_data('docs/screenshot.png', install_dir: get_option('datadir') / 'humpyard')
