io_sources = []

subdir('mip')
