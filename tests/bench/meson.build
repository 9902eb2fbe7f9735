if host_machine.cpu_family() == 'x86_64'
  executable('sample', 'superinstructions/sample.cpp', dependencies: machine, build_by_default: false)
endif
