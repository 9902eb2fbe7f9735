sources += files(
  'c_names.cpp',
  'comments.cpp',
  'documentation.cpp',
  'glossary.cpp',
  'habit_hints.cpp',
  'habits.cpp',
  'help.cpp',
  'hints.cpp',
  'library.cpp',
  'nearest.cpp',
  'underflow.cpp',
  'words.cpp',
)

# The tables of this page are what the hints, HELP and APROPOS know of other languages.
sources += custom_target(
  output: 'habit_files.cpp',
  depfile: 'habit_files.d',
  command: [
    python, embed, '@OUTPUT@', '@DEPFILE@', 'habitFiles',
    meson.project_source_root() / 'docs', 'c-and-python.md',
  ],
)
