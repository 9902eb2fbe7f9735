sources += files(
  'documentation.cpp',
  'glossary.cpp',
  'help.cpp',
  'hints.cpp',
  'nearest.cpp',
  'words.cpp',
)
