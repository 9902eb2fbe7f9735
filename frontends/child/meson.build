sources += files(on_web ? 'in_process.cpp' : 'child.cpp')
