sources += files(
  'arguments.cpp',
  'machine.cpp',
)
