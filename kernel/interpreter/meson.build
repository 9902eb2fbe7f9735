sources += files(
  'interpreter.cpp',
  'library.cpp',
  'loader.cpp',
  'number.cpp',
  'parsers.cpp',
)
