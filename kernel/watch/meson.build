sources += files(
  'watch.cpp',
)
