unit_tests += files('faults_test.cpp')

test(
  'faults',
  python,
  args: ['-B', '-m', 'unittest', 'discover', '--start-directory', meson.current_source_dir()],
  env: python_tests,
  depends: boreal,
  suite: 'faults',
  timeout: 600,
)

nonsense = declare_dependency(
  link_with: static_library(
    'nonsense',
    'isolated.cpp',
    'subject.cpp',
    'tokens.cpp',
    dependencies: machine,
    build_by_default: false,
  ),
  dependencies: machine,
)

junk = executable('junk', 'junk.cpp', dependencies: nonsense, build_by_default: false)
foreach name, level : {'O0': '0', 'O1': '1', 'O2': '2', 'translated': '3', 'checked': '4'}
  test('junk-' + name, junk, args: level, suite: 'long', timeout: 1800)
endforeach

token_fuzz = executable('token-fuzz', 'token_fuzz.cpp', dependencies: nonsense, build_by_default: false)
test('token-fuzz', token_fuzz, suite: 'long', timeout: 900)

if get_option('fuzz')
  executable('fuzz', 'fuzz.cpp', dependencies: nonsense, link_args: '-fsanitize=fuzzer')
endif
