sources += custom_target(
  output: 'library_files.cpp',
  depfile: 'library_files.d',
  command: [
    python, embed, '@OUTPUT@', '@DEPFILE@', 'libraryFiles', meson.current_source_dir(),
    '**/*.fs', '*.4th',
  ],
)
