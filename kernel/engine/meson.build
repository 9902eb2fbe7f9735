sources += files(
  'engine.cpp',
  'primitives.cpp',
  'signals.cpp',
)

# These keep the compiler from merging the handlers' jumps, which the processor predicts one by one,
# and from moving pairs of stack cells through vector registers.
inner_interpreter = static_library(
  'inner_interpreter',
  'inner_interpreter.cpp',
  cpp_args: cpp.get_supported_arguments(
    '-fno-crossjumping',
    '-fno-gcse',
    '-fno-tree-vectorize',
    '-fno-tree-slp-vectorize',
    '-fcf-protection=none',
    '-fno-stack-protector',
    '-fno-math-errno',
    '-fno-var-tracking-assignments',
  ),
  include_directories: root,
  dependencies: libraries,
  pic: false,
)
