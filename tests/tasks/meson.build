foreach name, flags : levels
  test(
    'tasks-' + name,
    python,
    args: ['-B', files('../forth/run.py'), boreal, '--flags=' + ' '.join(flags), files('cooperative-test.fs', 'threads-test.fs')],
    suite: 'tasks',
    timeout: 600,
  )
endforeach

test(
  'tasks',
  python,
  args: ['-B', '-m', 'unittest', 'discover', '--start-directory', meson.current_source_dir()],
  env: python_tests,
  depends: boreal,
  suite: 'tasks',
  timeout: 600,
)

test(
  'threads-stress',
  python,
  args: ['-B', '-m', 'unittest', 'discover', '--start-directory', meson.current_source_dir(), '-k', 'under_stress'],
  env: python_tests + {'STRESS_RUNS': '1000'},
  depends: boreal,
  suite: 'long',
  timeout: 900,
)
