sources += files(
  'byte_queue.cpp',
  'calls.cpp',
  'commands.cpp',
  'files.cpp',
  'modes.cpp',
  'output.cpp',
  'paths.cpp',
  'signals.cpp',
  'stream.cpp',
  'stream_input.cpp',
  'stream_output.cpp',
  'wait.cpp',
)
