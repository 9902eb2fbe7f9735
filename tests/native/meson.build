if asmjit.found()
  unit_tests += files(
    'allocator_test.cpp',
    'encoder_test.cpp',
    'graph_test.cpp',
    'model.cpp',
    'near_misses.cpp',
    'passes_test.cpp',
    'promises_test.cpp',
    'small_words.cpp',
    'sweep_test.cpp',
    'watched_machine.cpp',
  )
endif

test(
  'fields',
  python,
  args: ['-B', '-m', 'unittest', 'discover', '--start-directory', meson.current_source_dir()],
  suite: 'structure',
)
