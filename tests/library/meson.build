library_tests = files(
  'frame-test.fs',
  'map-test.fs',
  'sort-test.fs',
  'text-test.fs',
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
