sources += files(
  'arguments.cpp',
  'machine.cpp',
  'program_file.cpp',
  'saving.cpp',
)
