unit_tests += files('levels_agree_test.cpp', 'random_program.cpp')
