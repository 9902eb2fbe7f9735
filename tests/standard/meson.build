test(
  'standard',
  python,
  args: ['-B', '-m', 'unittest', 'discover', '--start-directory', meson.current_source_dir()],
  env: {'BOREAL': boreal.full_path()},
  depends: boreal,
  suite: 'standard',
  timeout: 120,
)
