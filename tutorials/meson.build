# The lessons, embedded for --tutorial.
sources += custom_target(
  output: 'lesson_files.cpp',
  depfile: 'lesson_files.d',
  command: [python, embed, '@OUTPUT@', '@DEPFILE@', 'lessonFiles', meson.current_source_dir(), '[0-9]*.md'],
)
