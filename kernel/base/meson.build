sources += files(
  'error.cpp',
  'text.cpp',
  'unicode.cpp',
)
