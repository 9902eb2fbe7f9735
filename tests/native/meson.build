if asmjit.found()
  unit_tests += files('merge_test.cpp', 'promises_test.cpp')
endif
