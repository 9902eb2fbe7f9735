project(
  'boreal',
  'cpp',
  version: '0.1.0',
  meson_version: '>=1.0',
  default_options: [
    'cpp_std=gnu++20',
    'debug=false',
    'optimization=2',
    'warning_level=2',
    'b_ndebug=true',
    'b_staticpic=false',
  ],
)

cpp = meson.get_compiler('cpp')
python = import('python').find_installation('python3')
embed = files('kernel/base/embed.py')
root = include_directories('.')
on_web = host_machine.system() == 'emscripten'

# Floats must give the same results at every level, so nothing is fused.
add_project_arguments('-ffp-contract=off', language: 'cpp')

# GCC 12 cannot see that a small_vector's size bounds its inline storage.
add_project_arguments(cpp.get_supported_arguments('-Wno-stringop-overread'), language: 'cpp')

# The table of superinstructions is sorted while compiling, which takes more steps than Clang allows.
add_project_arguments(cpp.get_supported_arguments('-fconstexpr-steps=100000000'), language: 'cpp')

# The program and libboreal.so are linked from the same objects. These keep position-independent code as fast
# as any other: no call goes through a table, and no thread-local variable through a function.
add_project_arguments('-fvisibility=hidden', '-ftls-model=initial-exec', language: 'cpp')

if on_web
  add_project_arguments(
    ['-include', meson.project_source_root() / 'kernel/host/web/library.hpp'],
    # Emscripten turns this off when it compiles for size. But a call that may throw goes through JavaScript.
    '-finline-functions',
    # Some members of the host's classes are only for Linux, and no variable can be kept in a register.
    ['-Wno-unused-private-field', '-Wno-register', '-Wno-ignored-optimization-argument'],
    language: 'cpp',
  )
endif

# Boost.Container, fmt and xxHash are used as headers only.
cpp.has_header('boost/container/vector.hpp', required: true)
cpp.has_header('fmt/core.h', required: true)
cpp.has_header('xxhash.h', required: true)

# Each layer is a library of the sources that its folders have named, and is linked with those beneath it.
libraries = []
precompiled = get_option('precompile') ? 'kernel/precompiled/libraries.hpp' : []

sources = []
subdir('kernel')
kernel = static_library(
  'kernel',
  sources,
  link_whole: inner_interpreter,
  pic: not on_web,
  cpp_pch: precompiled,
  include_directories: root,
  dependencies: libraries,
)

sources = []
subdir('boot')
subdir('words')
words = static_library(
  'words',
  sources,
  pic: not on_web,
  cpp_pch: precompiled,
  include_directories: root,
  dependencies: libraries,
)

sources = []
subdir('tutorials')
subdir('frontends')
front_ends = static_library(
  'front_ends',
  sources,
  cpp_pch: precompiled,
  include_directories: root,
  dependencies: libraries,
)

machine = declare_dependency(
  link_with: [front_ends, words, kernel],
  include_directories: root,
  dependencies: libraries,
)

if on_web
  subdir('frontends/web')
  subdir_done()
endif

# Loading and relocating the C++ library would take a large part of the time to start.
start_up_flags = []
if get_option('b_sanitize') == 'none'
  start_up_flags = cpp.get_supported_link_arguments(
    '-static-libstdc++',
    '-static-libgcc',
    '-Wl,--gc-sections',
  )
  # Some other linkers accept this flag, and then make a program that glibc refuses to load.
  if cpp.get_linker_id() == 'ld.bfd'
    start_up_flags += cpp.get_supported_link_arguments('-Wl,-z,pack-relative-relocs')
  endif
endif

# The program compiles its boot files once, here, and saves itself with the result. Where it cannot be run, it
# compiles them at each start.
can_save = meson.can_run_host_binaries()
unsaved = executable(
  can_save ? 'boreal-unsaved' : 'boreal',
  'frontends/terminal/main.cpp',
  dependencies: machine,
  link_args: start_up_flags,
  install: not can_save,
)
boreal = unsaved
if can_save
  boreal = custom_target(
    'boreal',
    output: 'boreal',
    command: [unsaved, '--build', '@OUTPUT@'],
    install: true,
    install_dir: get_option('bindir'),
    install_mode: 'rwxr-xr-x',
  )
endif

subdir('frontends/c')
subdir('docs')

if get_option('tests').allowed()
  subdir('tests')
endif
