unit_tests += files(
  'brackets_test.cpp',
  'compiler_text.cpp',
  'mistakes_test.cpp',
  'nests_test.cpp',
  'steps_test.cpp',
)
