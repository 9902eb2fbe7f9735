test(
  'sockets',
  python,
  args: ['-B', '-m', 'unittest', 'discover', '--start-directory', meson.current_source_dir()],
  env: python_tests + {'PYTHONPATH': meson.project_source_root() / 'tests/host'},
  depends: boreal,
  suite: 'sockets',
  timeout: 600,
)

test(
  'service-memory',
  python,
  args: ['-B', '-m', 'unittest', 'long_service.Soak'],
  workdir: meson.current_source_dir(),
  env: python_tests + {'PYTHONPATH': meson.project_source_root() / 'tests/host'},
  depends: boreal,
  suite: 'long',
  timeout: 900,
)
