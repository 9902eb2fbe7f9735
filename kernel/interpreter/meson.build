sources += files(
  'interpreter.cpp',
  'loader.cpp',
  'number.cpp',
)
