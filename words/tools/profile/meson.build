sources += files('attribution.cpp', 'profile.cpp', 'profiler.cpp')
