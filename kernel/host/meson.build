sources += files(
  'byte_queue.cpp',
  'files.cpp',
  'mapping.cpp',
  'output.cpp',
  'paths.cpp',
  'stream.cpp',
  'stream_input.cpp',
  'stream_output.cpp',
  'wait.cpp',
)

subdir(on_web ? 'web' : 'linux')
