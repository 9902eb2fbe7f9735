sources += files(
  'check.cpp',
  'paths.cpp',
  'stack_comment.cpp',
)
