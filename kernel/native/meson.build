sources += files(
  'absent.cpp',
)
