sources += files(
  'backtrace.cpp',
  'codes.cpp',
  'excerpt.cpp',
  'hints.cpp',
  'nearest.cpp',
  'pasted.cpp',
  'reporter.cpp',
)
