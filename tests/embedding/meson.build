test(
  'embedding',
  python,
  args: ['-B', '-m', 'unittest', 'discover', '--start-directory', meson.current_source_dir()],
  env: python_tests + {'BUILD': meson.project_build_root()},
  depends: [boreal, libboreal],
  suite: 'c',
  timeout: 600,
)
