wanted = get_option('native').require(
  host_machine.cpu_family() == 'x86_64',
  error_message: 'there is a back end only for x86-64',
)
asmjit = cpp.find_library('asmjit', has_headers: 'asmjit/x86.h', required: wanted)

if asmjit.found()
  libraries += asmjit
  sources += files(
    'allocator.cpp',
    'arithmetic.cpp',
    'builder.cpp',
    'calls.cpp',
    'code_memory.cpp',
    'control.cpp',
    'jump_tables.cpp',
    'merge.cpp',
    'operations.cpp',
    'routine.cpp',
    'runtime.cpp',
    'selects.cpp',
    'tidy_jumps.cpp',
    'translations.cpp',
    'x86_64/arithmetic.cpp',
    'x86_64/back_end.cpp',
    'x86_64/control.cpp',
    'x86_64/moves.cpp',
    'x86_64/stubs.cpp',
  )
else
  sources += files('absent.cpp')
endif
