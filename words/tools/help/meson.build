sources += files(
  'comments.cpp',
  'documentation.cpp',
  'glossary.cpp',
  'help.cpp',
  'hints.cpp',
  'library.cpp',
  'nearest.cpp',
  'words.cpp',
)
