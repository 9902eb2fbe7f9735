sources += files(
  'data_space.cpp',
  'heap.cpp',
  'mapping.cpp',
  'memory.cpp',
  'stacks.cpp',
)
