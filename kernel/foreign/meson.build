sources += files(
  'declaration.cpp',
  'signature.cpp',
)
