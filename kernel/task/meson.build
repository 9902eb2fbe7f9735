sources += files(
  'catch_stack.cpp',
  'fiber.cpp',
  'task.cpp',
)
