sources += files(
  'calls.cpp',
  'commands.cpp',
  'modes.cpp',
  'probe.cpp',
  'signals.cpp',
  'ticker.cpp',
  'watcher.cpp',
)
