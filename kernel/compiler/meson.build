sources += files(
  'compiler.cpp',
  'control_stack.cpp',
  'definition_stack.cpp',
  'finish.cpp',
  'lending.cpp',
  'linker.cpp',
  'locals.cpp',
  'read_slots.cpp',
  'recorder.cpp',
)
