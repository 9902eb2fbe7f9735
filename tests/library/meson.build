unit_tests += files('collections_test.cpp')

library_tests = files(
  'complex-test.fs',
  'csv-test.fs',
  'folders-test.fs',
  'format-test.fs',
  'frame-test.fs',
  'fsl-util-test.fs',
  'json-test.fs',
  'leaks-test.fs',
  'libc-test.fs',
  'map-test.fs',
  'mini-oof-test.fs',
  'mini-oof2-test.fs',
  'objects-test.fs',
  'process-test.fs',
  'random-test.fs',
  'scope-test.fs',
  'socket-test.fs',
  'sort-test.fs',
  'sqlite-test.fs',
  'text-test.fs',
  'ttester-test.fs',
  'vector-test.fs',
)
foreach name, flags : levels
  test(
    'library-' + name,
    python,
    args: ['-B', files('../forth/run.py'), boreal, '--flags=' + ' '.join(flags), library_tests],
    suite: 'library',
    timeout: 600,
  )
endforeach

borrowed = []
foreach folder : ['support', 'terminal', 'forth']
  borrowed += meson.project_source_root() / 'tests' / folder
endforeach
test(
  'library-files',
  screen_python,
  args: ['-B', '-m', 'unittest', 'discover', '--start-directory', meson.current_source_dir()],
  env: {
    'BOREAL': boreal.full_path(),
    'PYTHONPATH': ':'.join(borrowed),
  },
  depends: boreal,
  suite: 'library',
  timeout: 600,
)
