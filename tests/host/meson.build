unit_tests += files('guest_test.cpp', 'refusals_test.cpp', 'waiting_test.cpp')

test(
  'host',
  python,
  args: ['-B', '-m', 'unittest', 'discover', '--start-directory', meson.current_source_dir()],
  env: python_tests,
  depends: boreal,
  suite: 'host',
  timeout: 600,
)
