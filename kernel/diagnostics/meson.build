sources += files(
  'codes.cpp',
  'reporter.cpp',
)
