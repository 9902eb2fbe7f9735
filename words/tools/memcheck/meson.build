sources += files(
  'blocks.cpp',
  'explanations.cpp',
  'leaks.cpp',
  'memcheck.cpp',
  'places.cpp',
)
