data_folder = meson.project_source_root() / 'data'
settings_schema = files(data_folder / application_id + '.gschema.xml')
install_data(settings_schema, install_dir: get_option('datadir') / 'glib-2.0' / 'schemas')

# The program carries a copy of its schema, for when none is installed where GLib looks.
compiled_schema = custom_target(
  input: settings_schema,
  output: 'gschemas.compiled',
  command: [find_program('glib-compile-schemas'), '--strict', '--targetdir=@OUTDIR@', data_folder],
)

window_resources = gnome.compile_resources(
  'window-resources',
  'window.gresource.xml',
  source_dir: [meson.current_build_dir(), data_folder],
  dependencies: compiled_schema,
  c_name: 'hy_window',
)
