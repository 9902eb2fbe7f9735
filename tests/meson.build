# Each folder adds its doctest files to unit_tests, and declares its other tests itself.

rapidcheck = cpp.find_library('rapidcheck', has_headers: 'rapidcheck.h', required: get_option('tests'))
if not (rapidcheck.found() and cpp.has_header('doctest/doctest.h', required: get_option('tests')))
  subdir_done()
endif

# Every way to run a program. All must give the same results.
levels = {'O0': ['-O0'], 'O1': ['-O1'], 'O2': ['-O2'], 'translated': ['-O2', '--translate-all']}
levels += {'checked': ['--check-memory']}

python_tests = {'BOREAL': boreal.full_path(), 'PYTHONPATH': meson.current_source_dir() / 'support'}

unit_tests = files('support/test_machine.cpp')
subdir('machine')
subdir('control')
subdir('cases')
subdir('forth')
subdir('standard')
subdir('host')
subdir('sockets')
subdir('faults')
subdir('terminal')
subdir('library')
subdir('inspect')
subdir('watch')
subdir('page')
subdir('tools')
subdir('optimiser')
subdir('native')
subdir('programs')
subdir('corpus')
subdir('tasks')
subdir('released')
subdir('structure')
subdir('c')
subdir('embedding')
subdir('bench')

# doctest's own code comes from a second reading of its header, which a precompiled one would prevent.
doctest_main = static_library(
  'doctest_main',
  'support/main.cpp',
  override_options: ['optimization=0'],
  build_by_default: false,
)

# The tests themselves are compiled without optimisation, which halves the time to build them.
units = executable(
  'units',
  unit_tests,
  dependencies: [machine, rapidcheck],
  link_whole: doctest_main,
  override_options: ['optimization=0'],
  cpp_pch: get_option('precompile') ? 'support/precompiled/unit_libraries.hpp' : [],
  build_by_default: false,
)
# Under the sanitizers, translating a random program takes twenty times as long.
trials = {'RC_PARAMS': 'seed=2012 max_success=100'}
if get_option('b_sanitize') != 'none'
  trials = {'RC_PARAMS': 'seed=2012 max_success=15', 'COUNT': '20', 'ONE_IN': '37'}
endif
# In two halves, which can run side by side.
foreach name, option : {'units': '--source-file-exclude', 'units-of-passes': '--source-file'}
  test(
    name,
    units,
    args: option + '=*tests/native/*,*tests/optimiser/*',
    suite: 'units',
    timeout: 900,
    env: trials,
    priority: 1,
  )
endforeach
