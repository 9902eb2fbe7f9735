if asmjit.found()
  unit_tests += files('merge_test.cpp', 'passes_test.cpp', 'promises_test.cpp')
endif
