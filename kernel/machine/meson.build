sources += files(
  'arguments.cpp',
  'machine.cpp',
  'process.cpp',
)
