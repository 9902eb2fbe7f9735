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

deletions = ['-B', meson.current_source_dir() / 'deletions.py', boreal.full_path()]
test(
  'deletions',
  python,
  args: [deletions, files('programs/calculator.fs', 'programs/lists.fs')],
  depends: boreal,
  suite: 'inspect',
  timeout: 300,
)
test(
  'all-deletions',
  python,
  args: [deletions, 'tests/inspect/programs', 'tutorials/examples', 'words/library'],
  depends: boreal,
  workdir: meson.project_source_root(),
  suite: 'long',
  timeout: 1800,
)
