sources += files(
  'error.cpp',
  'text.cpp',
  'unicode.cpp',
)

configure_file(
  input: 'version.hpp.in',
  output: 'version.hpp',
  configuration: {'VERSION': meson.project_version()},
)
