sources += files('child.cpp')
