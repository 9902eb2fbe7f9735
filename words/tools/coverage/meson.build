sources += files('counts.cpp', 'probes.cpp')
