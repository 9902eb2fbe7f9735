sources += files(
  'data_space.cpp',
  'heap.cpp',
  'image.cpp',
  'memory.cpp',
  'page_pool.cpp',
  'shadow.cpp',
  'stacks.cpp',
)
