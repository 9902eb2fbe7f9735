unit_tests += files('explain_test.cpp')

test(
  'transcripts',
  screen_python,
  args: ['-B', files('transcripts.py'), boreal],
  suite: 'watch',
  timeout: 600,
)
test(
  'watch',
  screen_python,
  args: ['-B', '-m', 'unittest', 'discover', '--start-directory', meson.current_source_dir()],
  env: {'BOREAL': boreal.full_path()},
  depends: boreal,
  suite: 'watch',
  timeout: 600,
)
