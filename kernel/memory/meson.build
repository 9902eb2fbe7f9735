sources += files(
  'data_space.cpp',
  'heap.cpp',
  'image.cpp',
  'mapping.cpp',
  'memory.cpp',
  'page_pool.cpp',
  'sealed_mapping.cpp',
  'stacks.cpp',
)
