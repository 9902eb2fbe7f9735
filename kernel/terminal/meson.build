sources += files(
  'command_line.cpp',
  'session.cpp',
)
