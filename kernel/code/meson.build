sources += files(
  'archive.cpp',
  'code_space.cpp',
  'decode.cpp',
)
