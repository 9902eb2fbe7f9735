test(
  'programs',
  python,
  args: ['-B', '-m', 'unittest', 'discover', '--start-directory', meson.current_source_dir()],
  env: python_tests,
  depends: boreal,
  suite: 'programs',
  timeout: 600,
)

# The Forth tests, in a machine that was saved with words and a heap of its own, and then saved again.
if can_save
  resaved = boreal
  foreach name : ['saved-once', 'saved-twice']
    resaved = custom_target(
      name,
      output: name,
      command: [resaved, '--build', '@OUTPUT@', '-e', 'VARIABLE kept  "on the heap" kept $!  : use-kept kept $@ ;'],
    )
  endforeach
  test('forth-saved', python, args: ['-B', files('../forth/run.py'), resaved], suite: 'programs', timeout: 600)
endif
