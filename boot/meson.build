sources += custom_target(
  output: 'boot_files.cpp',
  depfile: 'boot_files.d',
  command: [python, embed, '@OUTPUT@', '@DEPFILE@', 'bootFiles', meson.current_source_dir(), '**/*.fs'],
)
