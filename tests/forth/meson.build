# The runner finds the test files itself.
foreach name, flags : levels
  test(
    'forth-' + name,
    python,
    args: ['-B', files('run.py'), boreal, '--flags=' + ' '.join(flags)],
    suite: 'forth',
    timeout: 600,
  )
endforeach

test(
  'forth-harness',
  python,
  args: ['-B', '-m', 'unittest', 'discover', '--start-directory', meson.current_source_dir()],
  env: python_tests,
  depends: boreal,
  suite: 'forth',
  timeout: 120,
)
