datadir = get_option('datadir')
translations = meson.project_source_root() / 'po'

desktop_entry = i18n.merge_file(
  input: application_id + '.desktop.in',
  output: application_id + '.desktop',
  type: 'desktop',
  po_dir: translations,
  install: true,
  install_dir: datadir / 'applications',
)

screenshot_url = get_option('screenshot_url')
if screenshot_url == ''
  screenshot_url = 'file://' + get_option('prefix') / datadir / 'humpyard/screenshot.png'
endif
metainfo = i18n.merge_file(
  input: configure_file(
    input: application_id + '.metainfo.xml.in',
    output: '@PLAINNAME@',
    configuration: {'screenshot_url': screenshot_url, 'version': meson.project_version()},
  ),
  output: application_id + '.metainfo.xml',
  po_dir: translations,
  install: true,
  install_dir: datadir / 'metainfo',
)

install_data(
  application_id + '.mime.xml',
  rename: application_id + '.xml',
  install_dir: datadir / 'mime/packages',
)
install_data('icons' / application_id + '.svg', install_dir: datadir / 'icons/hicolor/scalable/apps')
install_data(
  'icons' / application_id + '-symbolic.svg',
  install_dir: datadir / 'icons/hicolor/symbolic/apps',
)
install_subdir('examples', install_dir: datadir / 'humpyard')
install_data(
  'humpyard-cli.bash',
  rename: 'humpyard-cli',
  install_dir: datadir / 'bash-completion/completions',
)
install_man('humpyard.1', 'humpyard-cli.1')

gnome.post_install(
  glib_compile_schemas: true,
  update_desktop_database: find_program('update-desktop-database', required: false).found(),
  update_mime_database: find_program('update-mime-database', required: false).found(),
)
