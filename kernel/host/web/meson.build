sources += files(
  'calls.cpp',
  'events.cpp',
  'fiber.cpp',
  'mapping.cpp',
  'process.cpp',
  'terminal.cpp',
  'watcher.cpp',
)
