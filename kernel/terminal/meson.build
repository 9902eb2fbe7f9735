sources += files(
  'command_line.cpp',
  'keys.cpp',
  'session.cpp',
)
