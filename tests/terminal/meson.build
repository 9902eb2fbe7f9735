# The model of the screen is Debian's pyte, which belongs to Debian's Python.
screen_python = find_program('/usr/bin/python3', 'python3')

test(
  'terminal',
  screen_python,
  args: ['-B', '-m', 'unittest', 'discover', '--start-directory', meson.current_source_dir()],
  env: python_tests,
  depends: boreal,
  suite: 'terminal',
  timeout: 600,
)
