sources += files(
  'combine.cpp',
  'counters.cpp',
  'dead_code.cpp',
  'inline_words.cpp',
  'optimiser.cpp',
  'simplify.cpp',
  'thread_jumps.cpp',
)
