sources += files(
  'backtrace.cpp',
  'codes.cpp',
  'excerpt.cpp',
  'pasted.cpp',
  'reporter.cpp',
)
