sources += files(
  'dictionary.cpp',
  'headers.cpp',
)
