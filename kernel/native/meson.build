wanted = get_option('native').require(
  host_machine.cpu_family() == 'x86_64',
  error_message: 'there is a back end only for x86-64',
)
asmjit = cpp.find_library('asmjit', has_headers: 'asmjit/x86.h', required: wanted)
probe = import('fs').read('asmjit_probe.cpp.in')
if asmjit.found() and not cpp.compiles(probe, name: 'AsmJit has the interface of 2022')
  reason = 'this release of AsmJit has renamed what the back end uses'
  assert(not wanted.enabled(), reason)
  warning(reason + ', so there will be no native code')
  asmjit = dependency('', required: false)
endif

if asmjit.found()
  libraries += asmjit
  sources += files(
    'allocator/allocator.cpp',
    'allocator/layout.cpp',
    'allocator/liveness.cpp',
    'allocator/moves.cpp',
    'graph/graph.cpp',
    'graph/hoisting.cpp',
    'graph/known_memory.cpp',
    'graph/numbering.cpp',
    'graph/operands.cpp',
    'graph/parameters.cpp',
    'graph/selects.cpp',
    'graph/unused.cpp',
    'listing/jump_tables.cpp',
    'listing/known_tests.cpp',
    'listing/rotation.cpp',
    'listing/tidy_jumps.cpp',
    'runtime/code_memory.cpp',
    'runtime/runtime.cpp',
    'runtime/translations.cpp',
    'translator/arithmetic.cpp',
    'translator/builder.cpp',
    'translator/calls.cpp',
    'translator/catching.cpp',
    'translator/control.cpp',
    'translator/depths.cpp',
    'translator/division.cpp',
    'translator/foreign.cpp',
    'translator/memory.cpp',
    'translator/merge.cpp',
    'translator/operations.cpp',
    'translator/ranges.cpp',
    'translator/routine.cpp',
    'translator/stack_model.cpp',
    'translator/translator.cpp',
    'x86_64/arithmetic.cpp',
    'x86_64/assembler.cpp',
    'x86_64/back_end.cpp',
    'x86_64/control.cpp',
    'x86_64/foreign.cpp',
    'x86_64/moves.cpp',
    'x86_64/stubs.cpp',
  )
else
  sources += files('runtime/absent.cpp')
endif
