# HELP, APROPOS, LOCATE and the glossary.
sources += files(
  'documentation.cpp',
)
