sources += files(
  'catch_stack.cpp',
  'foreign_calls.cpp',
  'task.cpp',
)
