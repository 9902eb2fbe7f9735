subdir('c')

sources += files(
  'crew.cpp',
  'definition.cpp',
  'dictionary.cpp',
  'errors.cpp',
  'file.cpp',
  'float.cpp',
  'folders.cpp',
  'frames.cpp',
  'heap.cpp',
  'input.cpp',
  'keys.cpp',
  'output.cpp',
  'program.cpp',
  'recognizers.cpp',
  'search.cpp',
  'string.cpp',
  'system.cpp',
  'system_calls.cpp',
  'tasks.cpp',
  'terminal.cpp',
)
