sources += files(
  'body.cpp',
  'check.cpp',
  'listing.cpp',
  'local_phrases.cpp',
  'parts.cpp',
  'phrases.cpp',
  'see.cpp',
  'spelling.cpp',
  'structure.cpp',
  'threaded.cpp',
)
