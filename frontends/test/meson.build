sources += files('runner.cpp', 'test_file.cpp')
