io_sources += files('compact-model.c')
