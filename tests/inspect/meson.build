unit_tests += files('check_test.cpp', 'dbg_test.cpp', 'round_trip.cpp', 'see_test.cpp')

test(
  'boot-is-clean',
  find_program('env'),
  args: [boreal.full_path(), '--check', '--boot', meson.project_source_root() / 'boot', '-e', 'BYE'],
  depends: boreal,
  suite: 'inspect',
)

test(
  'dbg-keys',
  screen_python,
  args: ['-B', '-m', 'unittest', 'discover', '--start-directory', meson.current_source_dir()],
  env: python_tests,
  depends: boreal,
  suite: 'inspect',
  timeout: 120,
)

see_all = executable('see-all', 'round_trip.cpp', 'see_all.cpp', dependencies: machine, build_by_default: false)
foreach folder : ['cases', 'forth']
  test(
    'see-' + folder,
    python,
    args: ['-B', files('..' / folder / 'run.py'), see_all],
    suite: 'inspect',
    timeout: 600,
  )
endforeach
foreach kernel : ['calls', 'clauses', 'deferred', 'floats', 'locals', 'loops', 'memory', 'objects', 'strings']
  test('see-' + kernel, see_all, args: [files('../bench/kernels' / kernel + '.fs'), '-e', 'BYE'], suite: 'inspect')
endforeach

deletions = files('deletions.py')
examples = meson.project_source_root() / 'tutorials/examples'
test('deletions', python, args: ['-B', deletions, boreal, meson.current_source_dir() / 'programs'], suite: 'inspect', timeout: 300)
test(
  'deletions-in-the-library',
  python,
  args: ['-B', deletions, boreal, examples, meson.project_source_root() / 'words/library'],
  suite: 'long',
  timeout: 1800,
)
