unit_tests += files('explain_test.cpp')

test(
  'transcripts',
  screen_python,
  args: ['-B', files('transcripts.py'), boreal],
  env: python_tests,
  suite: 'watch',
  timeout: 600,
)
test(
  'watch',
  screen_python,
  args: ['-B', '-m', 'unittest', 'discover', '--start-directory', meson.current_source_dir()],
  env: python_tests,
  depends: boreal,
  suite: 'watch',
  timeout: 600,
)
