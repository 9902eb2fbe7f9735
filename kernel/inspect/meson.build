sources += files(
  'body.cpp',
  'check.cpp',
  'listing.cpp',
  'local_phrases.cpp',
  'parts.cpp',
  'paths.cpp',
  'phrases.cpp',
  'see.cpp',
  'spelling.cpp',
  'stack_comment.cpp',
  'structure.cpp',
  'threaded.cpp',
)
