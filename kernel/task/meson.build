sources += files(
  'catch_stack.cpp',
  'task.cpp',
)
