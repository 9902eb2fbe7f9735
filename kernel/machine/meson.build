sources += files(
  'arguments.cpp',
  'machine.cpp',
  'process.cpp',
  'program_file.cpp',
  'saving.cpp',
)
