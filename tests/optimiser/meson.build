unit_tests += files(
  'code_text.cpp',
  'levels_agree_test.cpp',
  'linked_code_test.cpp',
  'passes_test.cpp',
  'random_program.cpp',
)
