sources += files(
  'console.cpp',
  'encoding.cpp',
  'input.cpp',
  'input_ring.cpp',
  'line_reader.cpp',
  'source_files.cpp',
)
