if asmjit.found()
  unit_tests += files('allocator_test.cpp', 'graph_test.cpp', 'passes_test.cpp', 'promises_test.cpp')
endif
