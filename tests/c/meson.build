test(
  'c',
  python,
  args: ['-B', '-m', 'unittest', 'discover', '--start-directory', meson.current_source_dir()],
  env: python_tests,
  depends: boreal,
  suite: 'c',
  timeout: 600,
)

test(
  'system-headers',
  python,
  args: ['-B', files('system_headers.py')],
  env: python_tests,
  depends: boreal,
  suite: 'long',
  timeout: 900,
)
