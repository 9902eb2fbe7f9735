exports = meson.current_source_dir() / 'exports.map'

# The signal handlers stay installed, so the library is never unloaded.
libboreal = shared_library(
  'boreal',
  'guest.cpp',
  'library.cpp',
  'spare_stack.cpp',
  link_with: [words, kernel],
  include_directories: root,
  dependencies: libraries,
  link_args: ['-Wl,--version-script=' + exports, '-Wl,--wrap=stderr', '-Wl,-z,nodelete'],
  link_depends: exports,
  soversion: '0',
  install: true,
)
install_headers('boreal.h')

# With paths that start from the file's own place, it stays right when the package moves it to /usr.
configure_file(
  input: 'boreal.pc.in',
  output: 'boreal.pc',
  configuration: {
    'VERSION': meson.project_version(),
    'UP': run_command(
      python,
      '-c', 'import os, sys; print(os.path.relpath(*sys.argv[1:]))',
      get_option('prefix') / get_option('includedir'),
      get_option('prefix') / get_option('libdir') / 'pkgconfig',
      check: true,
    ).stdout().strip(),
  },
  install_dir: get_option('libdir') / 'pkgconfig',
)
