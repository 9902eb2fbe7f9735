sources += files(
  'inference.cpp',
)
