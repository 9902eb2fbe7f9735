# HELP, APROPOS, LOCATE and the glossary.
sources += files(
  'documentation.cpp',
  'glossary.cpp',
  'help.cpp',
  'layout.cpp',
)
