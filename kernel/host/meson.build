sources += files(
  'files.cpp',
  'output.cpp',
)
