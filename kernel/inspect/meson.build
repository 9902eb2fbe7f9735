sources += files('check.cpp')
