sources += files(
  'engine.cpp',
  'primitives.cpp',
  'traps.cpp',
)

# The inner interpreter touches Forth's memory, which ASan does not watch. Full checks in so long a function
# take minutes to compile, so it gets those on arithmetic.
light_checks = []
if get_option('b_sanitize') != 'none'
  light_checks = [
    '-fno-sanitize=all',
    '-fsanitize=signed-integer-overflow,shift,integer-divide-by-zero,float-cast-overflow',
    '-fsanitize-trap=undefined',
  ]
endif

level = get_option('optimization') in ['0', 'g', 'plain'] ? ['optimization=1'] : []
# The rest of the web's module is made small, and this fast.
level += on_web ? ['optimization=2'] : []

# Clang takes `flatten` only one call deep, and any call that is left keeps the registers in memory.
flattening = on_web ? ['-mllvm', '-inline-threshold=100000'] : []

# These keep the compiler from merging the handlers' jumps, which the processor predicts one by one,
# and from moving pairs of stack cells through vector registers.
inner_interpreter = static_library(
  'inner_interpreter',
  'checked_engine.cpp',
  on_web ? 'no_fast_engine.cpp' : 'fast_engine.cpp',
  'targets.cpp',
  cpp_args: cpp.get_supported_arguments(
    light_checks,
    '-fno-crossjumping',
    '-fno-gcse',
    '-fno-tree-vectorize',
    '-fno-tree-slp-vectorize',
    '-fcf-protection=none',
    '-fno-stack-protector',
    '-fno-math-errno',
    '-fno-var-tracking-assignments',
  ) + flattening,
  include_directories: root,
  dependencies: libraries,
  # Unoptimised, every handler has stack slots of its own, and a few nested entries would fill the stack.
  # Each engine has its own NEXT, so they cannot be joined.
  override_options: ['unity=off'] + level,
  pic: not on_web,
)
