samples_args = '-DSAMPLES_FOLDER="@0@"'.format(meson.current_source_dir() / 'samples')
samples_dep = declare_dependency(
  sources: files('samples.c'),
  compile_args: samples_args,
  dependencies: [io_dep, archive_dep],
)
