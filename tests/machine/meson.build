unit_tests += files(
  'boot_test.cpp',
  'dictionary_test.cpp',
  'linker_test.cpp',
  'ring_test.cpp',
  'stacks_test.cpp',
)
