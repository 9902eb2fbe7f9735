sources += files(
  'behaviour.cpp',
  'calls.cpp',
  'check.cpp',
  'knowledge.cpp',
  'partings.cpp',
  'path.cpp',
  'paths.cpp',
  'primitives.cpp',
  'stack_comment.cpp',
  'verdict.cpp',
)
