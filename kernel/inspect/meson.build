sources += files('check.cpp', 'parts.cpp', 'threaded.cpp')
